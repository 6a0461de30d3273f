// What the export dialog asks about a web page, with every word of the author's that the page will carry.

import type { JSX } from "preact";
import type { DocumentContent } from "../../shared/documents/document-file.ts";
import { type PageOptions, publicationOf, wordsOf } from "../../shared/documents/publishing.ts";
import { Segmented } from "../controls/buttons.tsx";
import { Check } from "../controls/fields.tsx";
import { SheetPreview } from "./SheetPreview.tsx";

type Props = { document: DocumentContent; options: PageOptions; onChange: (options: PageOptions) => void };

const Words = ({ label, text, leftOut = false }: { label: string; text: string; leftOut?: boolean }): JSX.Element => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the text scrolls, which the keyboard must be able to do.
  <section class={leftOut ? "page-words left-out" : "page-words"} aria-label={label} dir="auto" tabIndex={0}>
    {text}
  </section>
);

const VERSIONS = {
  Practice: "The page holds a solver. It gives your hints, and reveals each answer once the reader has given one.",
  Withheld: "The page holds no solver, no hint and no answer. Answers are marked when they come back to the Library.",
  "Answer key": "For you to keep or to print: each question with its true answer, your hint and your reason.",
};

function VersionChoice({ options, onChange }: Omit<Props, "document">): JSX.Element {
  const version = options.key ? "Answer key" : options.withheld ? "Withheld" : "Practice";
  return (
    <div class="row sheet-version">
      <Segmented
        label="Version"
        value={version}
        options={(["Practice", "Withheld", "Answer key"] as const).map((name) => [name, name])}
        onChange={(chosen) => onChange({ ...options, withheld: chosen === "Withheld", key: chosen === "Answer key" })}
      />
      <p class="quiet">{VERSIONS[version]}</p>
    </div>
  );
}

export function PageChoices({ document, options, onChange }: Props): JSX.Element {
  const { names, notes } = wordsOf(publicationOf(document, { ...options, notes: true }));
  const page = publicationOf(document, options);
  return (
    <>
      {options.exercise && <VersionChoice options={options} onChange={onChange} />}
      {page.kind === "worksheet" && <SheetPreview sheet={page.sheet} />}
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
