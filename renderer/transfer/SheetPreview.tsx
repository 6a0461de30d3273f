// A worksheet's questions as its readers will first see them.
import type { JSX } from "preact";
import { goalOf, viewUnderQuestion } from "../../shared/documents/asking.ts";
import { titleOfCase } from "../../shared/documents/comparison.ts";
import { USUAL_SHEET } from "../../shared/documents/recipe.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import { STILL_QUESTION, settingOf, type Worksheet } from "../../shared/documents/worksheet.ts";
import { unsolved } from "../../shared/problem/analysis.ts";
import { type Figure, THE_END } from "../../shared/scene/primitives/figure.ts";
import { showOf } from "../../shared/scene/stage/request.ts";
import { NoteText } from "../controls/Notes.tsx";
import { Title } from "../controls/Title.tsx";
import { figureOn } from "../stage/stage.ts";
import { Preview } from "./Preview.tsx";

const figureOf = (one: SessionContent): Promise<Figure> =>
  figureOn(showOf(unsolved(one), viewUnderQuestion(one, true), one.attempt), { ...USUAL_SHEET, ...STILL_QUESTION }, 1);

export const SheetPreview = ({ sheet: { name, questions } }: { sheet: Worksheet }): JSX.Element => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the questions scroll, which the keyboard must be able to do.
  <section class="sheet-preview" aria-label="What the student sees" tabIndex={0}>
    {questions.map((one, i) => (
      <article key={i} dir="auto">
        <Preview figure={() => figureOf(one)} size={280} moment={THE_END} version={one.problem ?? ""} />
        <b>
          <Title text={questions.length > 1 ? titleOfCase(one, i) : name} />
        </b>
        <p class="quiet">{settingOf(one)}</p>
        <p>
          <NoteText text={one.notes} most={300} />
        </p>
        <p>
          <Title text={goalOf(one)} />
        </p>
      </article>
    ))}
  </section>
);
