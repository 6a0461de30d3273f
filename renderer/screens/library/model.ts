// The Library screen's lists, and how they are shown.

import { computed, signal } from "@preact/signals";
import type { Params, SessionFilter } from "../../../shared/api/contract.ts";
import { contentOf, copyName, type Session } from "../../../shared/documents/session.ts";
import {
  CASE_QUANTITIES,
  type CaseQuantity,
  readQuantity,
  usualPartsOf,
} from "../../../shared/problem/case-quantities.ts";
import { call, callUntil } from "../../host/api.ts";
import { follow, setter } from "../../host/follow.ts";
import { preference } from "../../host/preferences.ts";
import { libraryVersion, refreshLibrary, shelf } from "../../state/library.ts";
import { screen } from "../../state/window.ts";

export const PAGE_SIZE = 60;
export const DISPLAYS = ["Cards", "Table", "Chart", "Marks"] as const;

const areQuantities = (list: readonly CaseQuantity[]): boolean => list.every((one) => readQuantity(one) === one);

export const display = preference<(typeof DISPLAYS)[number]>("library display", "Cards", (one) =>
  DISPLAYS.includes(one),
);
export const columns = preference<CaseQuantity[]>(
  "library columns",
  ["largest-angle", "smallest-angle", "R1", "R1/R3", "worst:R1/R3", "worst:R1/R2"],
  areQuantities,
);
/** The chart's quantities, across and up. */
export const axes = preference<[CaseQuantity, CaseQuantity]>(
  "library axes",
  ["largest-angle", "worst:R1/R3"],
  (list) => list.length === 2 && areQuantities(list),
);

export const shownQuantities = computed(
  () => ({ Cards: [], Table: columns.value, Chart: [...new Set(axes.value)], Marks: [] })[display.value],
);

export type Query = Pick<Params<"listSessions">, "sort" | "descending" | "offset"> &
  Required<Omit<SessionFilter, "rules">> &
  Pick<SessionFilter, "rules">;

export const NO_FILTER = { search: "", tag: null, ranges: [], rules: undefined } satisfies SessionFilter;
export const query = signal<Query>({ ...NO_FILTER, sort: "recent", descending: true, offset: 0 });

export function changeQuery(change: Partial<Query>): void {
  query.value = { ...query.value, offset: 0, ...change };
}

/** Null while every session is listed. */
export const filter = computed(() => {
  const { search, tag, ranges = [], rules } = query.value;
  return search.trim() || tag !== null || ranges.length > 0 || rules ? { search, tag, ranges, rules } : null;
});

const isOpen = computed(() => screen.value === "library");
export const showsSessions = computed(() => isOpen.value && shelf.value === "sessions");

/** Goes up as the values that the library lacked come in. */
const measurements = signal(0);
/** Changes whenever the sessions or their values may have. */
export const version = computed(() => [libraryVersion.value, measurements.value].join());

const request = computed(() => ({
  ...query.value,
  limit: PAGE_SIZE,
  quantities: display.value === "Table" ? columns.value : undefined,
}));

export const page = follow(
  () => (isOpen.value ? { asked: request.value, version: version.value } : null),
  async ({ asked }) => {
    const found = await call("listSessions", asked);
    // Deleting may have emptied the last page.
    if (asked === request.value && found.rows.length === 0 && asked.offset > 0)
      changeQuery({ offset: Math.max(0, asked.offset - PAGE_SIZE) });
    return found;
  },
);

export const tags = follow(
  () => (isOpen.value ? libraryVersion.value : null),
  async (asked) => {
    // The sessions come first, since the user is waiting for them.
    await page.settled().catch(() => null);
    const found = await call("listTags", {});
    const { tag } = query.value;
    if (asked === libraryVersion.value && tag !== null && !found.some((one) => one.tag === tag))
      changeQuery({ tag: null });
    return found;
  },
);

/** The fraction that is done of the values that the library lacks. Null unless they are keeping the user waiting. */
export const measured = signal<number | null>(null);

export const measuring = follow(
  () => {
    const { sort, ranges = [] } = query.value;
    const sorted = sort === "recent" || sort === "name" ? [] : [sort];
    const used = [...shownQuantities.value, ...sorted, ...ranges.map(({ quantity }) => quantity)].flatMap(usualPartsOf);
    const quantities = CASE_QUANTITIES.filter((quantity) => used.includes(quantity));
    return showsSessions.value && quantities.length > 0 ? { quantities, version: libraryVersion.value } : null;
  },
  async ({ quantities }, stop) => {
    function onProgress(fraction: number | null): void {
      if (fraction === null) return;
      measured.value = fraction;
      measurements.value++;
    }
    try {
      if (await callUntil(stop, "measureSessions", { quantities }, onProgress)) measurements.value++;
    } finally {
      setter(measured)(null);
    }
  },
  { background: true },
);

/** Marks are offered only while the library holds answers to a worksheet. */
export const holdsAnswers = follow(
  () => (isOpen.value ? libraryVersion.value : null),
  async (asked) => {
    const found = await call("holdsAnswers", {});
    if (!found && asked === libraryVersion.value && display.value === "Marks") display.value = "Table";
    return found;
  },
);

export const showsMarks = computed(() => showsSessions.value && display.value === "Marks");

export const marks = follow(
  () => (showsMarks.value ? { asked: filter.value ?? NO_FILTER, version: version.value } : null),
  ({ asked }, stop) => callUntil(stop, "markAnswers", asked),
);

/** What Recently deleted lists. The numbers grow when the user asks for more. */
export const deletedQuery = signal<Required<Params<"listDeleted">>>({
  offset: 0,
  limit: PAGE_SIZE,
  search: "",
  listed: {},
});

export function changeDeletedQuery(change: Partial<Params<"listDeleted">>): void {
  deletedQuery.value = { ...deletedQuery.value, ...change };
}

export const deleted = follow(
  () =>
    isOpen.value && shelf.value === "deleted" ? { asked: deletedQuery.value, version: libraryVersion.value } : null,
  ({ asked }) => call("listDeleted", asked),
);

export const comparisons = follow(
  () => (isOpen.value ? libraryVersion.value : null),
  () => call("listComparisons", {}),
);

export async function duplicateSession(session: Session): Promise<void> {
  await call("saveSession", { id: null, content: { ...contentOf(session), name: copyName(session.name) } });
  refreshLibrary();
}
