import type { ComponentChildren, JSX } from "preact";
import type { Point } from "../../shared/geometry/point.ts";
import { cssLength } from "../stage/surface.ts";

/** A note beside a place in a picture of the given size, on the side that has more room. */
export function Tip({ at, size, children }: { at: Point; size: Point; children: ComponentChildren }): JSX.Element {
  const across = at[0] > size[0] / 2 ? { right: cssLength(size[0] - at[0] + 14) } : { left: cssLength(at[0] + 14) };
  const down = at[1] > size[1] / 2 ? { bottom: cssLength(size[1] - at[1] + 14) } : { top: cssLength(at[1] + 14) };
  return (
    <div class="tip" role="status" style={{ ...across, ...down }}>
      {children}
    </div>
  );
}
