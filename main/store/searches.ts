import { emptyEntries, type Search, type SearchOptions, type Witness } from "../../shared/documents/search.ts";
import { withRun } from "../../shared/documents/search-findings.ts";
import { progressOf, runsOf } from "../../shared/documents/search-runs.ts";
import { InputError } from "../../shared/errors.ts";
import type { Connection } from "./inspect.ts";

const SELECT = "SELECT id, name, created_at AS createdAt, options, entries FROM searches WHERE deleted_at IS NULL";

function read(row: unknown): Search {
  const stored = row as Omit<Search, "options" | "entries"> & { options: string; entries: string };
  return { ...stored, options: JSON.parse(stored.options), entries: JSON.parse(stored.entries) };
}

export function searchTable(db: Connection) {
  function get(id: number): Search {
    const row = db.prepare(`${SELECT} AND id = ?`).get(id);
    if (!row) throw new InputError(`There is no search ${id} in the library.`);
    return read(row);
  }

  function update(id: number, change: Partial<Search>): Search {
    const search = { ...get(id), ...change };
    db.prepare("UPDATE searches SET name = ?, options = ?, entries = ? WHERE id = ?").run(
      search.name,
      JSON.stringify(search.options),
      JSON.stringify(search.entries),
      id,
    );
    return search;
  }

  return {
    get,
    update,

    /** Newest first. */
    list: (): Search[] => db.prepare(`${SELECT} ORDER BY id DESC`).all().map(read),

    create(
      name: string,
      options: SearchOptions,
      createdAt = new Date().toISOString(),
      entries = emptyEntries(options),
    ): Search {
      const { lastInsertRowid } = db
        .prepare("INSERT INTO searches (created_at, name, options, entries) VALUES (?, ?, ?, ?)")
        .run(createdAt, name, JSON.stringify(options), JSON.stringify(entries));
      return get(Number(lastInsertRowid));
    },

    /** Stores the results of the runs from number `from` on, passing over any that another process has stored. */
    append(id: number, from: number, results: readonly Witness[]): Search {
      const search = get(id);
      const entries = [...search.entries];
      const runs = runsOf(search.options);
      for (let number = progressOf(search).done; number < from + results.length; number++) {
        const { entry } = runs[number]!;
        entries[entry] = withRun(entries[entry]!, results[number - from]!);
      }
      return update(id, { entries });
    },
  };
}
