// What exported pages share: their styles, taking over from the still figure, and printing.
import { type JSX, render } from "preact";
import type { Point } from "../../shared/geometry/point.ts";
import { type Figure, THE_END } from "../../shared/scene/primitives/figure.ts";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { cropped } from "../../shared/scene/stage/crop.ts";
import { buildStage } from "../../shared/scene/stage/stage.ts";
import { followSystemAppearance, loadStageFonts } from "../stage/appearance.ts";
import type { Clock } from "../stage/clock.ts";
import { startGuardingDoubleClicks } from "../stage/double-click.ts";
import { shareScrolling } from "../stage/gestures.ts";
import { PlainPainter } from "../stage/plain-painter.ts";
import type { Stage } from "../stage/stage.ts";
import "../styles/base.css";
import "../styles/controls.css";
import "../styles/frame.css";
import "../styles/stage.css";
import "../styles/attempt.css";
import "../styles/maths.css";
import "../styles/page.css";

/** The printed figure's size in its own pixels, and the canvas's pixels to each of those. The browser scales it to the paper. */
const PRINTED_SIZE: Point = [720, 620];
const PRINTED_RESOLUTION = 3;

export const pageData = <Data>(): Data => JSON.parse(document.getElementById("data")?.textContent ?? "");

/** The live canvas cannot be laid out and painted again in time, so a printer gets the still figure, brought up to date. */
function printWith(figureFor: (size: Point) => Figure | null): void {
  addEventListener("beforeprint", () => {
    const figure = figureFor(PRINTED_SIZE);
    if (!figure) return;
    const painter = new PlainPainter();
    painter.paint(figure, THE_END, PRINTED_RESOLUTION);
    document.querySelector(".still > :is(svg, canvas)")?.replaceWith(painter.canvas);
  });
}

export const printedStage =
  (stage: Stage) =>
  ([width, height]: Point): Figure | null => {
    const input = stage.input.value;
    return input && buildStage(cropped({ ...input, width, height, theme: THEMES.print, silhouette: undefined }));
  };

export async function startPage(
  view: JSX.Element,
  clock: Clock,
  printed: (size: Point) => Figure | null,
): Promise<void> {
  shareScrolling();
  startGuardingDoubleClicks();
  followSystemAppearance();
  await Promise.allSettled(loadStageFonts());
  const app = document.getElementById("app") as HTMLElement;
  document.documentElement.classList.add("live");
  app.hidden = false;
  render(view, app);
  printWith(printed);
  addEventListener("keydown", (event) => {
    if (
      event.key !== " " ||
      document.activeElement?.matches("button:not(.handle), select, summary, textarea, input:not([type=range])")
    )
      return;
    event.preventDefault();
    clock.toggle();
  });
}
