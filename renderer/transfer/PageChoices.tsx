// What the export dialog asks about a web page, with every word of the author's that the page will carry.
import type { JSX } from "preact";
import type { DocumentContent } from "../../shared/documents/document-file.ts";
import { type PageOptions, publicationOf, wordsOf } from "../../shared/documents/publishing.ts";
import { Check } from "../controls/fields.tsx";

type Props = { document: DocumentContent; options: PageOptions; onChange: (options: PageOptions) => void };

const Words = ({ label, text, leftOut = false }: { label: string; text: string; leftOut?: boolean }): JSX.Element => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the text scrolls, which the keyboard must be able to do.
  <section class={leftOut ? "page-words left-out" : "page-words"} aria-label={label} dir="auto" tabIndex={0}>
    {text}
  </section>
);

export function PageChoices({ document, options, onChange }: Props): JSX.Element {
  const { names, notes } = wordsOf(publicationOf(document, { ...options, notes: true }));
  return (
    <>
      {options.exercise && (
        <Check
          checked={!!options.withheld}
          hint="The page then has no Reveal. It still holds a solver, so it is for practice and not for examinations."
          onChange={(withheld) => onChange({ ...options, withheld })}
        >
          Withhold the best routes
        </Check>
      )}
      <p>
        The page carries these words of yours
        {notes.length > 0 && options.notes ? ", and the notes below" : ", and no others"}:
      </p>
      <Words label="Words in the page" text={names.join(" · ")} />
      {notes.length > 0 && (
        <>
          <Check checked={!!options.notes} onChange={(checked) => onChange({ ...options, notes: checked })}>
            Publish the notes too
          </Check>
          <Words label="The notes" text={notes.join("\n\n")} leftOut={!options.notes} />
        </>
      )}
    </>
  );
}
