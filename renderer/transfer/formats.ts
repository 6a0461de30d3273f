import type { Params } from "../../shared/api/contract.ts";
import { type Figure, type Moment, sceneAt } from "../../shared/scene/figure.ts";
import { call } from "../host/api.ts";
import type { Shoot } from "./film.ts";
import { makePng } from "./still.ts";

export type Format =
  "SVG" | "PNG" | "TikZ" | "GIF" | "Video" | "Web page" | "Exercise" | "LaTeX table" | "CSV" | "JSON" | "Everything";

export const HINTS: Record<Format, string> = {
  SVG: "A vector figure, for the web and for drawing programs.",
  PNG: "A picture, for slides and messages.",
  TikZ: "LaTeX source with named coordinates, for editing and for papers.",
  GIF: "The whole playback, looping, at the speed set on the timeline.",
  Video: "The whole playback for slides: MP4 where this system can make it, otherwise WebM.",
  "Web page": "One file that plays by itself and lets its reader drag P and the vertices. It needs no server.",
  Exercise:
    "A web page on which the reader draws routes for the fleet on show, and only then sees the best. It needs no server.",
  "LaTeX table": "The whole table, to \\input into a paper. It needs no package.",
  CSV: "A table for spreadsheets, with every digit.",
  JSON: "Trivisit's own file, which imports again without loss.",
  Everything: "The whole library as one JSON file: every session, comparison, sweep and search.",
};

const EXTENSIONS: Record<string, string> = { "image/svg+xml": "svg", "text/x-tex": "tex" };

export const extensionOf = ({ type }: Blob): string => EXTENSIONS[type] ?? type.split("/")[1]!;

async function makeText(figure: Figure, moment: Moment, format: Params<"figure">["format"]): Promise<Blob> {
  return new Blob([await call("figure", { scene: sceneAt(figure, moment), format })], {
    type: format === "svg" ? "image/svg+xml" : "text/x-tex",
  });
}

export function render(
  format: Exclude<Format, "Web page" | "Exercise" | "LaTeX table" | "CSV" | "JSON" | "Everything"> | "fragment",
  moment: Moment,
  shoot: Shoot,
): Promise<Blob> {
  // The encoders are large, so they load only when they are wanted.
  if (format === "GIF") return import("./gif.ts").then(({ makeGif }) => makeGif(shoot));
  if (format === "Video") return import("./video.ts").then(({ makeVideo }) => makeVideo(shoot));
  return format === "PNG"
    ? makePng(shoot.figure, moment, shoot.resolution)
    : makeText(shoot.figure, moment, ({ SVG: "svg", TikZ: "tikz", fragment: "tikz-fragment" } as const)[format]);
}
