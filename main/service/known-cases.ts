// Finds the rows of a table that the library has already. A row has no id and no view, so its words and its case are compared.
import { restoreContent } from "../../shared/documents/restore.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import { rulesKey } from "../../shared/problem/rules.ts";
import type { SessionRow } from "../store/session-row.ts";
import type { Tables } from "../store/tables.ts";

export type TableRow = Pick<SessionRow, "nameKey" | "content">;

const NAMES_TO_A_PAGE = 10_000;

/** The first key has what the session asks, and the second is for a table that does not say, such as an export. */
function keysOf(json: string): [string, string] {
  const { name, notes, tags, shape, start, rules, question } = restoreContent<SessionContent>(JSON.parse(json));
  const key = JSON.stringify([name, notes, [...tags].sort(), shape, start, rulesKey(rules)]);
  return [key + (question?.ask ?? ""), key];
}

/** It reads the library's names before the import adds any, so a row that a table repeats is kept. */
export class KnownCases {
  /** The rowids of the sessions with each name; once a row has asked for the name, their keys. */
  private readonly byName = new Map<string, number[] | Set<string>>();
  private cursor = 0;

  get isEmpty(): boolean {
    return this.byName.size === 0;
  }

  /** Returns false once all the names have been read. */
  readPage({ sessions }: Tables): boolean {
    const page = sessions.namesAfter(this.cursor, NAMES_TO_A_PAGE);
    for (const [rowid, name] of page) {
      const rowids = this.byName.get(name);
      if (Array.isArray(rowids)) rowids.push(rowid);
      else this.byName.set(name, [rowid]);
      this.cursor = rowid;
    }
    return page.length === NAMES_TO_A_PAGE;
  }

  has({ sessions }: Tables, { nameKey, content }: TableRow): boolean {
    const named = this.byName.get(nameKey);
    if (!named) return false;
    const keys = Array.isArray(named) ? new Set(named.flatMap(sessions.jsonAt).flatMap(keysOf)) : named;
    this.byName.set(nameKey, keys);
    return keys.has(keysOf(content)[0]);
  }
}
