import { Plus, Search as SearchIcon } from "lucide-preact";
import type { JSX } from "preact";
import { MOST_EFFORT, type SearchStatus } from "../../../shared/documents/search.ts";
import { progressOf } from "../../../shared/documents/search-runs.ts";
import { Button } from "../../controls/buttons.tsx";
import { showDialog } from "../../controls/dialog-stack.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { Section } from "../../controls/Section.tsx";
import {
  chooseSearch,
  chosenSearch,
  deleteSearch,
  pauseSearch,
  renameSearch,
  resumeSearch,
  searches,
} from "../../state/searches.ts";
import { SearchDialog } from "./SearchDialog.tsx";
import { WorkItem } from "./WorkItem.tsx";

function SearchItem({ search }: { search: SearchStatus }): JSX.Element {
  const { id, options, running } = search;
  const { done, runs } = progressOf(search);
  return (
    <WorkItem
      noun="search"
      work={search}
      chosen={chosenSearch.value?.id === id}
      progress={done / runs}
      state={
        done === runs
          ? `${runs} runs, from seed ${options.seed}`
          : `${done} of ${runs} runs${running ? "" : ", paused"}`
      }
      onChoose={() => chooseSearch(id)}
      onPause={() => pauseSearch(id)}
      onResume={() => resumeSearch(id, false)}
      onRename={(name) => renameSearch(id, name)}
      onDelete={() => deleteSearch(search)}
    >
      <Button
        icon={Plus}
        title="Search longer"
        disabled={options.effort === MOST_EFFORT}
        onClick={() => resumeSearch(id, true)}
      >
        Longer
      </Button>
    </WorkItem>
  );
}

export const SearchList = (): JSX.Element => (
  <Section title="Extreme shapes">
    <Button icon={SearchIcon} onClick={() => showDialog(<SearchDialog />)}>
      New search…
    </Button>
    <Failure of={searches} />
    {searches.answer.value?.length === 0 && (
      <p class="quiet">A search makes the paper's table for any class of polygons.</p>
    )}
    <ul class="sweeps">
      {searches.answer.value?.map((search) => (
        <SearchItem key={search.id} search={search} />
      ))}
    </ul>
  </Section>
);
