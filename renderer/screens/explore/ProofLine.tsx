// Under a worst start: the way to prove it, and what has been proved.
import { BadgeCheck } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { LIMIT_REASONS, type Proof } from "../../../shared/problem/proof.ts";
import type { Ratio } from "../../../shared/problem/quantities.ts";
import { useIcon } from "../../controls/buttons.tsx";
import { saveFile } from "../../host/api.ts";
import { setter } from "../../host/follow.ts";
import { notify } from "../../state/notices.ts";
import { Proving, proofFor, shownProof } from "../../state/proofs.ts";
import { edges, shape } from "../../state/session.ts";
import { worstTolerance } from "./model.ts";

const proving = new Proving();

async function prove(ratio: Ratio): Promise<void> {
  shownProof.value = (await proving.run([{ shape: shape.value, ratio, tolerance: worstTolerance.value }])) ?? null;
}

async function exportProof({ ratio, text }: Proof): Promise<void> {
  const saved = await saveFile(`Certificate ${ratio.replace("/", "-")}`, "json", new Blob([text]));
  if (saved) notify({ text: `Exported ${saved.name}. Anyone can check it with trivisit verify.` });
}

function Proved({ proof }: { proof: Proof }): JSX.Element {
  const { ratio, lower, upper, claim, limit } = proof;
  const isShown = shownProof.value === proof;
  return (
    <>
      <p class="proved" title={claim} data-result={`proved ${ratio}`}>
        {useIcon(BadgeCheck)}
        <span>Proved: {upper ? `${lower} to ${upper}` : `at least ${lower}`}</span>
      </p>
      {limit && <small>It is wider than was asked: {LIMIT_REASONS[limit]}.</small>}
      <div class="climb">
        <small>The proof</small>
        {upper && (
          <button
            type="button"
            aria-label={`Show the cells of the proof for ${ratio}`}
            aria-pressed={isShown}
            onClick={() => setter(shownProof)(isShown ? null : proof)}
          >
            cells
          </button>
        )}
        <button type="button" aria-label={`Export the certificate for ${ratio}`} onClick={() => exportProof(proof)}>
          export
        </button>
      </div>
    </>
  );
}

export function ProofLine({ ratio }: { ratio: Ratio }): JSX.Element {
  // A proof of a shape that is no longer there is not worth waiting for.
  useEffect(() => proving.cancel, [shape.value]);
  const proof = proofFor(shape.value, ratio);
  const { requests, fraction } = proving.underWay.value ?? {};
  const isRunning = requests?.[0]?.ratio === ratio;
  const canNarrow = !proof?.upper || (!proof.limit && Number(proof.upper) - Number(proof.lower) > worstTolerance.value);
  return (
    <>
      {proof && <Proved proof={proof} />}
      {edges.value > 3 && canNarrow && (
        <div class="climb">
          {isRunning ? (
            <progress value={fraction} aria-label="Proved so far" />
          ) : (
            <small title="Computed in floating point, with bounds on its error">
              Enclosed{proof ? "" : ", not yet proved"}
            </small>
          )}
          <button
            type="button"
            aria-label={isRunning ? "Cancel the proof" : `Prove the worst ${ratio}`}
            title="Make a certificate, which a short program checks in exact arithmetic"
            onClick={() => (isRunning ? proving.cancel() : prove(ratio))}
          >
            {isRunning ? "Cancel" : "Prove"}
          </button>
        </div>
      )}
    </>
  );
}
