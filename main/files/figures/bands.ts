// A raster as stacked bands of flat colour, for formats that hold no images.
import { contours } from "d3-contour";
import type { Point } from "../../../shared/geometry/point.ts";
import { sidesAround } from "../../../shared/geometry/polygon.ts";
import { distanceToSegment } from "../../../shared/geometry/segment.ts";
import { SHADING, scaleColour } from "../../../shared/scene/primitives/palette.ts";
import { type Colour, type Raster, rasterMatrix } from "../../../shared/scene/primitives/scene.ts";

const BANDS = 48;
const MOST_CELLS = 160;

/** The value at a cell; at the rim, where it has none, the nearest that there is, so that no gap shows at the clip. */
function sample({ values, width, height }: Raster, x: number, y: number, reach: number): number {
  for (let ring = 0; ring <= reach; ring++) {
    for (const j of [y, y - ring, y + ring]) {
      for (const i of [x, x - ring, x + ring]) {
        const value = i >= 0 && i < width && j >= 0 && j < height ? values[j * width + i]! : Number.NaN;
        if (!Number.isNaN(value)) return value;
      }
    }
  }
  return Number.NaN;
}

/** Lowest first: each band covers everything above its level, and is filled by the even-odd rule. */
export function bandsOf(raster: Raster): { colour: Colour; alpha?: number; rings: Point[][] }[] {
  const [across, up] = [Math.min(MOST_CELLS, raster.width), Math.min(MOST_CELLS, raster.height)];
  const [wide, high] = [raster.width / across, raster.height / up];
  const [a, b, c, d, e, f] = rasterMatrix(raster);
  const place = ([i, j]: number[]): Point => [a * i! * wide + c * j! * high + e, b * i! * wide + d * j! * high + f];
  const [rim, cell] = [sidesAround(raster.clip), Math.max(Math.hypot(a, b) * wide, Math.hypot(c, d) * high)];
  const values = Array.from({ length: across * up }, (_, k) => {
    const [i, j] = [(k % across) + 0.5, Math.floor(k / across) + 0.5];
    // Away from the rim, a cell with no value is one where the formula has none, and stays a gap.
    const isAtRim = rim.some((side) => distanceToSegment(side, place([i, j])) < 2 * cell);
    const reach = isAtRim ? Math.ceil(2 * Math.max(wide, high)) : 0;
    return sample(raster, Math.floor(i * wide), Math.floor(j * high), reach);
  });
  const tracer = contours().size([across, up]);
  const bands =
    raster.scale === "shading"
      ? [{ ...SHADING, level: 0.5 }]
      : Array.from({ length: BANDS }, (_, band) => ({
          colour: scaleColour((band + 0.5) / BANDS, raster.scale),
          level: band === 0 ? -1e9 : band / BANDS,
        }));
  return bands
    .map(({ level, ...ink }) => ({
      ...ink,
      rings: tracer
        .contour(values, level)
        .coordinates.flat()
        .map((ring) => ring.map(place)),
    }))
    .filter(({ rings }) => rings.length > 0);
}
