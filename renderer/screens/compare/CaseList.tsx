// The list of compared cases, and the ways to add one.

import { Copy, GripVertical, Plus, SquareArrowOutUpRight, X } from "lucide-preact";
import type { JSX, TargetedEvent, TargetedKeyboardEvent, TargetedPointerEvent } from "preact";
import { letterOf, withSharedView } from "../../../shared/documents/comparison.ts";
import { LIMITS, type SessionContent } from "../../../shared/documents/session.ts";
import { titleOfStart } from "../../../shared/documents/start-names.ts";
import { LAYERS } from "../../../shared/documents/view.ts";
import { SHAPE_PRESETS } from "../../../shared/geometry/polygon-presets.ts";
import { fleetTitle } from "../../../shared/notation/format.ts";
import { shownAttempt } from "../../../shared/problem/case.ts";
import { isSearched, titleOf } from "../../../shared/problem/case-quantities.ts";
import { shownQuestion } from "../../../shared/problem/question.ts";
import { Button, IconButton, useIcon } from "../../controls/buttons.tsx";
import { Popover } from "../../controls/Popover.tsx";
import { Thumbnail } from "../../controls/Thumbnail.tsx";
import { ARROWS } from "../../stage/gestures.ts";
import { compared, comparedView, replaceCase } from "../../state/comparison.ts";
import { exploreComparedCase } from "../../state/explored-case.ts";
import { showShelf } from "../../state/library.ts";
import { caseColour } from "./CompareStage.tsx";
import { chosenCase } from "./dragging.ts";
import { addShape, duplicateCase, moveCase, removeCase } from "./editing.ts";
import { lighting } from "./model.ts";

function dragRow(from: number, { currentTarget }: TargetedPointerEvent<HTMLElement>): void {
  const rows = [...(currentTarget.closest("ol")?.children ?? [])];
  const stop = new AbortController();
  let index = from;
  function follow({ clientY }: PointerEvent): void {
    const under = rows.findIndex((row) => clientY < row.getBoundingClientRect().bottom);
    const to = under < 0 ? rows.length - 1 : under;
    moveCase(index, to, stop);
    index = to;
  }
  addEventListener("pointermove", follow, { signal: stop.signal });
  for (const type of ["pointerup", "pointercancel"])
    addEventListener(type, () => stop.abort(), { signal: stop.signal });
}

function stepRow(index: number, event: TargetedKeyboardEvent<HTMLElement>): void {
  const to = index + (ARROWS[event.key]?.[1] ?? 0);
  const grip = event.currentTarget.closest("ol")?.children[to]?.querySelector<HTMLElement>(".grip");
  if (to === index || !grip) return;
  event.preventDefault();
  moveCase(index, to);
  grip.focus();
}

/** What a case's slide and exercise show that is its own, or nothing if they show it as the comparison does. */
function ownViewOf(one: SessionContent): string {
  const { shared, robots, race, rival, layers, heat } = one.view;
  const [own, ask] = [shownAttempt(one), shownQuestion(one)?.ask];
  const asked = own
    ? `routes for ${fleetTitle(own.routes.length)}`
    : ask && (isSearched(ask) ? titleOfStart(ask) : titleOf(ask));
  const fleets = robots !== "all" ? fleetTitle(robots) : race ? `Race of ${race.join(", ")}` : "Race";
  const parts = [
    asked ? `Question: ${asked}` : !shared && (rival ? `Beside ${rival}` : fleets),
    ...layers.map((layer) => LAYERS[layer].title),
    heat && `Heat map of ${heat}`,
  ];
  return parts.filter(Boolean).join(" · ");
}

function OwnView({ one, index }: { one: SessionContent; index: number }): JSX.Element | null {
  const own = ownViewOf(one);
  if (!own) return null;
  return (
    <p class="own-view">
      <span title="The case's own view, for its slide and its exercise. As an exercise, a race takes the fleet on show here">
        {own}
      </span>
      <button
        type="button"
        aria-label={`Clear the own view of (${letterOf(index)})`}
        title="Show it as the comparison does, on its slide and in its exercise"
        onClick={() => replaceCase(index, withSharedView(one))}
      >
        Clear
      </button>
    </p>
  );
}

function CaseRow({ one, index }: { one: SessionContent; index: number }): JSX.Element {
  const mark = `(${letterOf(index)})`;
  function rename({ currentTarget }: TargetedEvent<HTMLInputElement>): void {
    const name = currentTarget.value.trim();
    if (name && name !== one.name) replaceCase(index, { ...one, name });
    else currentTarget.value = one.name;
  }
  return (
    <li
      {...lighting(index)}
      data-chosen={chosenCase.value === index}
      style={comparedView.value.overlay === null ? undefined : caseColour(index)}
      onFocusIn={() => (chosenCase.value = index)}
    >
      <button
        type="button"
        class="flat grip"
        aria-label={`Move ${mark}`}
        title="Drag to reorder, or use the up and down arrows"
        onPointerDown={(event) => dragRow(index, event)}
        onKeyDown={(event) => stepRow(index, event)}
      >
        {useIcon(GripVertical)}
        <b>{letterOf(index)}</b>
      </button>
      <input
        key={one.name}
        aria-label={`Name of ${mark}`}
        title={one.name}
        defaultValue={one.name}
        maxLength={LIMITS.name}
        onBlur={rename}
        onKeyDown={({ key, currentTarget }) => {
          if (key === "Escape") currentTarget.value = one.name;
          if (key === "Enter" || key === "Escape") currentTarget.blur();
        }}
      />
      <IconButton
        icon={SquareArrowOutUpRight}
        label={`Open ${mark} in Explore`}
        onClick={() => exploreComparedCase(index, one)}
      />
      <IconButton icon={Copy} label={`Duplicate ${mark}`} onClick={async () => duplicateCase(index)} />
      <IconButton icon={X} label={`Remove ${mark}`} onClick={() => removeCase(index)} />
      <OwnView one={one} index={index} />
    </li>
  );
}

export const Presets = (): JSX.Element => (
  <div class="presets">
    {SHAPE_PRESETS.map(({ name, title, shape }) => (
      <button type="button" class="flat" key={name} aria-label={`Add ${title}`} onClick={async () => addShape(shape)}>
        <Thumbnail shape={shape} />
        {title}
      </button>
    ))}
  </div>
);

export const OtherSources = (): JSX.Element => (
  <p class="quiet">
    Press C to add the case in Explore, the shape under the pointer in the Atlas, or the sessions selected in the
    Library. Or paste vertices, or the rows of a table, here.
  </p>
);

export function CaseList(): JSX.Element {
  return (
    <>
      <ol class="case-list" aria-label="Compared cases">
        {compared.value.cases.map((one, index) => (
          <CaseRow key={index} one={one} index={index} />
        ))}
      </ol>
      <Popover label="Add a case" icon={Plus} text="Add">
        {() => (
          <div class="adding">
            <Presets />
            <OtherSources />
            <Button onClick={() => showShelf("sessions")}>Go to the Library</Button>
          </div>
        )}
      </Popover>
    </>
  );
}
