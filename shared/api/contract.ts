// The one API between the renderer and the main process. Every request is checked against its schema here.

import { z } from "zod";
import type { Comparison, ComparisonContent } from "../documents/comparison.ts";
import { comparisonContentSchema, comparisonDraftSchema } from "../documents/comparison-schema.ts";
import { type Curve, MOST_STEPS } from "../documents/curve.ts";
import type { OpenedDocument, RecentFile } from "../documents/document-file.ts";
import type { FormulaCheck } from "../documents/formula-map.ts";
import type { Activity, Job } from "../documents/job.ts";
import type { MarkTable } from "../documents/marks.ts";
import { lineWidthSchema, recipeSchema } from "../documents/recipe-schema.ts";
import type { Refutation } from "../documents/refutation.ts";
import * as s from "../documents/schema.ts";
import { GOALS } from "../documents/search.ts";
import { type DocumentFile, type Draft, LIMITS, type Session } from "../documents/session.ts";
import { sessionContentSchema } from "../documents/session-schema.ts";
import type { SweptShape } from "../documents/sweep.ts";
import { toleranceSchema } from "../documents/sweep-schema.ts";
import {
  type ImportPreview,
  type ImportResult,
  MOST_FILES,
  type SheetName,
  UPLOAD_CHUNK,
  type Upload,
} from "../documents/transfer.ts";
import { searchedQuantity, variationSchema } from "../documents/variation-schema.ts";
import { InputError } from "../errors.ts";
import { MOST_EDGES } from "../geometry/convex.ts";
import type { Point } from "../geometry/point.ts";
import type { Polygon } from "../geometry/polygon.ts";
import { REGION_TOLERANCES } from "../geometry/tolerances.ts";
import type { Analysis, HeatMap } from "../problem/analysis.ts";
import type { Review } from "../problem/attempt.ts";
import type { Case } from "../problem/case.ts";
import { CASE_QUANTITIES, type CaseQuantity, MOST_CHOSEN, type Value } from "../problem/case-quantities.ts";
import type { CheckedFile, Proof } from "../problem/proof.ts";
import type { Ratio } from "../problem/quantities.ts";
import type { ExplainedWorst, RegionMap, Solution } from "../problem/results.ts";
import { RULE_NAMES } from "../problem/rules.ts";
import type { Demonstration, Statement } from "../problem/statement.ts";
import type { Cloud } from "../scene/charts/cloud.ts";
import type { Command } from "./commands.ts";
import { LANES } from "./lanes.ts";
import type { Reply } from "./reply.ts";

const nothing = z.object({});
const count = z.int().min(0);
const place = s.withShape({ rules: s.rules, start: s.point });
const gridSide = z.int().min(2).max(4096);
const format = z.enum(["csv", "json"]);
/** A name of the caller's choosing, by which `operationProgress` and `cancelOperation` find this one request. */
const operation = s.id.optional();
const lane = z.enum(LANES).optional();
const fileName = z.string().max(1000);
const reading = {
  operation,
  upload: s.id,
  /** If these are given they are all read, as one import, in place of `upload`. */
  several: s.listOf(z.object({ id: s.id, name: fileName }), MOST_FILES).optional(),
  options: z.object({
    encoding: z.string().max(40).optional(),
    decimal: z.enum(["point", "comma"]).optional(),
    hash: z.enum(["comment", "row"]).optional(),
    sheet: z.string().max(200).optional(),
  }),
};
/** A kind of job, such as "sweeps". Where any stored thing is meant, "sessions" and "comparisons" are kinds too. */
const kind = z.string().max(40);
const jobPlace = z.object({ kind, id: count });
const range = z.object({ quantity: s.caseQuantity, least: z.number().nullable(), most: z.number().nullable() });
const filter = z.object({
  search: z.string().max(LIMITS.name),
  tag: z.string().max(LIMITS.tag).nullable(),
  /** Each quantity must lie in its range, ends included. */
  ranges: s.listOf(range, MOST_CHOSEN).optional(),
  /** Only sessions with the paper's rules, with any others, or with this rule among theirs. */
  rules: z.enum(["paper", "other", ...RULE_NAMES]).optional(),
});
export type SessionFilter = z.infer<typeof filter>;
/** A window's own name for itself, which becomes part of a file's name. */
const windowId = z.string().regex(/^[\w-]{1,40}$/);
const draftPlace = z.object({ window: windowId, slot: z.enum(["draft", "comparison"]) });
const selection = z.object({
  kind,
  ids: s.listOf(z.union([s.id, count]), LIMITS.selected),
});

/** With a `base`, a save is refused if what it would replace has changed since. */
const origin = { id: s.id.nullable(), base: z.string().max(40).optional() };

const documentFile = z.object({ id: s.id.nullable(), name: fileName, revision: z.string().max(64) });

const statementAt = z.object({
  id: s.id,
  apex: z.tuple([z.number(), z.number().positive()]).readonly(),
  start: s.point,
});

export const REQUESTS = {
  solve: place,
  analyse: place,
  review: s
    .withShape({ rules: s.rules, start: s.point, routes: s.routes })
    .superRefine(({ routes, ...given }, context) =>
      s.solvable({ ...given, startName: null, attempt: { routes, revealed: false } }, context),
    ),
  regions: s.withShape({
    rules: s.rules,
    operation,
    lane,
    robots: s.listOf(s.fleetSize, MOST_EDGES),
    tolerance: z.number().min(REGION_TOLERANCES.finest).max(REGION_TOLERANCES.coarsest),
  }),
  heat: s.withShape({
    rules: s.rules,
    operation,
    lane,
    quantity: s.heat,
    bounds: s.bounds,
    width: gridSide,
    height: gridSide,
    rough: z.boolean().optional(),
  }),
  worst: s.withShape({
    rules: s.rules,
    operation,
    lane,
    tolerance: toleranceSchema,
    ratios: s.listOf(s.ratio, 100).optional(),
  }),
  values: s.withShape({ operation, lane, ...s.startFields, quantities: s.caseQuantities }).superRefine(s.solvable),
  certify: s.withShape({
    rules: s.rules,
    operation,
    ratio: s.ratio,
    tolerance: toleranceSchema,
    start: s.point.optional(),
    lowerOnly: z.boolean().optional(),
  }),
  checkCertificate: z.object({ operation, upload: s.id, name: z.string().max(LIMITS.name) }),
  searchStart: s.withShape({ rules: s.rules, operation, rule: searchedQuantity }),
  /** Each request with the same `name` takes the curve further, until its `fraction` is 1. */
  traceCurve: z.object({ operation, name: s.id, variation: variationSchema, steps: z.int().min(1).max(MOST_STEPS) }),
  statements: nothing,
  demonstrate: statementAt,

  startUp: z.object({ window: windowId.optional() }),
  closeWindow: z.object({ window: windowId }),
  /** `tryLock` also finds out whether another program holds the lock. */
  libraryProblem: z.object({ tryLock: z.boolean().optional() }),
  recoverLibrary: z.object({ from: z.enum(["backup", "empty", "file"]) }),
  keepDraft: z.object({
    ...origin,
    file: documentFile.optional(),
    content: z.union([sessionContentSchema, comparisonDraftSchema]),
    unsaved: z.boolean(),
    source: z.object({ index: count, opened: sessionContentSchema, current: sessionContentSchema }).optional(),
    window: windowId.optional(),
  }),
  keepPreference: z.object({ key: z.string().max(60), json: z.string().max(10_000) }),
  leftDrafts: nothing,
  discardDraft: draftPlace,

  /** Whether the library or the file still holds the revision that a document was opened from. */
  holdsRevision: z.object({ kind: z.enum(["session", "comparison"]), ...origin, file: documentFile.optional() }),

  saveSession: z.object({ operation, ...origin, content: sessionContentSchema }),
  getSession: z.object({ id: s.id }),
  /** Those of the `ids`, or of all sessions, that the filter lets through. */
  matchSessions: filter.extend({ ids: s.listOf(s.id, LIMITS.selected).optional() }),
  listSessions: filter.extend({
    sort: z.enum(["recent", "name"]).or(s.caseQuantity),
    descending: z.boolean(),
    offset: count,
    limit: count.max(500),
    /** Each row gets the values of these. */
    quantities: s.caseQuantities.optional(),
  }),
  listTags: nothing,
  plotSessions: filter.extend({ across: s.caseQuantity, up: s.caseQuantity }),
  /** Computes and keeps whichever of these quantities the library lacks, such as its polygons' worst ratios. */
  measureSessions: z.object({ operation, quantities: s.listOf(z.enum(CASE_QUANTITIES), CASE_QUANTITIES.length) }),
  holdsAnswers: nothing,
  markAnswers: filter.extend({ operation }),
  tagSessions: z.object({ ids: s.listOf(s.id, LIMITS.selected), tag: s.tag, on: z.boolean() }),
  saveComparison: z.object({ operation, ...origin, content: comparisonContentSchema }),
  getComparison: z.object({ id: s.id }),
  listComparisons: nothing,
  remove: selection,
  restore: selection,
  listDeleted: z.object({
    offset: count,
    limit: count,
    /** Lists only the things whose names hold this. */
    search: z.string().max(LIMITS.name).optional(),
    /** How many things to list of the deletion at each of these times, where the first few are not enough. */
    listed: z.record(z.string(), count).optional(),
  }),
  restoreDeletion: z.object({ kind, deletedAt: z.string().max(40) }),

  startJob: z.object({ kind, options: z.unknown() }),
  /** `longer` first gives the job more to do. */
  resumeJob: jobPlace.extend({ longer: z.boolean().optional() }),
  pauseJob: jobPlace,
  /** Removes a job for good. It is for one that the app started by itself. */
  /** Takes a job that is being made longer back to its finished state. */
  cancelLonger: jobPlace,
  renameJob: jobPlace.extend({ name: s.name }),
  listJobs: z.object({ kind }),
  /** Says that the window is drawing for the user, so that a running job holds back for a moment. */
  windowBusy: nothing,

  sweepValues: z.object({ id: count, from: count }),
  sweptShape: z.object({ id: count, index: count }),
  checkSweep: z.object({ id: count, from: count }),
  /** Each request with the same `name` takes the climb a step further. */
  climb: s.withShape({ rules: s.rules, name: s.id, ratio: s.ratio, goal: z.enum(GOALS), nonObtuse: z.boolean() }),
  /** Likewise for a search for a counterexample. */
  refute: z.object({
    name: s.id,
    conjecture: z.string().max(1000),
    over: z.union([
      s.withShape({}),
      z.object({ edges: z.number(), smallestAngle: z.number().nullable(), largestAngle: z.number().nullable() }),
    ]),
    seed: z.number(),
    effort: z.number(),
    rules: s.rules,
  }),

  upload: z.object({
    id: s.id.nullable(),
    bytes: z.instanceof(Uint8Array).refine((bytes) => bytes.length <= UPLOAD_CHUNK, "the chunk is too large"),
  }),
  discardUpload: z.object({ id: s.id }),
  takeOfferedFiles: nothing,
  openDocument: z.object({ upload: s.id, name: fileName }),
  /** The save is refused if the file no longer holds the given revision. */
  saveDocument: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("session"), file: documentFile, content: sessionContentSchema }),
    z.object({ kind: z.literal("comparison"), file: documentFile, content: comparisonContentSchema }),
  ]),
  recentFiles: nothing,
  uploadRecentFile: z.object({ id: s.id }),
  listSheets: z.object({ upload: s.id }),
  /** `rows` is how many sessions the sample may have. */
  previewImport: z.object({ ...reading, rows: count.max(LIMITS.compared).optional() }),
  commitImport: z.object({ ...reading, skipBadRows: z.boolean() }),
  operationProgress: z.object({ operation: s.id }),
  cancelOperation: z.object({ operation: s.id }),
  /** With `withheld`, an exercise never shows the best routes. */
  page: z.object({
    document: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("session"), content: sessionContentSchema }),
      z.object({ kind: z.literal("comparison"), content: comparisonContentSchema }),
    ]),
    exercise: z.boolean().optional(),
    withheld: z.boolean().optional(),
    key: z.boolean().optional(),
    notes: z.boolean().optional(),
  }),
  statementPage: statementAt,
  drawFigure: z.object({ operation, recipe: recipeSchema, format: z.enum(["svg", "tikz", "tikz-fragment", "pdf"]) }),
};

export function checkRequest(method: unknown, params: unknown): { method: Method; params: unknown } {
  if (typeof method !== "string" || !Object.hasOwn(REQUESTS, method)) throw new InputError("There is no such request.");
  const known = method as Method;
  return { method: known, params: s.check<unknown>(REQUESTS[known], params, `Invalid ${method} request`) };
}

/** For a LaTeX table. */
const tableOptions = z.object({ lineWidth: lineWidthSchema.optional(), witnesses: z.boolean().optional() });
export type TableOptions = z.infer<typeof tableOptions>;

const tableExport = { format: z.enum(["csv", "json", "tex"]), ...tableOptions.shape };

export const SAVE_REQUEST = z.object({
  operation,
  fileName: z.string().regex(/^[^/\\\p{Cc}]{1,200}$/u, "not a plain file name"),
  content: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("upload"), id: s.id }),
    z.object({ kind: z.literal("session"), format, content: sessionContentSchema }),
    z.object({
      kind: z.literal("sessions"),
      format,
      ids: s.listOf(s.id, LIMITS.selected).nullable(),
      filter: filter.optional(),
      /** The quantities on the screen, which a CSV table has too. */
      shown: s.caseQuantities.optional(),
    }),
    z.object({
      kind: z.literal("curve"),
      format: z.literal("csv"),
      rows: s.listOf(s.listOf(z.union([z.number(), z.string().max(40)]), 200), MOST_STEPS + 2),
    }),
    z.object({ kind: z.literal("marks"), format: z.literal("csv"), filter }),
    z.object({ kind: z.literal("everything"), format: z.literal("json") }),
    z.object({ kind: z.literal("comparison"), ...tableExport, content: comparisonContentSchema }),
    z.object({ kind: z.literal("job"), of: kind, id: count, ...tableExport }),
    /** A search's certificates, with their LaTeX table. */
    z.object({ kind: z.literal("proofs"), format: z.literal("zip"), id: count, ...tableOptions.shape }),
  ]),
});

export type SaveRequest = z.infer<typeof SAVE_REQUEST>;
export type ExportContent = SaveRequest["content"];

/** An export that the main process writes from data, as opposed to a file that the window has made. */
export type DataExport = Exclude<ExportContent, { kind: "upload" }>;

/** Why the library cannot be used, and what can be done about it. */
export interface LibraryProblem {
  message: string;
  /** The file is damaged, lost or too new, so moving it aside would help. */
  replaceable: boolean;
  /** When the newest usable backup was made. */
  backup: string | null;
  /** The file has gone, but the library is still open, so recovering from the backup brings all of it back. */
  stillOpen?: boolean;
  /** Another file has taken the library's place, and could be used instead. */
  otherFile?: boolean;
}

export type Recovery = Params<"recoverLibrary">["from"];

/** Unsaved work of a window that has closed. `at` is when it was last changed, in milliseconds since 1970. */
export type LeftDraft = { window: string; at: number } & (
  | { slot: "draft"; draft: Draft }
  | { slot: "comparison"; draft: Draft<ComparisonContent> }
);

/** Things of one kind that were deleted together. `items` holds only the first few of the `count`. */
export interface Deletion {
  kind: string;
  deletedAt: string;
  count: number;
  items: { id: string | number; name: string }[];
  /** Whether more could be listed than `items`. */
  hasMore: boolean;
}

export interface DeletedPage {
  total: number;
  deletions: Deletion[];
}

export interface SessionPage {
  /** How many sessions match. */
  total: number;
  /** A value that `measureSessions` has yet to compute is missing from its row. */
  rows: { session: Session; solution: Solution; values?: Partial<Record<CaseQuantity, Value>> }[];
}

/** The sessions that have both of two quantities. Each is in the group of its first tag, or else in the group after the last of `tags`. */
export interface SessionCloud extends Cloud {
  ids: string[];
  tags: string[];
  /** There are more sessions than a chart takes, and the rest are left out. */
  cutShort: boolean;
  /** A caption that says the rules of the sessions. Empty if all have the paper's. */
  note: string;
}

/** The other methods return nothing. */
interface Results {
  solve: Solution;
  analyse: Analysis;
  review: Review;
  regions: RegionMap[];
  heat: HeatMap;
  worst: Record<Ratio, ExplainedWorst>;
  values: Value[];
  certify: Proof;
  /** One for a certificate, several for a ZIP of them, and none for any other file. */
  checkCertificate: CheckedFile[];
  searchStart: Case;
  traceCurve: Curve;

  statements: Statement[];
  demonstrate: Demonstration;
  startUp: {
    draft: Draft | null;
    comparison: Draft<ComparisonContent> | null;
    problem: LibraryProblem | null;
    /** Of the draft's case, or of the first session's if there is no draft. */
    analysis: Analysis | null;
    /** Each as JSON. */
    preferences: Record<string, string>;
  };
  /** Where the old file went, if there was one. */
  recoverLibrary: string | null;
  libraryProblem: LibraryProblem | null;
  leftDrafts: LeftDraft[];
  holdsRevision: boolean;

  saveSession: Session;
  getSession: Session;
  listSessions: SessionPage;
  listTags: { tag: string; count: number }[];
  plotSessions: SessionCloud;
  /** How many sessions lacked something. */
  measureSessions: number;
  /** Whether any session is an answer to a worksheet. */
  holdsAnswers: boolean;
  markAnswers: MarkTable;
  /** The ids of the sessions that have changed. */
  tagSessions: string[];
  matchSessions: string[];
  saveComparison: Comparison;
  getComparison: Comparison;
  listComparisons: Comparison[];
  listDeleted: DeletedPage;

  startJob: Job & Activity;
  listJobs: (Job & Activity)[];

  /** The worst-case ratios of each of the next shapes. */
  sweepValues: Float32Array;
  sweptShape: SweptShape | null;
  /** Of the next shapes alone. */
  checkSweep: FormulaCheck;
  /** `reached` is null while no shape beats the given one. */
  climb: { done: boolean; reached: { shape: Polygon; start: Point; value: number } | null };
  /** `found` is null until the search has ended. */
  refute: { fraction: number; found: Refutation | null };

  upload: string;
  takeOfferedFiles: Upload[];
  /** Null unless the file holds just one session or one comparison. */
  openDocument: OpenedDocument | null;
  saveDocument: DocumentFile;
  recentFiles: RecentFile[];
  uploadRecentFile: Upload;
  /** None, unless the file is a workbook. */
  listSheets: SheetName[];
  previewImport: ImportPreview;
  commitImport: ImportResult;
  /** The file, and what the user should know of it. */
  drawFigure: { content: string | Uint8Array; notes: string[] };
  page: string;
  statementPage: string;
  operationProgress: number | null;
}

export type Method = keyof typeof REQUESTS;
export type Params<M extends Method> = z.infer<(typeof REQUESTS)[M]>;
/** The methods whose requests are operations. */
export type LongMethod = { [M in Method]: "operation" extends keyof Params<M> ? M : never }[Method];
// biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit.
export type Result<M extends Method> = M extends keyof Results ? Results[M] : void;
export type Api = { [M in Method]: (params: Params<M>) => Result<M> | Promise<Result<M>> };

export interface SavedFile {
  id: number;
  name: string;
  /** For a .trivisit file that the host can write again. */
  file?: DocumentFile;
}

/** What a host may tell the page, besides a command from its menus. */
export type HostEvent = "file-offered" | "left-full-screen";

/** What a host gives the renderer. */
export interface Bridge {
  /** The reply may come packed. */
  call(method: Method, params: unknown): Promise<Reply | Uint8Array>;
  /** Asks where to save and writes the file. False if the user cancels. */
  save(request: SaveRequest): Promise<Reply<SavedFile | false>>;
  /** Shows a saved file in its folder, in a host that can. */
  reveal?(id: number): Promise<void>;
  /** Makes an upload of a .trivisit file where it lies, so that it can be saved there. Null if it is not on the disk. */
  adopt?(file: unknown): Promise<Upload | null>;
  onCommand(listener: (command: Command | HostEvent) => void): void;
}
