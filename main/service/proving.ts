// Certificates on a worker thread: making one, and checking a file.
import type { ProofRequest } from "../../shared/documents/search-proofs.ts";
import { type CheckedFile, type Proof, proofOf } from "../../shared/problem/proof.ts";
import { certified } from "../solver/proofs/certify.ts";
import { progressReporter } from "../threads/thread.ts";

export function prove({ shape, ratio, ...options }: ProofRequest): Proof {
  const { certificate, claim } = certified(shape, ratio, { ...options, onProgress: progressReporter() });
  const proof = { ...proofOf(certificate, claim), limit: certificate.limit };
  if (!certificate.magnified) return proof;
  const [x, y] = proof.start.map((value) => value / Number(certificate.magnified));
  return { ...proof, shape, start: [x!, y!] };
}

/** Empty if the file looks like neither a certificate nor a ZIP, and so may be something to import. */
export async function checkFile(path: string, name: string): Promise<CheckedFile[]> {
  const { looksLikeCertificate, checkCertificates } = await import("../files/certificate.ts");
  return /\.zip$/i.test(name) || looksLikeCertificate(path) ? checkCertificates(path, name) : [];
}
