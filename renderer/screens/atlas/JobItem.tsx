import { Pause, Pencil, Play, Trash2, X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { type Activity, isFinished, type Job, nameWithRules } from "../../../shared/documents/job.ts";
import { capitalised, formatDuration, grouped } from "../../../shared/notation/format.ts";
import { Button, IconButton } from "../../controls/buttons.tsx";
import { askForDetails } from "../../controls/DetailsDialog.tsx";
import { Problem } from "../../controls/fields.tsx";
import type { JobList } from "../../state/jobs.ts";

interface Props<Status extends Job & Activity> {
  list: JobList<Status>;
  job: Status;
  /** What the job's progress is counted in, in the plural. */
  units: string;
  /** What is said of the job once it is finished. */
  summary: string;
  /** Whether the job was finished once, and is being made longer. Cancel then takes back only that. */
  isLonger?: boolean;
  /** Takes the place of Pause once the job is finished. */
  children?: ComponentChildren;
}

function describeProgress({ progress, running, secondsLeft }: Activity): string {
  const state = !running ? "paused" : secondsLeft === null ? "starting" : `${formatDuration(secondsLeft)} left`;
  return `${grouped(progress.done)} of ${grouped(progress.total)}, ${state}`;
}

/** A stored job in the Atlas's list. */
export function JobItem<Status extends Job & Activity>({
  list,
  job,
  units,
  summary,
  isLonger,
  children,
}: Props<Status>): JSX.Element {
  const { id, name, running, failure, progress } = job;
  const { noun } = list;
  const [finished, chosen] = [isFinished(progress), list.chosen.value?.id === id];
  const rename = (): unknown =>
    askForDetails(`Rename the ${noun}`, { name }, (details) => list.rename(id, details.name).then(() => true));
  return (
    <li class="sweep" aria-current={chosen}>
      <button type="button" class="entry" title={nameWithRules(job)} onClick={() => list.choose(id)}>
        <b>{nameWithRules(job)}</b>
        <small>{finished ? summary : describeProgress(job)}</small>
      </button>
      {!finished && <progress value={progress.done / progress.total} aria-label={`${capitalised(units)} done`} />}
      <Problem text={failure} />
      {(chosen || running) && (
        <div class="row">
          {finished ? (
            children
          ) : (
            <Button icon={running ? Pause : Play} onClick={() => (running ? list.pause(id) : list.resume(id))}>
              {running ? "Pause" : "Resume"}
            </Button>
          )}
          <span class="spacer" />
          <IconButton icon={Pencil} label={`Rename the ${noun}`} onClick={rename} />
          <IconButton
            icon={finished ? Trash2 : X}
            label={`${finished ? "Delete" : "Cancel"} the ${noun}`}
            onClick={() => (isLonger ? list.cancelLonger(id) : list.delete(job))}
          />
        </div>
      )}
    </li>
  );
}
