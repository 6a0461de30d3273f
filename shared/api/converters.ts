// Which requests and replies hold shapes, and where. A method that is not listed has none.
import { COMPARISON, RECIPE, SESSION, WITH_CONTENT } from "../documents/public-records.ts";
import {
  ANALYSIS,
  CASE,
  type Converter,
  DEMONSTRATION,
  each,
  HEAT_MAP,
  holding,
  REGION_MAP,
  SOLUTION,
  STATEMENT,
} from "../problem/public-names.ts";
import type { Method } from "./contract.ts";

/** Only the methods for searches rename a witness's shape. It is stored and exported as `shape`. */
const SEARCH_STATUS = holding({ entries: each(holding({ best: CASE })), leading: each(CASE) });

const CONVERTERS: Partial<Record<Method, { request?: Converter; reply?: Converter }>> = {
  solve: { request: CASE, reply: SOLUTION },
  analyse: { request: CASE, reply: ANALYSIS },
  review: { request: CASE },
  regions: { request: CASE, reply: each(REGION_MAP) },
  heat: { request: CASE, reply: HEAT_MAP },
  worst: { request: CASE },
  values: { request: CASE },
  certify: { request: CASE, reply: CASE },
  checkCertificate: { reply: CASE },
  searchStart: { request: CASE, reply: CASE },
  climb: { request: CASE, reply: holding({ reached: CASE }) },
  statements: { reply: each(STATEMENT) },
  demonstrate: { reply: DEMONSTRATION },
  startUp: { reply: holding({ draft: WITH_CONTENT, comparison: WITH_CONTENT, analysis: ANALYSIS }) },
  keepDraft: { request: WITH_CONTENT },
  keepComparison: { request: WITH_CONTENT },
  leftDrafts: { reply: each(holding({ draft: WITH_CONTENT })) },
  pendingSaves: { reply: each(holding({ save: WITH_CONTENT })) },
  saveSession: { request: WITH_CONTENT, reply: SESSION },
  getSession: { reply: SESSION },
  listSessions: { reply: holding({ rows: each(holding({ session: SESSION, solution: SOLUTION })) }) },
  saveComparison: { request: WITH_CONTENT, reply: COMPARISON },
  listComparisons: { reply: each(COMPARISON) },
  startSearch: { reply: SEARCH_STATUS },
  listSearches: { reply: each(SEARCH_STATUS) },
  previewImport: { reply: holding({ sample: each(SESSION) }) },
  page: { request: WITH_CONTENT },
  worksheet: { request: WITH_CONTENT },
  openDocument: { reply: WITH_CONTENT },
  saveDocument: { request: WITH_CONTENT },
  comparisonPage: { request: WITH_CONTENT },
  drawFigure: { request: holding({ recipe: RECIPE }) },
};

const UNCHANGED: Converter = { toPublic: (value) => value as never, fromPublic: (value) => value as never };

export const requestOf = (method: Method): Converter => CONVERTERS[method]?.request ?? UNCHANGED;
export const replyOf = (method: Method): Converter => CONVERTERS[method]?.reply ?? UNCHANGED;

export const SAVE_FILE = holding({ content: WITH_CONTENT });
