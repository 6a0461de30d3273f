// A search's certificates and their LaTeX table, as one zip file.

import { strToU8, zipSync } from "fflate";
import type { TableOptions } from "../../shared/api/contract.ts";
import type { Search } from "../../shared/documents/search.ts";
import { certificateNameOf, type ProofRequest, proofRequestFor } from "../../shared/documents/search-proofs.ts";
import { InputError } from "../../shared/errors.ts";
import { requirePapersRules } from "../../shared/problem/rules.ts";
import { proofsTex } from "../files/latex/proofs-table.ts";
import type { Operation } from "./operations.ts";
import { proveAll } from "./proofs.ts";

export async function searchProofsZip(
  workerFile: string,
  search: Search,
  options: TableOptions,
  operation: Operation,
): Promise<Uint8Array> {
  requirePapersRules(search.options.rules, "Certificates");
  const entries = search.entries.filter(({ best }) => best);
  if (entries.length === 0) throw new InputError("The search has not found a shape yet, so there is nothing to prove.");
  const proofs = await proveAll(workerFile, entries.map(proofRequestFor) as ProofRequest[], operation);
  const proved = entries.map((entry, i) => ({ entry, proof: proofs[i]! }));
  const files = [
    ["table.tex", proofsTex(search, proved, options.lineWidth)],
    ...proved.map(({ entry, proof }) => [certificateNameOf(entry), proof.text]),
  ];
  return zipSync(Object.fromEntries(files.map(([name, text = ""]) => [name, strToU8(text)])));
}
