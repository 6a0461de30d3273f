import { Copy, Pencil, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { type Comparison, letterOf, SCALES } from "../../../shared/documents/comparison.ts";
import { rulesNote, rulesOfCases } from "../../../shared/documents/rules-text.ts";
import type { Session } from "../../../shared/documents/session.ts";
import { isObtuse, isTriangle } from "../../../shared/geometry/triangle.ts";
import { formatCount, formatNumber, formatShape, shorten } from "../../../shared/notation/format.ts";
import { justCase } from "../../../shared/problem/case.ts";
import { type Quantity, ratioName } from "../../../shared/problem/quantities.ts";
import { loneRoute, quantityOf, type Solution } from "../../../shared/problem/results.ts";
import { Altered } from "../../controls/Altered.tsx";
import { IconButton } from "../../controls/buttons.tsx";
import { NoteText } from "../../controls/Notes.tsx";
import { QuantitySymbol } from "../../controls/symbols.tsx";
import { Thumbnail } from "../../controls/Thumbnail.tsx";
import { removeWithUndo } from "../../state/library.ts";
import { openSavedComparison, openSession } from "../../state/opening.tsx";
import { askToEditStored } from "./details.ts";
import { changeQuery, duplicateSession } from "./model.ts";
import { deleteSessions, pick, selected, tick } from "./selection.ts";

let dates: Intl.DateTimeFormat | undefined;

/** The formatter is kept, since making one takes longer than a row of the table does. */
export function dateOf(time: string): string {
  dates ??= new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });
  return dates.format(new Date(time));
}

/** The quantities that a card shows. For a triangle they are all six. */
const summaryOf = (edges: number): Quantity[] => [
  "R1",
  "R2",
  `R${edges}`,
  ratioName(1, edges),
  ratioName(2, edges),
  "R1/R2",
];

/** A ratio has no value where the makespans are 0. */
const valueText = (value: number): string => (Number.isNaN(value) ? "–" : formatNumber(value, 4));

const RulesLine = ({ text }: { text: string }): JSX.Element | null =>
  text ? (
    <small class="which-rules clipped" title={text}>
      {text}
    </small>
  ) : null;

export function SessionCard({ session, solution }: { session: Session; solution: Solution }): JSX.Element {
  const { id, name, notes, tags, shape, updatedAt } = session;
  const [picked, short] = [selected.value.has(id), shorten(name, 60)];
  return (
    <li class="card" data-picked={picked}>
      <input type="checkbox" aria-label={`Select ${short}`} checked={picked} onClick={(event) => tick(id, event)} />
      <button
        type="button"
        class="entry card-face"
        title={shorten([name, notes].join("\n").trim(), 600)}
        onClick={(event) => (event.shiftKey || event.ctrlKey || event.metaKey ? pick(id, event) : openSession(id))}
      >
        <span class="unseen">Open </span>
        <Thumbnail {...justCase(session)} routes={[loneRoute(solution).path]} />
        <span>
          <b>{shorten(name, 160)}</b>
          <small>
            {formatShape(session.shape)}
            {isTriangle(shape) && isObtuse(shape) && ", obtuse"}
          </small>
          <RulesLine text={rulesNote(session.rules)} />
          {notes && (
            <small class="clipped">
              <NoteText text={notes} most={80} />
            </small>
          )}
          <Altered answer={session} />
        </span>
      </button>
      <dl>
        {summaryOf(solution.fleets.length).map((quantity) => (
          <div key={quantity}>
            <dt>
              <QuantitySymbol of={quantity} />
            </dt>
            <dd>{valueText(quantityOf(solution, quantity))}</dd>
          </div>
        ))}
      </dl>
      <footer>
        <span class="tags">
          {tags.length === 0 && <small>{dateOf(updatedAt)}</small>}
          {tags.map((tag) => (
            <button
              type="button"
              key={tag}
              class="tag"
              title={`Show only “${tag}”`}
              onClick={() => changeQuery({ tag })}
            >
              {shorten(tag, 20)}
            </button>
          ))}
        </span>
        <IconButton icon={Pencil} label={`Rename or edit ${short}`} onClick={() => askToEditStored(id)} />
        <IconButton icon={Copy} label={`Duplicate ${short}`} onClick={() => duplicateSession(session)} />
        <IconButton icon={Trash2} label={`Delete ${short}`} onClick={() => deleteSessions([id])} />
      </footer>
    </li>
  );
}

export function ComparisonCard({ comparison }: { comparison: Comparison }): JSX.Element {
  const { id, updatedAt, ...content } = comparison;
  const short = shorten(content.name, 60);
  return (
    <li class="card">
      <button
        type="button"
        class="entry card-face stacked"
        title={content.name}
        onClick={() => openSavedComparison(comparison)}
      >
        <span class="unseen">Open </span>
        <span class="thumbnails">
          {content.cases.slice(0, 6).map((one, i) => (
            <Thumbnail key={i} {...one} />
          ))}
        </span>
        <span>
          <b>{shorten(content.name, 160)}</b>
          <small>
            {formatCount(content.cases.length, "case")}, {SCALES[content.scale].toLowerCase()}
          </small>
          <RulesLine text={rulesOfCases(content.cases.map(({ rules }, i) => ({ letter: letterOf(i), rules })))} />
          {content.notes && (
            <small class="clipped">
              <NoteText text={content.notes} most={80} />
            </small>
          )}
        </span>
      </button>
      <footer>
        <span class="tags">
          <small>{dateOf(updatedAt)}</small>
        </span>
        <IconButton
          icon={Trash2}
          label={`Delete ${short}`}
          onClick={() => removeWithUndo({ kind: "comparisons", ids: [id] }, "Deleted the comparison.")}
        />
      </footer>
    </li>
  );
}
