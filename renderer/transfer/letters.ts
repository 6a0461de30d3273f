// Makes sure that a picture which this window draws will show every letter.
import { InputError } from "../../shared/errors.ts";
import { describeMissing } from "../../shared/notation/titles.ts";
import { type Figure, sceneAt, THE_END } from "../../shared/scene/primitives/figure.ts";
import { cssFont, type Label } from "../../shared/scene/primitives/scene.ts";
import { lettersOf } from "../../shared/scene/primitives/text.ts";

const labelsOf = (figure: Figure): Label[] => sceneAt(figure, THE_END).shapes.filter((shape) => shape.kind === "label");

/** A canvas does not wait for fonts as a page does. */
export const loadFontsOf = (figure: Figure): Promise<unknown> =>
  Promise.all(labelsOf(figure).map((label) => document.fonts.load(cssFont(label), label.text)));

/** No font has this character, so it is drawn as the box that stands for any missing letter. */
const UNASSIGNED = "\u{10FFFF}";
const SIDE = 32;

/** Throws an error that names the letters which no font has. */
export function requireLetters(figure: Figure): void {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext("2d", { willReadFrequently: true })!;
  context.font = cssFont({ font: "text", size: 20 });
  function pictureOf(letter: string): string {
    context.clearRect(0, 0, SIDE, SIDE);
    context.fillText(letter, 2, 24);
    return context.getImageData(0, 0, SIDE, SIDE).data.join();
  }
  const box = pictureOf(UNASSIGNED);
  const letters = new Set(labelsOf(figure).flatMap(({ text }) => lettersOf(text.replace(/[\s\p{Cf}!-~]/gu, ""))));
  const missing = [...letters].filter((letter) => pictureOf(String.fromCodePoint(letter.codePointAt(0)!)) === box);
  if (missing.length > 0) throw new InputError(describeMissing(missing));
}
