// An import's side on the thread that stores it.
import { deserialize } from "node:v8";
import { contentOf } from "../../shared/documents/session.ts";
import { kindNamed } from "../jobs/kinds.ts";
import { freshStamps } from "../store/documents.ts";
import type { Tables } from "../store/tables.ts";
import { currentTransaction } from "../store/transaction.ts";
import type { Records } from "./import-reader.ts";
import { KnownCases } from "./known-cases.ts";

/** Each import has a storing thread of its own. */
let known: KnownCases | undefined;

function knownIn(tables: Tables): KnownCases {
  if (known) return known;
  known = new KnownCases();
  while (known.readPage(tables));
  return known;
}

/** Returns how many were added of each kind, and under `unchanged` how many were in the library already. */
export function storeRecords(packed: Uint8Array): Record<string, number> {
  const { tables } = currentTransaction();
  const { sessions, comparisons } = tables;
  const records: Records = deserialize(packed);
  const counts: Record<string, number> = {};
  function count(kind: string, added: unknown, by = 1): void {
    const key = added ? kind : "unchanged";
    counts[key] = (counts[key] ?? 0) + by;
  }
  if (!records.stamps) {
    const fresh = records.sessions.filter((row) => !knownIn(tables).has(tables, row));
    sessions.add(fresh, freshStamps());
    count("sessions", true, fresh.length);
    count("sessions", false, records.sessions.length - fresh.length);
  }
  for (const [i, given] of records.stamps?.entries() ?? []) {
    const row = records.sessions[i]!;
    const stamp = sessions.documents.stampForImport(given, row.content);
    if (stamp) sessions.put(stamp, row);
    count("sessions", stamp);
  }
  for (const given of records.comparisons) {
    const content = contentOf(given);
    const stamp = comparisons.documents.stampForImport(given, comparisons.documents.jsonOf(content));
    if (stamp) comparisons.put(stamp, content);
    count("comparisons", stamp);
  }
  for (const { kind, imported } of records.jobs) {
    const isNew = !kindNamed(kind).holds(tables, imported);
    if (isNew) kindNamed(kind).add(tables, imported);
    count(kind, isNew);
  }
  return counts;
}
