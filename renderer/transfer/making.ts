// Makes the file of a figure: vector formats in the main process, and pictures and films in this window.
import { provenanceOf } from "../../shared/documents/provenance.ts";
import type { FigureFormat, Recipe } from "../../shared/documents/recipe.ts";
import { type Moment, THE_END } from "../../shared/scene/primitives/figure.ts";
import { callUntil } from "../host/api.ts";
import type { Shoot } from "./film.ts";
import type { Format } from "./formats.ts";
import { loadFontsOf, requireLetters } from "./letters.ts";
import { makePng } from "./still.ts";

export interface Made {
  file: Blob;
  /** What the user should know of it. */
  notes: string[];
}

const TYPES = { svg: "image/svg+xml", pdf: "application/pdf", tikz: "text/x-tex", "tikz-fragment": "text/x-tex" };

/** JSON cannot hold the infinite time that stands for the end. */
export const momentForRecipe = ({ time, fold }: Moment): Recipe["moment"] =>
  time === THE_END.time && fold === THE_END.fold ? null : { time: Number.isFinite(time) ? time : null, fold };

export async function makeVector(recipe: Recipe, format: FigureFormat, stop: AbortSignal): Promise<Made> {
  const { content, notes } = await callUntil(stop, "drawFigure", { recipe, format });
  return { file: new Blob([content as BlobPart], { type: TYPES[format] }), notes };
}

export async function makeRaster(format: Format, recipe: Recipe, moment: Moment, shoot: Shoot): Promise<Blob> {
  await loadFontsOf(shoot.figure);
  requireLetters(shoot.figure);
  // The encoders are large, so they load only when they are wanted.
  if (format === "GIF") return import("./gif.ts").then(({ makeGif }) => makeGif(shoot));
  if (format === "Video") return import("./video.ts").then(({ makeVideo }) => makeVideo(shoot));
  return makePng(
    shoot.figure,
    moment,
    shoot.resolution,
    provenanceOf(recipe, "--output figure.svg", shoot.figure.words).join("\n"),
  );
}
