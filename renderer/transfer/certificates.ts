// Checks a certificate that the user has brought in, and shows it.
import { sessionOf } from "../../shared/documents/session.ts";
import type { Upload } from "../../shared/documents/transfer.ts";
import { DEFAULT_VIEW, fitView } from "../../shared/documents/view.ts";
import { InputError } from "../../shared/errors.ts";
import { isShape } from "../../shared/geometry/convex.ts";
import { nearestInside } from "../../shared/geometry/polygon.ts";
import { shorten } from "../../shared/notation/format.ts";
import { caseOf } from "../../shared/problem/case.ts";
import { describeRefusal, type Proof } from "../../shared/problem/proof.ts";
import { ratioNamed } from "../../shared/problem/quantities.ts";
import { call, callUntil } from "../host/api.ts";
import { dismiss, notify } from "../state/notices.ts";
import { openCase } from "../state/opening.tsx";
import { keepProof, shownProof, worstIsOpen } from "../state/proofs.ts";

const NOTICEABLE_MS = 500;

async function show(proof: Proof, name: string): Promise<void> {
  const { shape, start, ratio, claim } = proof;
  const text = `Proved. ${shorten(claim, 700)}`;
  if (!isShape(shape)) return notify({ text: `${text} The shape is too thin, small or large to draw.`, lasting: true });
  keepProof(proof);
  notify({ text, lasting: true });
  const view = fitView({ ...DEFAULT_VIEW, race: Object.values(ratioNamed(ratio)) }, shape.length);
  const title = shorten(name.replace(/\.json$/i, "").trim(), 200) || "Certificate";
  if (!(await openCase(sessionOf(caseOf(shape, nearestInside(shape, start)), title, view)))) return;
  worstIsOpen.value = true;
  shownProof.value = proof;
}

/** False if the file is something else, which is then still to be dealt with. */
export async function takeCertificate({ id, name }: Upload): Promise<boolean> {
  const stop = new AbortController();
  const waiting = {
    text: `Reading ${name}…`,
    lasting: true,
    action: { label: "Cancel", run: async () => stop.abort() },
  };
  const timer = setTimeout(() => notify(waiting), NOTICEABLE_MS);
  const found = await callUntil(stop.signal, "checkCertificate", { upload: id }).finally(() => {
    clearTimeout(timer);
    dismiss(waiting);
  });
  if (!found) return false;
  await call("discardUpload", { id });
  if ("reason" in found) throw new InputError(describeRefusal(name, { ...found, reason: shorten(found.reason, 700) }));
  await show(found, name);
  return true;
}
