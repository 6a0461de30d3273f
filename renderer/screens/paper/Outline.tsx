import { Star } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { SECTIONS } from "../../../shared/problem/statement.ts";
import { Section } from "../../controls/Section.tsx";
import { choose, outline, statement } from "./model.ts";

export function Outline(): JSX.Element {
  const all = outline.lastGood.value ?? [];
  const chosen = statement.value?.id;
  const list = useRef<HTMLElement>(null);
  useEffect(() => list.current?.querySelector('[aria-current="true"]')?.scrollIntoView({ block: "nearest" }), [chosen]);
  return (
    <aside ref={list} class="panel outline" aria-label="The paper's statements">
      <div class="section">
        <button type="button" class="entry" aria-current={!chosen} onClick={() => choose(null)}>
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
                class="entry"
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
