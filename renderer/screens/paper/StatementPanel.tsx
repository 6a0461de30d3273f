import { ArrowLeft } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Statement } from "../../../shared/problem/statement.ts";
import { Button } from "../../controls/buttons.tsx";
import { Prose } from "../../controls/Maths.tsx";
import { foldNamed, Section } from "../../controls/Section.tsx";
import { Checks } from "./Checks.tsx";
import { choose, demonstration, shown, trail } from "./model.ts";
import { Passage, StatementLink } from "./Passage.tsx";

const NOTATION = [
  "$R_n(P)$ is the least time in which $n$ robots from $P$ can touch all three edges.",
  String.raw`$\|PA\|$ is the distance from $P$ to $A$, and $d(P,BC)$ that to the edge $BC$.`,
  String.raw`$d(P,\{AB,AC\})$ is the shortest route to both edges, and $d(P,[AB,AC])$ the shortest in that order.`,
  "L, R and D are the left edge $AB$, the right edge $AC$ and the base $BC$. So LRD is one order of the three.",
  "$I$ is the incenter, where the bisectors $AK$, $BL$ and $CM$ meet. Its distance from each edge is the inradius.",
];

const ON_ROUND_TRIPS = "Here every route is a round trip: it ends back at $P$, and the way back counts.";

function Links({ label, ids }: { label: string; ids: string[] }): JSX.Element | null {
  return ids.length === 0 ? null : (
    <p class="links">
      <span class="quiet">{label}</span>
      {ids.map((id) => (
        <StatementLink key={id} id={id} short />
      ))}
    </p>
  );
}

const notationIsOpen = foldNamed("notation");

export function StatementPanel({ of }: { of: Statement }): JSX.Element {
  const before = trail.value.at(-1);
  const panel = useRef<HTMLElement>(null);
  // A link that leads to another statement goes away with the old panel, and would take the keyboard's focus with it.
  const hadFocus = panel.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (hadFocus) panel.current?.focus();
  }, [of.id]);
  return (
    <aside
      key={of.id}
      ref={panel}
      class="panel statement"
      aria-label="The statement"
      aria-busy={demonstration.busy}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else that the keyboard could reach.
      tabIndex={0}
    >
      <div class="section">
        {before && (
          <Button icon={ArrowLeft} onClick={() => choose(before, trail.value.slice(0, -1))}>
            Back to {before.kind} {before.id}
          </Button>
        )}
        <h2 class="number">
          {of.kind} {of.id}
        </h2>
        <h3>{of.title}</h3>
        <p class="prose">
          <Passage text={of.claim} />
        </p>
        {of.note && <p class="quiet">{of.note}</p>}
      </div>
      <Section title="Why it is true">
        <p class="prose proof">
          <Passage text={of.proof} />
        </p>
        <Links label="Uses" ids={of.uses} />
        <Links label="Used by" ids={of.usedBy} />
      </Section>
      {shown.value && <Checks of={shown.value} />}
      <Section title="Notation" fold={notationIsOpen}>
        {[...NOTATION, ...(of.rules?.roundTrip ? [ON_ROUND_TRIPS] : [])].map((text) => (
          <p key={text} class="prose proof">
            <Prose text={text} />
          </p>
        ))}
      </Section>
    </aside>
  );
}
