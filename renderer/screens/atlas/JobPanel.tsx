// The Atlas's left panel: the map and its rules, and the stored searches and sweeps.
import { Plus, Search } from "lucide-preact";
import type { JSX } from "preact";
import { MOST_EFFORT } from "../../../shared/documents/search.ts";
import { finishedPartOf } from "../../../shared/documents/search-runs.ts";
import { formatCount } from "../../../shared/notation/format.ts";
import { Button } from "../../controls/buttons.tsx";
import { showDialog } from "../../controls/dialog-stack.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { RuleFields } from "../../controls/RuleFields.tsx";
import { Section } from "../../controls/Section.tsx";
import { setter } from "../../host/follow.ts";
import { chosenJob, searches, sweeps } from "../../state/jobs.ts";
import { JobItem } from "./JobItem.tsx";
import { chooseRules, mapRules, RULES_OF_TRIANGLES } from "./mapping.ts";
import { SearchDialog } from "./SearchDialog.tsx";
import { SweepDialog } from "./SweepDialog.tsx";

const Searches = (): JSX.Element => (
  <Section title="Extreme shapes">
    <Button icon={Search} onClick={() => showDialog(<SearchDialog />)}>
      New search…
    </Button>
    <Failure of={searches.all} />
    {searches.all.answer.value?.length === 0 && (
      <p class="quiet">A search makes the paper's table for any class of polygons.</p>
    )}
    <ul class="sweeps">
      {searches.all.answer.value?.map((job) => (
        <JobItem
          key={job.id}
          list={searches}
          job={job}
          units="runs"
          isLonger={!!finishedPartOf(job)}
          summary={`${job.progress.total} runs, from seed ${job.options.seed}`}
        >
          <Button
            icon={Plus}
            title="Search longer"
            disabled={job.options.effort === MOST_EFFORT}
            onClick={() => searches.resume(job.id, true)}
          >
            Longer
          </Button>
        </JobItem>
      ))}
    </ul>
  </Section>
);

const Sweeps = (): JSX.Element => (
  <Section title="Sweeps">
    <Button icon={Plus} onClick={() => showDialog(<SweepDialog />)}>
      New sweep…
    </Button>
    <Failure of={sweeps.all} />
    {sweeps.all.answer.value?.length === 0 && (
      <p class="quiet">A sweep searches each shape for its worst start. Those that you run are kept here.</p>
    )}
    <ul class="sweeps">
      {sweeps.all.answer.value?.map((job) => (
        <JobItem
          key={job.id}
          list={sweeps}
          job={job}
          units="shapes"
          summary={`${formatCount(job.shapes, "shape")}, to ${job.options.tolerance.toExponential()}`}
        />
      ))}
    </ul>
  </Section>
);

export const JobPanel = (): JSX.Element => (
  <aside class="panel" aria-label="Maps and searches">
    <Section title="The map">
      <ul class="sweeps">
        <li class="sweep" aria-current={!sweeps.chosen.value && !searches.chosen.value}>
          <button type="button" class="entry" onClick={() => setter(chosenJob)(null)}>
            <b>Every triangle</b>
            <small>Under the paper's rules, from the closed forms</small>
          </button>
        </li>
      </ul>
      <p class="quiet">Or under other rules:</p>
      <RuleFields rules={mapRules.value} edges={3} names={RULES_OF_TRIANGLES} onChange={chooseRules} />
    </Section>
    <Sweeps />
    <Searches />
  </aside>
);
