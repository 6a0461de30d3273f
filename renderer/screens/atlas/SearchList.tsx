import { Pause, Pencil, Play, Plus, Search as SearchIcon, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { MOST_EFFORT, progressOf, type SearchStatus } from "../../../shared/documents/search.ts";
import { Button, IconButton } from "../../controls/buttons.tsx";
import { askForDetails } from "../../controls/DetailsDialog.tsx";
import { showDialog } from "../../controls/dialog-stack.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { Problem } from "../../controls/fields.tsx";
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

function SearchItem({ search }: { search: SearchStatus }): JSX.Element {
  const { id, name, options, running, failure } = search;
  const { done, runs } = progressOf(search);
  const chosen = chosenSearch.value?.id === id;
  const rename = (): unknown =>
    askForDetails("Rename the search", { name }, (details) => renameSearch(id, details.name).then(() => true));
  return (
    <li class="sweep" aria-current={chosen}>
      <button type="button" title={name} onClick={() => chooseSearch(id)}>
        <b>{name}</b>
        <small>
          {done === runs
            ? `${runs} runs, from seed ${options.seed}`
            : `${done} of ${runs} runs${running ? "" : ", paused"}`}
        </small>
      </button>
      {done < runs && <progress value={done / runs} aria-label="Runs done" />}
      <Problem text={failure} />
      {(chosen || running) && (
        <div class="row">
          {done < runs ? (
            <Button icon={running ? Pause : Play} onClick={() => (running ? pauseSearch(id) : resumeSearch(id, false))}>
              {running ? "Pause" : "Resume"}
            </Button>
          ) : (
            <Button
              icon={Plus}
              title="Search longer"
              disabled={options.effort === MOST_EFFORT}
              onClick={() => resumeSearch(id, true)}
            >
              Longer
            </Button>
          )}
          <span class="spacer" />
          <IconButton icon={Pencil} label="Rename the search" onClick={rename} />
          <IconButton icon={Trash2} label="Delete the search" onClick={() => deleteSearch(search)} />
        </div>
      )}
    </li>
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
