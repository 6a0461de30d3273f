// What has been proved of a worst start, and the buttons that prove it and show the proof.
import { BadgeCheck } from "lucide-preact";
import type { JSX } from "preact";
import { nounFor } from "../../../shared/geometry/polygon.ts";
import { LIMIT_REASONS, type Proof, provedText } from "../../../shared/problem/proof.ts";
import type { Ratio } from "../../../shared/problem/quantities.ts";
import { useIcon } from "../../controls/buttons.tsx";
import { saveFile } from "../../host/api.ts";
import { setter } from "../../host/follow.ts";
import { notify } from "../../state/notices.ts";
import { proofFor, prove, provingOf, shownProof } from "../../state/proofs.ts";
import { edges, rules, shape } from "../../state/session.ts";
import { screen } from "../../state/window.ts";
import { worstTolerance } from "./model.ts";

const keyFor = (ratio: Ratio): string => JSON.stringify([shape.value, ratio]);

async function proveWorst(ratio: Ratio): Promise<void> {
  const [key, request] = [keyFor(ratio), { shape: shape.value, ratio, tolerance: worstTolerance.value }];
  const [proof] = await prove(key, JSON.stringify(request.shape), [request]);
  if (!proof) return;
  const isShapeOpen = key === keyFor(ratio);
  if (isShapeOpen) shownProof.value = proof;
  if (isShapeOpen && screen.value === "explore") return;
  notify({
    text: `Proved: the worst ${ratio} of the ${nounFor(request.shape.length)} ${isShapeOpen ? "that you left in Explore" : "that you had before"} is ${provedText(proof)}.`,
    lasting: true,
    action: { label: "Export the certificate", run: () => exportProof(proof) },
  });
}

async function exportProof({ ratio, text }: Proof): Promise<void> {
  const saved = await saveFile(`Certificate ${ratio.replace("/", "-")}`, "json", new Blob([text]));
  if (saved) notify({ text: `Exported ${saved.name}. Anyone can check it with trivisit verify.` });
}

export function Proved({ ratio }: { ratio: Ratio }): JSX.Element | null {
  const icon = useIcon(BadgeCheck);
  const proof = !rules.value && proofFor(shape.value, ratio);
  return proof ? (
    <p class="row proved" title={proof.claim} data-result={`proved ${ratio}`}>
      {icon}
      <span>Proved: {provedText(proof)}</span>
    </p>
  ) : null;
}

function ProofButtons({ proof }: { proof: Proof }): JSX.Element {
  const { ratio, upper, limit } = proof;
  const isShown = shownProof.value === proof;
  return (
    <>
      {limit && <small>The proof is wider than was asked: {LIMIT_REASONS[limit]}.</small>}
      <div class="row climb">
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

export function ProofTools({ ratio }: { ratio: Ratio }): JSX.Element | null {
  if (rules.value) return null;
  const proof = proofFor(shape.value, ratio);
  const proving = provingOf(keyFor(ratio));
  const canNarrow = !proof?.upper || (!proof.limit && Number(proof.upper) - Number(proof.lower) > worstTolerance.value);
  return (
    <>
      {proof && <ProofButtons proof={proof} />}
      {edges.value > 3 && canNarrow && (
        <div class="row climb">
          {proving ? (
            <progress value={proving.fraction} aria-label="Proved so far" />
          ) : (
            <small title="Computed in floating point, with bounds on its error">
              Enclosed{proof ? "" : ", not yet proved"}
            </small>
          )}
          <button
            type="button"
            aria-label={proving ? "Cancel the proof" : `Prove the worst ${ratio}`}
            title="Make a certificate, which a short program checks in exact arithmetic"
            onClick={() => (proving ? proving.cancel() : proveWorst(ratio))}
          >
            {proving ? "Cancel" : "Prove"}
          </button>
        </div>
      )}
    </>
  );
}
