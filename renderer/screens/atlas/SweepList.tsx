import { Plus } from "lucide-preact";
import type { JSX } from "preact";
import type { SweepStatus } from "../../../shared/documents/sweep.ts";
import { formatCount, formatDuration, grouped } from "../../../shared/notation/format.ts";
import { Button } from "../../controls/buttons.tsx";
import { showDialog } from "../../controls/dialog-stack.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { Section } from "../../controls/Section.tsx";
import { setter } from "../../host/follow.ts";
import { chooseSearch, chosenSearch } from "../../state/searches.ts";
import {
  chosenId,
  chosenSweep,
  deleteSweep,
  pauseSweep,
  renameSweep,
  resumeSweep,
  sweeps,
} from "../../state/sweeps.ts";
import { SearchList } from "./SearchList.tsx";
import { SweepDialog } from "./SweepDialog.tsx";
import { WorkItem } from "./WorkItem.tsx";

function stateOf({ done, shapes, running, secondsLeft, options }: SweepStatus): string {
  if (done === shapes) return `${formatCount(shapes, "shape")}, to ${options.tolerance.toExponential()}`;
  const state = !running ? "paused" : secondsLeft === null ? "starting" : `${formatDuration(secondsLeft)} left`;
  return `${grouped(done)} of ${grouped(shapes)}, ${state}`;
}

function SweepItem({ sweep }: { sweep: SweepStatus }): JSX.Element {
  const { id, done, shapes } = sweep;
  return (
    <WorkItem
      noun="sweep"
      work={sweep}
      chosen={chosenSweep.value?.id === id}
      progress={done / shapes}
      state={stateOf(sweep)}
      onChoose={() => setter(chosenId)(id)}
      onPause={() => pauseSweep(id)}
      onResume={() => resumeSweep(id)}
      onRename={(name) => renameSweep(id, name)}
      onDelete={() => deleteSweep(sweep)}
    />
  );
}

function showFormulas(): void {
  chosenId.value = null;
  chooseSearch(null);
}

export function SweepList(): JSX.Element {
  const all = sweeps.answer.value ?? [];
  return (
    <aside class="panel" aria-label="Maps and searches">
      <Section title="The map">
        <ul class="sweeps">
          <li class="sweep" aria-current={!chosenSweep.value && !chosenSearch.value}>
            <button type="button" onClick={showFormulas}>
              <b>Every triangle</b>
              <small>From the closed forms</small>
            </button>
          </li>
        </ul>
      </Section>
      <SearchList />
      <Section title="Sweeps">
        <Button icon={Plus} onClick={() => showDialog(<SweepDialog />)}>
          New sweep…
        </Button>
        <Failure of={sweeps} />
        {sweeps.answer.value?.length === 0 && (
          <p class="quiet">A sweep searches each shape for its worst start. Those that you run are kept here.</p>
        )}
        <ul class="sweeps">
          {all.map((sweep) => (
            <SweepItem key={sweep.id} sweep={sweep} />
          ))}
        </ul>
      </Section>
    </aside>
  );
}
