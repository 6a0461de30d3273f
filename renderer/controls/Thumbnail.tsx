import type { JSX } from "preact";
import { boundsOf, boxAt } from "../../shared/geometry/box.ts";
import type { Point } from "../../shared/geometry/point.ts";
import type { Polygon } from "../../shared/geometry/polygon.ts";
import type { Path } from "../../shared/geometry/segment.ts";
import type { RegionMap } from "../../shared/problem/results.ts";
import { regionColours } from "../../shared/scene/primitives/palette.ts";
import { toScreen, type Viewport, zoomToFit } from "../../shared/scene/primitives/viewport.ts";
import { robotStyle, theme } from "../stage/appearance.ts";

interface Props {
  shape: Polygon;
  start?: Point;
  /** A path for each robot. */
  routes?: readonly Path[];
  regions?: RegionMap;
}

export function Thumbnail({ shape, start, routes = [], regions }: Props): JSX.Element {
  const frame = boundsOf([...shape, ...(start ? [start] : []), ...routes.flat()]);
  const zoom = zoomToFit(frame, 108, 68);
  const viewport: Viewport = { box: boxAt(0, 0, 120, 80), frame, anchor: [60, 40], zoom: [zoom, zoom] };
  const points = (path: Path): string =>
    path.map((p) => toScreen(viewport, p).map((value) => value.toFixed(1))).join(" ");
  const centre = start && toScreen(viewport, start);
  const colourOf = regions && regionColours(regions, theme.value);
  return (
    <svg class="thumbnail" viewBox="0 0 120 80" aria-hidden="true">
      <polygon points={points(shape)} />
      {regions?.regions.map(({ label, outlines }) => (
        <path key={label} d={outlines.map((ring) => `M${points(ring)}Z`).join("")} fill={colourOf?.(label)} />
      ))}
      {routes.map((route, robot) => (
        <polyline key={robot} points={points(route)} style={robotStyle(robot)} />
      ))}
      {centre && <circle cx={centre[0]} cy={centre[1]} r={2.4} />}
    </svg>
  );
}
