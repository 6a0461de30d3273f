// A search for extreme shapes: its table, and the chosen entry drawn large.

import { BadgeCheck, Pin } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { rulesNote } from "../../../shared/documents/rules-text.ts";
import { type Entry, GOALS, type SearchStatus } from "../../../shared/documents/search.ts";
import {
  describeLimits,
  findingOf,
  formatBound,
  spellGuess,
  WHAT_IS_KNOWN,
} from "../../../shared/documents/search-findings.ts";
import { proofRequestFor } from "../../../shared/documents/search-proofs.ts";
import { type SessionContent, sessionOf } from "../../../shared/documents/session.ts";
import { anglesAround } from "../../../shared/geometry/polygon.ts";
import { formatAngles } from "../../../shared/notation/format.ts";
import { caseOf } from "../../../shared/problem/case.ts";
import { provedText } from "../../../shared/problem/proof.ts";
import { Button, IconButton } from "../../controls/buttons.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { Fold } from "../../controls/Folds.tsx";
import { Section } from "../../controls/Section.tsx";
import { meaningOf, QuantitySymbol } from "../../controls/symbols.tsx";
import { Thumbnail } from "../../controls/Thumbnail.tsx";
import { Timeline } from "../../controls/Timeline.tsx";
import { setter } from "../../host/follow.ts";
import { Canvas } from "../../stage/Canvas.tsx";
import type { Gestures } from "../../stage/gestures.ts";
import { addCases } from "../../state/comparison.ts";
import { searches } from "../../state/jobs.ts";
import { openCase } from "../../state/opening.tsx";
import { proofFor, prove, provingOf } from "../../state/proofs.ts";
import { pictureOf, type Subject, subjectOf } from "../../state/subject.ts";
import { requestCommand } from "../../state/window.ts";
import { entry, entryNumber, pace, sessionOfEntry, solved, stage, wantedEntry } from "./extremes.ts";
import { Meaning } from "./Meaning.tsx";

const HEADINGS = { max: "Greatest", min: "Least" };
const picture = { figure: stage.figure, cause: stage.input, moment: stage.clock.moment, size: stage.size };

const casesOf = (entries: SearchStatus["entries"]): SessionContent[] =>
  entries.flatMap(({ goal, ratio, best }) =>
    best
      ? sessionOf(
          caseOf(best.shape, best.start, null, searches.chosen.value?.options.rules),
          `${HEADINGS[goal]} ${ratio}`,
        )
      : [],
  );

async function explore(): Promise<void> {
  const { best, ratio } = entry.value ?? {};
  if (best && ratio) await openCase(sessionOfEntry(best));
}
/** The figure always fits the stage. Explore is the place for a closer look. */
const gestures: Gestures = { zoom() {}, pan() {}, fit() {}, click: explore };

/** The bound on the entry's supremum or infimum that a certificate has proved, if one has. Certificates are for the paper's rules. */
function provedBound({ goal, ratio, best }: Entry): string | undefined {
  const proof = best && !searches.chosen.value?.options.rules ? proofFor(best.shape, ratio) : undefined;
  return proof && provedText(proof, goal);
}

function ProveAll({ search }: { search: SearchStatus }): JSX.Element {
  if (search.options.rules) return <small>Certificates are for the paper's rules alone.</small>;
  const requests = search.entries.flatMap((one) => (provedBound(one) ? [] : (proofRequestFor(one) ?? [])));
  const key = `search ${search.id}`;
  const underWay = provingOf(key);
  const isAllProved = requests.length === 0 && search.entries.some(({ best }) => best);
  return underWay ? (
    <div class="row">
      <progress value={underWay.fraction} aria-label="Proved so far" />
      <Button onClick={underWay.cancel}>Cancel</Button>
    </div>
  ) : (
    <Button
      icon={BadgeCheck}
      disabled={requests.length === 0}
      title="Make a certificate for each entry's bound, and check it exactly"
      onClick={() => prove(key, "searches", requests)}
    >
      {isAllProved ? "Every bound is proved" : "Prove every bound"}
    </Button>
  );
}

function Cell({ search, number }: { search: SearchStatus; number: number }): JSX.Element {
  const shown = search.entries[number]!;
  const { goal, ratio } = shown;
  const found = findingOf(shown, search.options);
  const place = search.leading[number] ?? found;
  return (
    <button
      type="button"
      class="extreme"
      aria-pressed={number === entryNumber.value}
      onClick={() => setter(wantedEntry)(`${goal} ${ratio}`)}
    >
      {place ? <Thumbnail shape={place.shape} start={place.start} /> : <span class="thumbnail" />}
      <span data-result={`${goal} ${ratio}`}>
        {found ? (provedBound(shown) ?? formatBound(goal, found)) + (found.approached ? "†" : "") : "…"}
      </span>
      <small>{found && spellGuess(found)?.text}</small>
      <small>
        {found && `${found.agreed} of ${found.runs} runs`}
        {provedBound(shown) && ", proved"}
      </small>
    </button>
  );
}

function Table({ search }: { search: SearchStatus }): JSX.Element {
  const { entries } = search;
  const goals = GOALS.filter((goal) => entries.some((one) => one.goal === goal));
  return (
    <table class="extremes">
      <thead>
        <tr>
          <td />
          {goals.map((goal) => (
            <th key={goal} scope="col">
              {HEADINGS[goal]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...new Set(entries.map(({ ratio }) => ratio))].map((ratio) => (
          <tr key={ratio}>
            <th scope="row">
              <QuantitySymbol of={ratio} />
            </th>
            {goals.map((goal) => (
              <td key={goal}>
                <Cell search={search} number={entries.findIndex((one) => one.ratio === ratio && one.goal === goal)} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Caption({ search }: { search: SearchStatus }): JSX.Element {
  const now = entry.value;
  const found = now && findingOf(now, search.options);
  if (!now || !found)
    return <p class="entry-summary quiet">{search.running ? "Searching…" : "No run has finished yet."}</p>;
  return (
    <p class="entry-summary">
      <b>
        {provedBound(now) ? "Proved: the" : "The"} {now.goal === "max" ? "supremum is at least" : "infimum is at most"}{" "}
        {provedBound(now) ?? formatBound(now.goal, found)}.
      </b>{" "}
      The best shape found has the angles {formatAngles(anglesAround(found.shape))}. {describeLimits(found)}
    </p>
  );
}

export function ExtremesView({ search }: { search: SearchStatus }): JSX.Element {
  useEffect(() => () => stage.clock.pause(), []);
  const now = entry.value;
  return (
    <>
      <div class="centre">
        <div class="toolbar">
          <Fold side="left" />
          <Meaning rules={search.options.rules}>{now && `${meaningOf(now.ratio)}, from the worst start`}</Meaning>
          <span class="spacer" />
          <IconButton
            icon={Pin}
            label="Add to the comparison"
            command="pin"
            disabled={!now?.best}
            onClick={() => requestCommand("pin")}
          />
          <Button primary disabled={!now?.best} onClick={explore}>
            Open in Explore
          </Button>
          <Fold side="right" />
        </div>
        <Canvas
          picture={picture}
          gestures={gestures}
          cursor="pointer"
          hint="Click to open it in Explore"
          label="The chosen shape, with its two fleets"
        >
          <Failure of={solved} />
        </Canvas>
        <Caption search={search} />
        <Timeline clock={stage.clock} onPace={(change) => setter(pace)({ ...pace.value, ...change })} />
      </div>
      <aside class="panel" aria-label="Findings">
        <Section title="The worst start's ratio">
          {search.options.rules && <p>{rulesNote(search.options.rules)}.</p>}
          <Table search={search} />
          <ProveAll search={search} />
          <Button
            icon={Pin}
            disabled={!search.entries.some(({ best }) => best)}
            onClick={() => addCases(casesOf(search.entries))}
          >
            Add all to the comparison
          </Button>
          <p class="quiet">
            {WHAT_IS_KNOWN} A form after ≈ only fits the digits. A † marks a shape against the search's limits, whose
            value may only be approached.
          </p>
        </Section>
      </aside>
    </>
  );
}

export const searchSubject = ({ id, name, options: { rules } }: SearchStatus): Subject => ({
  name,
  data: (format) => ({ kind: "job", of: "searches", format, id }),
  table: (options) => ({ kind: "job", of: "searches", format: "tex", id, ...options }),
  offersWitnesses: true,
  proofs: rules ? undefined : (options) => ({ kind: "proofs", format: "zip", id, ...options }),
  cases: () => casesOf(entry.value ? [entry.value] : []),
  picture: solved.answer.value
    ? pictureOf(stage, gestures, subjectOf(sessionOfEntry(solved.answer.value.solution)))
    : undefined,
  stage: {
    clock: stage.clock,
    look: { robots: "all", layers: [], loop: pace.value.loop },
    change: ({ loop = pace.value.loop }) => setter(pace)({ ...pace.value, loop }),
  },
});
