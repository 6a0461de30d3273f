import type { JSX } from "preact";
import { boundsOf, boxAt } from "../../shared/geometry/box.ts";
import type { Point } from "../../shared/geometry/point.ts";
import type { Polygon } from "../../shared/geometry/polygon.ts";
import type { Path } from "../../shared/geometry/segment.ts";
import { toScreen, type Viewport, zoomToFit } from "../../shared/scene/viewport.ts";

export function Thumbnail({ shape, start, route }: { shape: Polygon; start: Point; route?: Path }): JSX.Element {
  const frame = boundsOf(shape);
  const zoom = zoomToFit(frame, 108, 68);
  const viewport: Viewport = { box: boxAt(0, 0, 120, 80), frame, anchor: [60, 40], zoom: [zoom, zoom] };
  const points = (path: Path): string =>
    path.map((p) => toScreen(viewport, p).map((value) => value.toFixed(1))).join(" ");
  const [cx, cy] = toScreen(viewport, start);
  return (
    <svg class="thumbnail" viewBox="0 0 120 80" aria-hidden="true">
      <polygon points={points(shape)} />
      {route && <polyline points={points(route)} />}
      <circle cx={cx} cy={cy} r={2.6} />
    </svg>
  );
}
