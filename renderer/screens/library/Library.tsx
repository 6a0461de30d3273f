import { ArrowDown, ArrowUp, ChevronLeft, ChevronRight, Columns3, FolderInput, Trash2 } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { LIMITS } from "../../../shared/documents/session.ts";
import { formatCount, shorten } from "../../../shared/notation/format.ts";
import { TRIANGLE_RATIOS } from "../../../shared/problem/triangle-only.ts";
import { Button, IconButton, Segmented } from "../../controls/buttons.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { Check, Choice } from "../../controls/fields.tsx";
import { compareSessions } from "../../state/comparison.ts";
import { shelf, showShelf } from "../../state/library.ts";
import type { AppScreen } from "../../state/subject.ts";
import { requestCommand, showScreen } from "../../state/window.ts";
import { ComparisonCard, SessionCard } from "./cards.tsx";
import {
  changeQuery,
  comparisons,
  deleteSessions,
  fetchSelected,
  PAGE_SIZE,
  page,
  query,
  select,
  selected,
} from "./model.ts";
import { loadSlides } from "./Slides.tsx";

const SORTS = [
  ["recent", "Last saved"],
  ["name", "Name"],
  ["angle", "Largest angle"],
  ["R1", "R1"],
  ...TRIANGLE_RATIOS.map((ratio) => [ratio, ratio] as const),
] as const;

const Empty = ({ title, children }: { title: string; children: ComponentChildren }): JSX.Element => (
  <div class="empty">
    <h2>{title}</h2>
    {children}
  </div>
);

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
  if (total === 0 && selected.value.size === 0) {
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
  const ids = rows.map(({ session }) => session.id);
  const picked = [...selected.value];
  const comparable = picked.length >= 2 && picked.length <= LIMITS.compared;
  return (
    <>
      <ul key={offset} class="cards" aria-label="Sessions" aria-busy={page.busy}>
        {rows.map((row) => (
          <SessionCard key={row.session.id} {...row} />
        ))}
      </ul>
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
          <Button icon={Trash2} onClick={() => deleteSessions(picked)}>
            Delete
          </Button>
        )}
        {picked.length > 0 && <Button onClick={() => select(picked, false)}>Clear</Button>}
        <span class="quiet" role="status">
          {picked.length > 0 && `${picked.length} selected. `}
          {!comparable && "Select two to six to compare."}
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
    </>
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

function Library(): JSX.Element {
  return (
    <main class="library" aria-label="Library">
      <div class="toolbar">
        <Segmented
          label="Show"
          value={shelf.value}
          options={[
            ["sessions", "Sessions"],
            ["comparisons", "Comparisons"],
          ]}
          onChange={showShelf}
        />
        {shelf.value === "sessions" && <Filters />}
        <span class="spacer" />
        <Button icon={FolderInput} onClick={() => requestCommand("import")}>
          Import…
        </Button>
      </div>
      <Failure of={shelf.value === "sessions" ? page : comparisons} />
      {shelf.value === "sessions" ? <Sessions /> : <Comparisons />}
    </main>
  );
}

export const LIBRARY: AppScreen = {
  View: Library,
  beforePresenting: loadSlides,
  start() {
    for (const part of [page, comparisons]) part.start();
  },
  subject() {
    const ids = [...selected.value];
    return {
      name: ids.length > 0 ? formatCount(ids.length, "session") : "All sessions",
      data: (format) => ({ kind: "sessions", format, ids: ids.length > 0 ? ids : null }),
    };
  },
};
