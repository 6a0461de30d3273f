import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { clamp, type Point, scale } from "../../shared/geometry/point.ts";
import { toScreen, type Viewport } from "../../shared/scene/primitives/viewport.ts";
import { ARROWS } from "../stage/gestures.ts";
import { cssLength } from "../stage/surface.ts";

interface Props {
  name: string;
  at: Point;
  viewport: Viewport;
  /** Gets a step in the plane. `gesture` stays the same until the focus leaves. */
  onNudge: (by: Point, gesture: unknown) => void;
  onDelete?: () => void;
}

/** A place in the tab order for something that can be dragged, so that the arrow keys can move it. */
export function KeyHandle({ name, at, viewport, onNudge, onDelete }: Props): JSX.Element {
  const visit = useRef({});
  const { box, zoom } = viewport;
  const [x, y] = toScreen(viewport, at);
  return (
    <button
      type="button"
      class="flat handle"
      aria-label={`${name}: move with the arrow keys`}
      style={{ left: cssLength(clamp(x, box.minX, box.maxX)), top: cssLength(clamp(y, box.minY, box.maxY)) }}
      onBlur={() => {
        visit.current = {};
      }}
      onKeyDown={(event) => {
        if (event.key === "Delete" || event.key === "Backspace") onDelete?.();
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        const [right, down] = scale(arrow, event.shiftKey ? 20 : event.altKey ? 0.2 : 2);
        onNudge([right / zoom[0], -down / zoom[1]], visit.current);
      }}
    />
  );
}
