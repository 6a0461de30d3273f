import { FolderInput } from "lucide-preact";
import type { JSX } from "preact";
import { contentOf } from "../../../shared/documents/session.ts";
import { InputError } from "../../../shared/errors.ts";
import { formatCount } from "../../../shared/notation/format.ts";
import { buildChart } from "../../../shared/scene/charts/plot.ts";
import { chartOn } from "../../../shared/scene/charts/sheet.ts";
import { Button, Segmented } from "../../controls/buttons.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { setter } from "../../host/follow.ts";
import { lastImport, libraryVersion, shelf, showShelf } from "../../state/library.ts";
import { NoticeList } from "../../state/NoticeList.tsx";
import { loadDeck } from "../../state/slides.ts";
import type { AppScreen, Subject } from "../../state/subject.ts";
import { requestCommand, showScreen } from "../../state/window.ts";
import { ComparisonCard, SessionCard } from "./cards.tsx";
import { gestures, picture, plot, startChart } from "./chart.ts";
import { Deleted, DeletedSearch } from "./Deleted.tsx";
import { Empty } from "./Empty.tsx";
import { Filters, Ranges } from "./Filters.tsx";
import { Marks } from "./Marks.tsx";
import {
  changeQuery,
  comparisons,
  DISPLAYS,
  deleted,
  display,
  filter,
  holdsAnswers,
  marks,
  measuring,
  NO_FILTER,
  page,
  query,
  shownQuantities,
  showsMarks,
  tags,
} from "./model.ts";
import { SelectionBar } from "./SelectionBar.tsx";
import { SessionChart } from "./SessionChart.tsx";
import { ColumnChoice, SessionTable } from "./SessionTable.tsx";
import { dropDeleted, fetchSelected, matchingSelection, selected, selectedCases, shownSelection } from "./selection.ts";

function Sessions(): JSX.Element | null {
  if (showsMarks.value) return <Marks />;
  if (!page.answer.value) return null;
  const { rows, total } = page.answer.value;
  const { offset, ranges } = query.value;
  // A range is typed in the table or over the chart, which must not go away while a half-typed range matches nothing.
  if (total === 0 && !(ranges?.length && display.value !== "Cards")) {
    return filter.value ? (
      <Empty title="No session matches">
        <Button onClick={() => changeQuery(NO_FILTER)}>Show all sessions</Button>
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
  if (display.value === "Chart") return <SessionChart />;
  if (display.value === "Table") return <SessionTable rows={rows} />;
  return (
    <ul key={offset} class="cards" aria-label="Sessions" aria-busy={page.busy}>
      {rows.map((row) => (
        <SessionCard key={row.session.id} {...row} />
      ))}
    </ul>
  );
}

function Comparisons(): JSX.Element | null {
  const all = comparisons.answer.value;
  if (all?.length === 0) {
    return (
      <Empty title="No comparisons yet">
        <p>Gather some cases on the Compare screen, and save them there.</p>
        <Button primary onClick={() => showScreen("compare")}>
          Go to Compare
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
        {shelf.value === "sessions" && display.value === "Table" && <ColumnChoice />}
        {shelf.value === "deleted" && <DeletedSearch />}
        <span class="spacer" />
        {shelf.value === "sessions" && (
          <Segmented
            label="Show as"
            value={display.value}
            options={DISPLAYS.filter((name) => name !== "Marks" || holdsAnswers.answer.value).map((name) => [
              name,
              name,
            ])}
            onChange={setter(display)}
          />
        )}
        <Button icon={FolderInput} onClick={() => requestCommand("import")}>
          Import…
        </Button>
      </div>
      <Failure of={listing} />
      <Failure of={measuring} />
      <List />
      <NoticeList />
      {shelf.value === "sessions" && <Ranges />}
      {shelf.value === "sessions" && !showsMarks.value && <SelectionBar />}
    </main>
  );
}

const marksSubject = (): Subject => ({
  name: "Marks",
  included: "The marks on show: the loss of each latest answer, in per cent.",
  csv: { kind: "marks", format: "csv", filter: filter.value ?? NO_FILTER },
});

/** The selected sessions that are shown, or else those that the filter lets through, or else all. */
function subject(): Subject {
  if (showsMarks.value) return marksSubject();
  const onSessions = shelf.value === "sessions";
  const [ids, narrowed] = [onSessions ? shownSelection.value : [], (onSessions && filter.value) || undefined];
  const count = ids.length || (narrowed && page.answer.value?.total);
  const shown = plot.value;
  const quantities = onSessions && shownQuantities.value.length > 0 ? shownQuantities.value : undefined;
  return {
    name: count === undefined ? "All sessions" : formatCount(count, "session"),
    included:
      ids.length > 0
        ? `The selected sessions${narrowed ? " that match the filter" : ""}.`
        : narrowed
          ? "The sessions that match the filter."
          : "Every session, and in JSON every comparison. Sweeps and searches are left out.",
    offersEverything: true,
    cases: selectedCases,
    picture: shown
      ? {
          size: picture.size.value,
          gestures,
          subject: { kind: "plot", plot: shown },
          figureFor: async (sheet) => chartOn(sheet, (surface) => buildChart(shown, surface), shown.note),
        }
      : undefined,
    data: (format) => ({
      kind: "sessions",
      format,
      ids: ids.length > 0 ? ids : null,
      filter: narrowed,
      shown: quantities,
    }),
  };
}

const MOST_SLIDES = 500;

/** The selected sessions, or else those that are listed. */
async function loadSlides(): Promise<void> {
  const listed = page.answer.value?.rows.map(({ session }) => session) ?? [];
  const sessions = selected.value.size > 0 ? await fetchSelected(MOST_SLIDES) : listed;
  if (sessions.length === 0) throw new InputError("There are no sessions here to present.");
  loadDeck(sessions.map(contentOf));
}

/** Lists the newest sessions with no filter, so that what was imported can be seen. */
function showImported({ areAnswers }: { areAnswers: boolean }): void {
  changeQuery({ ...NO_FILTER, sort: "recent", descending: true });
  if (areAnswers) display.value = "Marks";
  else if (display.value === "Marks") display.value = "Table";
}

export const LIBRARY: AppScreen = {
  View: Library,
  placesNotices: true,
  beforePresenting: loadSlides,
  beforeExport: () => dropDeleted().then(matchingSelection.settled),
  start() {
    for (const part of [page, tags, holdsAnswers, marks, measuring, matchingSelection, comparisons, deleted])
      part.start();
    startChart();
    libraryVersion.subscribe(dropDeleted);
    lastImport.subscribe((imported) => imported && showImported(imported));
  },
  subject,
};
