// The table of jobs. A job's fields beyond its name and options are its results, which are stored as one JSON object.
import type { Job } from "../../shared/documents/job.ts";
import { InputError } from "../../shared/errors.ts";
import type { Connection } from "./inspect.ts";

/** What every kind of job can ask of the table that holds it. */
export interface JobTable<Stored extends Job> {
  get(id: number): Stored;
  /** Newest first. */
  list(): Stored[];
  rename(id: number, name: string): void;
}

const SELECT =
  "SELECT id, name, created_at AS createdAt, options, results FROM jobs WHERE deleted_at IS NULL AND kind = ?";

/** The jobs of one kind. `noun` names one of them in messages. */
export function jobTable<Stored extends Job>(db: Connection, kind: string, noun: string) {
  function read(row: unknown): Stored {
    const { options, results, ...heading } = row as Job<string> & { results: string };
    return { ...heading, options: JSON.parse(options), ...JSON.parse(results) };
  }

  function get(id: number): Stored {
    const row = db.prepare(`${SELECT} AND id = ?`).get(kind, id);
    if (!row) throw new InputError(`There is no ${noun} ${id} in the library.`);
    return read(row);
  }

  function put(job: Stored): Stored {
    const { id, name, createdAt: _, options, ...results } = job;
    const update = db.prepare("UPDATE jobs SET name = ?, options = ?, results = ? WHERE id = ?");
    update.run(name, JSON.stringify(options), JSON.stringify(results), id);
    return job;
  }

  return {
    get,
    put,
    list: (): Stored[] => db.prepare(`${SELECT} ORDER BY id DESC`).all(kind).map(read),
    rename: (id: number, name: string): void => void put({ ...get(id), name }),

    create({ name, createdAt, options, ...results }: Omit<Stored, "id">): Stored {
      const insert = db.prepare("INSERT INTO jobs (kind, created_at, name, options, results) VALUES (?, ?, ?, ?, ?)");
      return get(
        Number(insert.run(kind, createdAt, name, JSON.stringify(options), JSON.stringify(results)).lastInsertRowid),
      );
    },
  };
}
