// Checks the certificates that the user has brought in, and shows the verdicts.
import { BadgeCheck, BadgeX } from "lucide-preact";
import type { JSX } from "preact";
import { sessionOf } from "../../shared/documents/session.ts";
import type { Upload } from "../../shared/documents/transfer.ts";
import { DEFAULT_VIEW, fitView } from "../../shared/documents/view.ts";
import { isShape } from "../../shared/geometry/convex.ts";
import { nearestInside } from "../../shared/geometry/polygon.ts";
import { formatCount, shorten } from "../../shared/notation/format.ts";
import { caseOf } from "../../shared/problem/case.ts";
import { type CheckedFile, type Proof, provedText } from "../../shared/problem/proof.ts";
import { ratioNamed } from "../../shared/problem/quantities.ts";
import { Button } from "../controls/buttons.tsx";
import { Dialog } from "../controls/Dialog.tsx";
import { ask } from "../controls/dialog-stack.tsx";
import { call, callUntil } from "../host/api.ts";
import { dismiss, type Notice, notify } from "../state/notices.ts";
import { openCase } from "../state/opening.tsx";
import { keepProof, shownProof, worstIsOpen } from "../state/proofs.ts";

const NOTICEABLE_MS = 500;

const LONGEST_VERDICT = 900;

/** The notice of the last file's verdict. It goes when another is checked, or it would be read as that one's. */
let lastVerdict: Notice | undefined;

function announce({ text, proof }: CheckedFile): void {
  const undrawn = proof && !isShape(proof.shape) ? " The shape is too thin, small or large to draw." : "";
  lastVerdict = { text: shorten(text, LONGEST_VERDICT) + undrawn, error: !proof, lasting: true };
  notify(lastVerdict);
}

async function show(proof: Proof, file: string): Promise<void> {
  const { shape, start, ratio } = proof;
  if (!isShape(shape)) return;
  keepProof(proof);
  const view = fitView({ ...DEFAULT_VIEW, race: Object.values(ratioNamed(ratio)) }, shape.length);
  const title = shorten(file.replace(/^.*\/|\.json$/gi, "").trim(), 200) || "Certificate";
  if (!(await openCase(sessionOf(caseOf(shape, nearestInside(shape, start)), title, view)))) return;
  worstIsOpen.value = true;
  shownProof.value = proof;
}

/** The refused files come first. */
function Verdicts({ checked, choose }: { checked: CheckedFile[]; choose(one: CheckedFile): void }): JSX.Element {
  const refused = checked.filter(({ proof }) => !proof);
  const title =
    refused.length > 0
      ? `Refused: ${refused.length} of ${formatCount(checked.length, "file")}`
      : `All ${checked.length} certificates are valid`;
  return (
    <Dialog title={title} wide>
      <ul class="verdicts">
        {refused.map(({ text }, i) => (
          <li key={i} class="problem">
            <BadgeX aria-hidden="true" />
            <span>{shorten(text, LONGEST_VERDICT)}</span>
          </li>
        ))}
        {checked.map(
          (one, i) =>
            one.proof && (
              <li key={i} title={one.proof.claim}>
                <BadgeCheck aria-hidden="true" />
                <span>
                  {one.file}: the worst {one.proof.ratio} is {provedText(one.proof)}.
                </span>
                <Button aria-label={`Show ${one.file}`} onClick={() => choose(one)}>
                  Show
                </Button>
              </li>
            ),
        )}
      </ul>
    </Dialog>
  );
}

async function check({ id, name }: Upload): Promise<CheckedFile[]> {
  const stop = new AbortController();
  const waiting = {
    text: `Reading ${name}…`,
    lasting: true,
    action: { label: "Cancel", run: async () => stop.abort() },
  };
  const timer = setTimeout(() => notify(waiting), NOTICEABLE_MS);
  return callUntil(stop.signal, "checkCertificate", { upload: id, name }).finally(() => {
    clearTimeout(timer);
    dismiss(waiting);
  });
}

/** Checks and shows the certificates among some files, and returns the other files. */
export async function takeCertificates(files: readonly Upload[]): Promise<Upload[]> {
  const [checked, others]: [CheckedFile[], Upload[]] = [[], []];
  for (const file of files) {
    const found = await check(file);
    checked.push(...found);
    if (found.length > 0) await call("discardUpload", { id: file.id });
    else others.push(file);
  }
  if (checked.length > 0 && lastVerdict) dismiss(lastVerdict);
  const chosen =
    checked.length > 1
      ? await ask<CheckedFile>((choose) => <Verdicts checked={checked} choose={choose} />)
      : checked[0];
  if (chosen) announce(chosen);
  if (chosen?.proof) await show(chosen.proof, chosen.file);
  return others;
}
