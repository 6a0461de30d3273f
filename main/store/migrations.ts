import type Database from "better-sqlite3";
import { restoreContent } from "../../shared/documents/restore.ts";
import { sessionRow } from "./session-row.ts";

// MIGRATIONS[n] takes the schema from version n to n + 1. A released step never changes: add another. The steps are plain SQL,
// so that no later change to the code can change what they do.
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE sessions (
     id TEXT PRIMARY KEY,
     created_at TEXT NOT NULL,
     updated_at TEXT NOT NULL,
     deleted_at TEXT,
     -- Derived from the content, for sorting and searching.
     name_key TEXT NOT NULL,
     largest_angle REAL NOT NULL,
     r1 REAL NOT NULL,
     r2 REAL NOT NULL,
     r3 REAL NOT NULL,
     words TEXT NOT NULL,
     content TEXT NOT NULL
   ) STRICT;
   CREATE INDEX sessions_recent ON sessions (deleted_at, updated_at);
   CREATE TABLE session_tags (
     session TEXT NOT NULL REFERENCES sessions ON DELETE CASCADE,
     tag TEXT NOT NULL,
     PRIMARY KEY (session, tag)
   ) STRICT, WITHOUT ROWID;
   CREATE TABLE draft (id INTEGER PRIMARY KEY CHECK (id = 1), content TEXT NOT NULL) STRICT;`,

  `CREATE TABLE comparisons (
     id TEXT PRIMARY KEY,
     created_at TEXT NOT NULL,
     updated_at TEXT NOT NULL,
     deleted_at TEXT,
     content TEXT NOT NULL
   ) STRICT;
   CREATE TABLE sweeps (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     created_at TEXT NOT NULL,
     deleted_at TEXT,
     name TEXT NOT NULL,
     options TEXT NOT NULL,
     shapes INTEGER NOT NULL,
     done INTEGER NOT NULL,
     summary TEXT NOT NULL
   ) STRICT;
   CREATE TABLE sweep_rows (
     sweep INTEGER NOT NULL REFERENCES sweeps ON DELETE CASCADE,
     shape INTEGER NOT NULL,
     angle_a REAL NOT NULL, angle_b REAL NOT NULL, angle_c REAL NOT NULL,
     r1_r3_lower REAL NOT NULL, r1_r3_upper REAL NOT NULL, r1_r3_x REAL NOT NULL, r1_r3_y REAL NOT NULL, r1_r3_named REAL NOT NULL,
     r2_r3_lower REAL NOT NULL, r2_r3_upper REAL NOT NULL, r2_r3_x REAL NOT NULL, r2_r3_y REAL NOT NULL, r2_r3_named REAL NOT NULL,
     r1_r2_lower REAL NOT NULL, r1_r2_upper REAL NOT NULL, r1_r2_x REAL NOT NULL, r1_r2_y REAL NOT NULL, r1_r2_named REAL NOT NULL,
     PRIMARY KEY (sweep, shape)
   ) STRICT, WITHOUT ROWID;`,

  `ALTER TABLE sessions ADD COLUMN edges INTEGER NOT NULL DEFAULT 3;
  CREATE INDEX sessions_polygons ON sessions (id) WHERE edges > 3;
  CREATE TABLE polygon_rows (
    sweep INTEGER NOT NULL REFERENCES sweeps ON DELETE CASCADE,
    shape INTEGER NOT NULL,
    -- A JSON array, since families differ in their columns.
    numbers TEXT NOT NULL,
    PRIMARY KEY (sweep, shape)
  ) STRICT, WITHOUT ROWID;`,

  `CREATE TABLE searches (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    created_at TEXT NOT NULL,
    deleted_at TEXT,
    name TEXT NOT NULL,
    options TEXT NOT NULL,
    entries TEXT NOT NULL
  ) STRICT;
  -- The sessions that need version 3 of the JSON export. In a user's text these quotes would be escaped.
  CREATE INDEX sessions_version_3 ON sessions (id)
    WHERE instr(content, '"attempt":{') OR instr(content, '"startName":"minimax"');`,

  `CREATE TABLE drafts (
    window TEXT NOT NULL,
    slot TEXT NOT NULL,
    -- In milliseconds since 1970.
    kept_at INTEGER NOT NULL,
    -- The id of the process that showed the window, or 0 if that is not known.
    process INTEGER NOT NULL,
    content TEXT NOT NULL,
    PRIMARY KEY (window, slot)
  ) STRICT;
  INSERT INTO drafts
    SELECT 'earlier', 'draft', coalesce(content ->> '$.keptAt.draft', 0), 0, json_remove(content, '$.comparison', '$.keptAt')
    FROM draft WHERE json_valid(content);
  INSERT INTO drafts
    SELECT 'earlier', 'comparison', coalesce(content ->> '$.keptAt.comparison', 0), 0, content -> '$.comparison'
    FROM draft WHERE json_valid(content) AND json_type(content, '$.comparison') = 'object';
  DROP TABLE draft;
  ALTER TABLE sessions ADD COLUMN export_version INTEGER NOT NULL DEFAULT 1;
  DROP INDEX sessions_version_3;
  CREATE INDEX sessions_newer ON sessions (export_version) WHERE export_version > 1;
  -- Derived from the content, for the library's table. The worst ratios are a triangle's, and null in a polygon.
  ALTER TABLE sessions ADD COLUMN smallest_angle REAL;
  ALTER TABLE sessions ADD COLUMN area REAL;
  ALTER TABLE sessions ADD COLUMN worst_r1_r3 REAL;
  ALTER TABLE sessions ADD COLUMN worst_r2_r3 REAL;
  ALTER TABLE sessions ADD COLUMN worst_r1_r2 REAL;
  -- A JSON object of the quantities that have been computed since the session was saved, by their names.
  ALTER TABLE sessions ADD COLUMN measured TEXT;
  -- Any kind of job whose results are small enough for one JSON object. Searches keep their ids.
  ALTER TABLE searches RENAME TO jobs;
  ALTER TABLE jobs RENAME COLUMN entries TO results;
  ALTER TABLE jobs ADD COLUMN kind TEXT NOT NULL DEFAULT 'searches';
  UPDATE jobs SET results = '{"entries":' || results || '}';`,

  `DROP INDEX sessions_newer;
  ALTER TABLE sessions DROP COLUMN export_version;
  -- In a user's text these quotes would be escaped.
  CREATE INDEX sessions_answered ON sessions (id) WHERE instr(content, '"attempt":{') OR instr(content, '"answer":{');
  -- The key of the session's rules, and null under the paper's. Under others a triangle's worst ratios are null too.
  ALTER TABLE sessions ADD COLUMN rules TEXT;
  CREATE INDEX sessions_with_rules ON sessions (id) WHERE rules IS NOT NULL;
  CREATE INDEX sessions_without_formulas ON sessions (id) WHERE edges > 3 OR rules IS NOT NULL;`,
];

/** "Triv", in the file's header, so that another program's database is never taken for ours. */
export const APPLICATION_ID = 0x54726976;

/** The oldest format whose derived columns hold what `sessionRow` gives now. Raise it when they change. */
const DERIVED_SINCE = 5;

/** The columns for sorting and searching only repeat what the content says, so they are computed again and not migrated. */
function deriveColumns(db: Database.Database): void {
  db.function("derived", (json: unknown) => {
    const { nameKey, words, measures } = sessionRow(restoreContent(JSON.parse(String(json))), []);
    return JSON.stringify([nameKey, words, ...measures]);
  });
  db.exec(`UPDATE sessions SET (name_key, words, smallest_angle, area, worst_r1_r3, worst_r2_r3, worst_r1_r2) =
    (SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5, value ->> 6
     FROM json_each(json_array(json(derived(content)))))`);
}

/** Takes the schema from `version` to the newest. */
export function applyMigrations(db: Database.Database, version: number): void {
  for (const step of MIGRATIONS.slice(version)) db.exec(step);
  if (version < DERIVED_SINCE) deriveColumns(db);
  db.pragma(`application_id = ${APPLICATION_ID}`);
  db.pragma(`user_version = ${MIGRATIONS.length}`);
}
