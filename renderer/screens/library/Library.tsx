import { ArrowDown, ArrowUp, ChevronLeft, ChevronRight, Columns3, FolderInput, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { LIMITS } from "../../../shared/documents/session.ts";
import { formatCount, shorten } from "../../../shared/notation/format.ts";
import { TRIANGLE_RATIOS } from "../../../shared/problem/triangle-only.ts";
import { Button, IconButton, Segmented } from "../../controls/buttons.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { Check, Choice } from "../../controls/fields.tsx";
import { compareSessions } from "../../state/comparison.ts";
import { shelf, showShelf } from "../../state/library.ts";
import { NoticeList } from "../../state/NoticeList.tsx";
import type { AppScreen, Subject } from "../../state/subject.ts";
import { requestCommand, showScreen } from "../../state/window.ts";
import { ComparisonCard, SessionCard } from "./cards.tsx";
import { Deleted } from "./Deleted.tsx";
import { Empty } from "./Empty.tsx";
import {
  changeQuery,
  comparisons,
  deleted,
  deleteShownSelection,
  fetchSelected,
  filter,
  matchingSelection,
  PAGE_SIZE,
  page,
  query,
  select,
  selected,
  shownSelection,
} from "./model.ts";
import { loadSlides } from "./Slides.tsx";

const SORTS = [
  ["recent", "Last saved"],
  ["name", "Name"],
  ["angle", "Largest angle"],
  ["R1", "R1"],
  ...TRIANGLE_RATIOS.map((ratio) => [ratio, ratio] as const),
] as const;

function Filters(): JSX.Element {
  const { search, tag, sort, descending } = query.value;
  const tags =
    page.answer.value?.tags.map((found) => [found.tag, `${shorten(found.tag, 30)} (${found.count})`] as const) ?? [];
  return (
    <>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search names, notes and tags"
        maxLength={LIMITS.name}
        value={search}
        onInput={({ currentTarget }) => changeQuery({ search: currentTarget.value })}
      />
      <Choice
        bare
        label="Tag"
        value={tag}
        options={[[null, "All tags"], ...tags]}
        onChange={(chosen) => changeQuery({ tag: chosen })}
      />
      <Choice
        bare
        label="Sort by"
        value={sort}
        options={SORTS}
        onChange={(chosen) => changeQuery({ sort: chosen, descending: chosen !== "name" })}
      />
      <IconButton
        icon={descending ? ArrowDown : ArrowUp}
        label={descending ? "Descending: reverse" : "Ascending: reverse"}
        onClick={() => changeQuery({ descending: !descending })}
      />
    </>
  );
}

function Sessions(): JSX.Element | null {
  if (!page.answer.value) return null;
  const { rows, total } = page.answer.value;
  const { search, tag, offset } = query.value;
  if (total === 0) {
    return search || tag ? (
      <Empty title="No session matches">
        <Button onClick={() => changeQuery({ search: "", tag: null })}>Show all sessions</Button>
      </Empty>
    ) : (
      <Empty title="No sessions yet">
        <p>
          Save a case from Explore, or bring in a table of cases: choose a file, drop one here, or paste cells from a
          spreadsheet.
        </p>
        <p class="quiet">
          A table needs the columns ax, ay, bx, by, cx, cy; or side_a, side_b, side_c; or angle_b, angle_c; or, for
          polygons too, vertices.
        </p>
        <Button primary onClick={() => showScreen("explore")}>
          Go to Explore
        </Button>
      </Empty>
    );
  }
  return (
    <ul key={offset} class="cards" aria-label="Sessions" aria-busy={page.busy}>
      {rows.map((row) => (
        <SessionCard key={row.session.id} {...row} />
      ))}
    </ul>
  );
}

function SelectionBar(): JSX.Element | null {
  const { rows = [], total = 0 } = page.answer.value ?? {};
  const { offset } = query.value;
  const ids = rows.map(({ session }) => session.id);
  const picked = [...selected.value];
  if (total === 0 && picked.length === 0) return null;
  const hidden = matchingSelection.fresh.value ? picked.length - shownSelection.value.length : 0;
  const comparable = picked.length >= 2 && picked.length <= LIMITS.compared;
  return (
    <div class="toolbar foot">
      <Check checked={total > 0 && ids.every((id) => selected.value.has(id))} onChange={(on) => select(ids, on)}>
        Select page
      </Check>
      <Button
        icon={Columns3}
        primary={comparable}
        disabled={!comparable}
        onClick={() => fetchSelected().then(compareSessions)}
      >
        Compare
      </Button>
      {picked.length > 0 && (
        <Button icon={Trash2} disabled={hidden === picked.length} onClick={deleteShownSelection}>
          Delete
        </Button>
      )}
      {picked.length > 0 && <Button onClick={() => select(picked, false)}>Clear</Button>}
      <span class="quiet" role="status">
        {picked.length > 0 && `${picked.length} selected. `}
        {hidden > 0 && `The filter hides ${hidden} of them, which Delete and Export leave out. `}
        {!comparable && hidden === 0 && "Select two to six to compare."}
      </span>
      <span class="spacer" />
      <span class="quiet">
        {total > PAGE_SIZE && `${offset + 1}–${offset + rows.length} of `}
        {formatCount(total, "session")}
      </span>
      {total > PAGE_SIZE && (
        <IconButton
          icon={ChevronLeft}
          label="Previous page"
          disabled={offset === 0}
          onClick={() => changeQuery({ offset: offset - PAGE_SIZE })}
        />
      )}
      {total > PAGE_SIZE && (
        <IconButton
          icon={ChevronRight}
          label="Next page"
          disabled={offset + PAGE_SIZE >= total}
          onClick={() => changeQuery({ offset: offset + PAGE_SIZE })}
        />
      )}
    </div>
  );
}

function Comparisons(): JSX.Element | null {
  const all = comparisons.answer.value;
  if (all?.length === 0) {
    return (
      <Empty title="No comparisons yet">
        <p>Select two to six sessions, press Compare, and then Save.</p>
        <Button primary onClick={() => showShelf("sessions")}>
          Go to the sessions
        </Button>
      </Empty>
    );
  }
  return (
    all && (
      <ul class="cards" aria-label="Comparisons">
        {all.map((one) => (
          <ComparisonCard key={one.id} comparison={one} />
        ))}
      </ul>
    )
  );
}

const SHELVES = {
  sessions: { List: Sessions, listing: page },
  comparisons: { List: Comparisons, listing: comparisons },
  deleted: { List: Deleted, listing: deleted },
};

function Library(): JSX.Element {
  const { List, listing } = SHELVES[shelf.value];
  return (
    <main class="library" aria-label="Library">
      <div class="toolbar">
        <Segmented
          label="Show"
          value={shelf.value}
          options={[
            ["sessions", "Sessions"],
            ["comparisons", "Comparisons"],
            ["deleted", "Recently deleted"],
          ]}
          onChange={showShelf}
        />
        {shelf.value === "sessions" && <Filters />}
        <span class="spacer" />
        <Button icon={FolderInput} onClick={() => requestCommand("import")}>
          Import…
        </Button>
      </div>
      <Failure of={listing} />
      <List />
      <NoticeList />
      {shelf.value === "sessions" && <SelectionBar />}
    </main>
  );
}

/** The selected sessions that are shown, or else those that the filter lets through, or else all. */
function subject(): Subject {
  const onSessions = shelf.value === "sessions";
  const [ids, narrowed] = [onSessions ? shownSelection.value : [], (onSessions && filter.value) || undefined];
  const count = ids.length || (narrowed && page.answer.value?.total);
  return {
    name: count === undefined ? "All sessions" : formatCount(count, "session"),
    included:
      ids.length > 0
        ? `The selected sessions${narrowed ? " that match the filter" : ""}.`
        : narrowed
          ? "The sessions that match the filter."
          : "Every session, and in JSON every comparison. Sweeps and searches are left out.",
    offersEverything: true,
    data: (format) => ({ kind: "sessions", format, ids: ids.length > 0 ? ids : null, filter: narrowed }),
  };
}

export const LIBRARY: AppScreen = {
  View: Library,
  placesNotices: true,
  beforePresenting: loadSlides,
  start() {
    for (const part of [page, matchingSelection, comparisons, deleted]) part.start();
  },
  subject,
};
