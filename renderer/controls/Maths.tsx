// Mathematics set as MathML. The typesetter is loaded when it is first wanted, so that it never slows the launch.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type Temml from "temml";

export const typesetter = signal<typeof Temml | null>(null);

export async function loadMaths(): Promise<void> {
  const [{ default: temml }] = await Promise.all([import("temml"), document.fonts.load('16px "STIX Two Math"')]);
  typesetter.value = temml;
}

export function Maths({ tex }: { tex: string }): JSX.Element {
  const element = useRef<HTMLSpanElement>(null);
  const temml = typesetter.value;
  useLayoutEffect(() => {
    // The maths font's primes are drawn raised already, and would be raised again.
    const primed = tex.replace(/''?/g, (marks) => `\\text{${marks.length > 1 ? "″" : "′"}}`);
    if (element.current) temml?.render(primed, element.current, { throwOnError: true, wrap: "=" });
  }, [tex, temml]);
  return <span ref={element} class="maths" />;
}

interface ProseProps {
  text: string;
  /** Wraps a typeset formula, for a caller that makes something of it. */
  wrap?: (tex: string, typeset: JSX.Element) => JSX.Element;
}

/** Text with mathematics between dollar signs. A mark after a formula stays on its line. */
export const Prose = ({ text, wrap = (_, typeset) => typeset }: ProseProps): JSX.Element => (
  <>
    {text.split(/(\$[^$]+\$[.,;:]?)/).map((part, i) => {
      const [, tex, mark] = /^\$(.*)\$(.?)$/.exec(part) ?? [];
      return tex ? wrap(tex, <Maths key={i} tex={mark ? `${tex}\\text{${mark}}` : tex} />) : part;
    })}
  </>
);
