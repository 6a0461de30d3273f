// Certificates on a worker thread: making one, and checking a file.
import type { ProofRequest } from "../../shared/documents/search-proofs.ts";
import { type Proof, proofOf } from "../../shared/problem/proof.ts";
import { type Certificate, type Verdict, verify } from "../../shared/verify.ts";
import { certified } from "../solver/proofs/certify.ts";
import { reportProgress } from "../threads/thread.ts";

export function prove({ shape, ratio, ...options }: ProofRequest): Proof {
  let percent = 0;
  function onProgress(fraction: number): void {
    if (Math.floor(100 * fraction) !== percent) reportProgress(fraction);
    percent = Math.floor(100 * fraction);
  }
  const { certificate, claim } = certified(shape, ratio, { ...options, onProgress });
  const proof = { ...proofOf(certificate, claim), limit: certificate.limit };
  if (!certificate.magnified) return proof;
  const [x, y] = proof.start.map((value) => value / Number(certificate.magnified));
  return { ...proof, shape, start: [x!, y!] };
}

/** Null if the file does not look like a certificate, and so may be something else. */
export async function checkFile(path: string): Promise<Proof | Exclude<Verdict, { valid: true }> | null> {
  const { looksLikeCertificate, readCertificate } = await import("../files/certificate.ts");
  if (!looksLikeCertificate(path)) return null;
  const certificate = readCertificate(path);
  const verdict = verify(certificate);
  return verdict.valid ? proofOf(certificate as Certificate, verdict.claim) : verdict;
}
