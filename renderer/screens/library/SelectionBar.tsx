import { ChevronLeft, ChevronRight, Columns3, Pin, Tag, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { LIMITS, parseTags } from "../../../shared/documents/session.ts";
import { InputError } from "../../../shared/errors.ts";
import { formatCount, grouped } from "../../../shared/notation/format.ts";
import { Button, IconButton } from "../../controls/buttons.tsx";
import { Check } from "../../controls/fields.tsx";
import { Popover } from "../../controls/Popover.tsx";
import { compared } from "../../state/comparison.ts";
import { compareCases } from "../../state/opening.tsx";
import { requestCommand } from "../../state/window.ts";
import { changeQuery, display, measured, PAGE_SIZE, page, query, tags } from "./model.ts";
import {
  deleteShownSelection,
  matchingSelection,
  select,
  selectAllMatching,
  selected,
  selectedCases,
  selectOnly,
  shownSelection,
  tagShownSelection,
} from "./selection.ts";

function Tagging({ close }: { close: () => void }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  async function apply(on: boolean): Promise<void> {
    const typed = parseTags(field.current?.value ?? "");
    if (typed.length === 0) throw new InputError("Type a tag first.");
    close();
    for (const tag of typed) await tagShownSelection(tag, on);
  }
  return (
    <div class="row">
      <input
        ref={field}
        aria-label="Tag to add or remove"
        placeholder="Tag"
        list="known-tags"
        maxLength={LIMITS.tag}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          // The focus goes back to the button, which this key would then press.
          event.preventDefault();
          return apply(true);
        }}
      />
      <datalist id="known-tags">
        {tags.answer.value?.map(({ tag }) => (
          <option key={tag} value={tag} />
        ))}
      </datalist>
      <Button primary onClick={() => apply(true)}>
        Add tag
      </Button>
      <Button onClick={() => apply(false)}>Remove tag</Button>
    </div>
  );
}

function Pager(): JSX.Element {
  const { rows = [], total = 0 } = page.answer.value ?? {};
  const { offset } = query.value;
  const hasPages = total > PAGE_SIZE && display.value !== "Chart";
  const turn = (by: number) => () => changeQuery({ offset: offset + by * PAGE_SIZE });
  return (
    <>
      <span class="quiet unbroken">
        {hasPages && `${offset + 1}–${offset + rows.length} of `}
        {formatCount(total, "session")}
      </span>
      {hasPages && (
        <IconButton icon={ChevronLeft} label="Previous page" repeats disabled={offset === 0} onClick={turn(-1)} />
      )}
      {hasPages && (
        <IconButton
          icon={ChevronRight}
          label="Next page"
          repeats
          disabled={offset + PAGE_SIZE >= total}
          onClick={turn(1)}
        />
      )}
    </>
  );
}

const Progress = (): JSX.Element | null =>
  measured.value === null ? null : (
    <label class="labelled measuring">
      <span class="quiet">Computing</span>
      <progress value={measured.value} />
    </label>
  );

export function SelectionBar(): JSX.Element | null {
  const { rows = [], total = 0 } = page.answer.value ?? {};
  const ids = rows.map(({ session }) => session.id);
  const count = selected.value.size;
  if (total === 0 && count === 0) return <Progress />;
  const hidden = matchingSelection.fresh.value ? count - shownSelection.value.length : 0;
  const comparable = count >= 2 && count <= LIMITS.compared;
  const isChart = display.value === "Chart";
  return (
    <div class="toolbar foot">
      {!isChart && (
        <Check checked={total > 0 && ids.every((id) => selected.value.has(id))} onChange={(on) => select(ids, on)}>
          Select page
        </Check>
      )}
      {(isChart || total > PAGE_SIZE) && (
        <Button
          title="Select every session that matches"
          disabled={count - hidden === total}
          onClick={selectAllMatching}
        >
          Select all
        </Button>
      )}
      <Button
        icon={Columns3}
        primary={comparable}
        disabled={!comparable}
        title="Make a new comparison of the selected sessions"
        onClick={() => selectedCases().then(compareCases)}
      >
        Compare
      </Button>
      {count > 0 && (
        <>
          {compared.value.cases.length > 0 && (
            <IconButton icon={Pin} label="Add to the comparison" command="pin" onClick={() => requestCommand("pin")} />
          )}
          <Popover label="Tag or untag" icon={Tag} text="Tag">
            {(close) => <Tagging close={close} />}
          </Popover>
          <Button icon={Trash2} disabled={hidden === count} onClick={deleteShownSelection}>
            Delete
          </Button>
          <Button onClick={() => selectOnly([])}>Clear</Button>
        </>
      )}
      <span class="quiet" role="status">
        {count > 0 && `${grouped(count)} selected. `}
        {hidden > 0 && `The filter hides ${hidden} of them, which Tag, Delete and Export leave out. `}
        {count < 2 && hidden === 0 && `Select up to ${LIMITS.compared} to compare.`}
      </span>
      <span class="spacer" />
      <Progress />
      <Pager />
    </div>
  );
}
