import { Star } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { CITATION } from "../../../shared/problem/paper.ts";
import { SECTIONS, standardTriangle } from "../../../shared/problem/statement.ts";
import { Failure } from "../../controls/Failure.tsx";
import { Section } from "../../controls/Section.tsx";
import { Thumbnail } from "../../controls/Thumbnail.tsx";
import { choose, outline, statement } from "./model.ts";

export function Outline(): JSX.Element {
  const all = outline.lastGood.value ?? [];
  const chosen = statement.value?.id;
  const list = useRef<HTMLElement>(null);
  useEffect(() => list.current?.querySelector('[aria-current="true"]')?.scrollIntoView({ block: "nearest" }), [chosen]);
  return (
    <aside ref={list} class="panel outline" aria-label="The paper's statements">
      <div class="section">
        <button type="button" aria-current={!chosen} onClick={() => choose(null)}>
          <Star aria-hidden="true" /> Highlights
        </button>
      </div>
      {Object.entries(SECTIONS).map(([section, title]) => (
        <Section key={section} title={/\d/.test(section) ? `${section}. ${title}` : title}>
          {all
            .filter(({ id }) => id[0] === section)
            .map((one) => (
              <button
                type="button"
                key={one.id}
                title={`${one.kind} ${one.id}`}
                aria-current={one.id === chosen}
                onClick={() => choose(one)}
              >
                <span class="quiet">{one.id}</span> <span>{one.title}</span>
              </button>
            ))}
        </Section>
      ))}
    </aside>
  );
}

const PARTS = [
  ["The six extremes", "6"],
  ["The regions", "4"],
] as const;

export const Highlights = (): JSX.Element => (
  <div class="centre highlights">
    <h2>Makespan Trade-offs for Visiting Triangle Edges</h2>
    <p class="quiet">
      Every statement of the paper is here under its own number, with a figure to drag and the solver's check of it.{" "}
      {CITATION}.
    </p>
    <Failure of={outline} />
    {PARTS.map(([heading, section]) => (
      <section key={heading}>
        <h3>{heading}</h3>
        <div class="exhibits">
          {outline.lastGood.value
            ?.filter(({ id, highlight }) => highlight && id[0] === section)
            .map((one) => (
              <button type="button" key={one.id} onClick={() => choose(one)}>
                <Thumbnail shape={standardTriangle(one.apex)} start={one.start} />
                <span>
                  <b>{one.title}</b>
                  <small>
                    {one.kind} {one.id}. {one.highlight}
                  </small>
                </span>
              </button>
            ))}
        </div>
      </section>
    ))}
  </div>
);
