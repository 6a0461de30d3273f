// A name or a title, with its formulas typeset as they are in figures.
import type { JSX } from "preact";
import { spansOf, typesetTitle } from "../../shared/notation/titles.ts";

export const Title = ({ text }: { text: string }): JSX.Element => (
  <>
    {spansOf(typesetTitle(text)).map((span, i) =>
      span.index === "sub" ? <sub key={i}>{span.text}</sub> : span.index ? <sup key={i}>{span.text}</sup> : span.text,
    )}
  </>
);
