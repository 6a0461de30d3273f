import { Pause, Pencil, Play, Trash2, X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { Button, IconButton, onSingleClick } from "../../controls/buttons.tsx";
import { askForDetails } from "../../controls/DetailsDialog.tsx";
import { Problem } from "../../controls/fields.tsx";

interface Props {
  noun: "sweep" | "search";
  work: { name: string; running: boolean; failure: string | null };
  chosen: boolean;
  /** From 0 to 1, and the same in words. */
  progress: number;
  state: string;
  onChoose(): void;
  onPause(): unknown;
  onResume(): unknown;
  onRename(name: string): Promise<unknown>;
  onDelete(): unknown;
  /** Takes the place of Pause once the work is done. */
  children?: ComponentChildren;
}

const UNITS = { sweep: "Shapes", search: "Runs" };

/** A stored sweep or search in the Atlas's list. */
export function WorkItem({ noun, work, chosen, progress, state, children, ...on }: Props): JSX.Element {
  const { name, running, failure } = work;
  const unfinished = progress < 1;
  const cancels = unfinished && noun === "sweep";
  const rename = (): unknown =>
    askForDetails(`Rename the ${noun}`, { name }, (details) => on.onRename(details.name).then(() => true));
  return (
    <li class="sweep" aria-current={chosen}>
      <button type="button" title={name} onClick={on.onChoose}>
        <b>{name}</b>
        <small>{state}</small>
      </button>
      {unfinished && <progress value={progress} aria-label={`${UNITS[noun]} done`} />}
      <Problem text={failure} />
      {(chosen || running) && (
        <div class="row">
          {unfinished ? (
            <Button icon={running ? Pause : Play} onClick={running ? on.onPause : on.onResume}>
              {running ? "Pause" : "Resume"}
            </Button>
          ) : (
            children
          )}
          <span class="spacer" />
          <IconButton icon={Pencil} label={`Rename the ${noun}`} onClick={rename} />
          <IconButton
            icon={cancels ? X : Trash2}
            label={`${cancels ? "Cancel" : "Delete"} the ${noun}`}
            onClick={onSingleClick(on.onDelete)}
          />
        </div>
      )}
    </li>
  );
}
