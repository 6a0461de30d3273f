import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Figure, Moment } from "../../shared/scene/figure.ts";
import { withPainter } from "./still.ts";

/** The figure as it will be exported, drawn again when `version` changes. */
export function Preview({
  figure,
  moment,
  version,
}: {
  figure: (() => Figure | null) | null;
  moment: Moment;
  version: string;
}): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const shown = figure?.();
    if (!shown) return;
    withPainter(async (painter) => {
      painter.paint(shown, moment, (700 * devicePixelRatio) / Math.max(shown.width, shown.height));
      const { width, height } = painter.canvas;
      if (canvas.current)
        Object.assign(canvas.current, { width, height }).getContext("2d")!.drawImage(painter.canvas, 0, 0);
    });
  }, [version]);
  return (
    <div class="preview" role="img" aria-label="A preview of the figure">
      <canvas ref={canvas} />
    </div>
  );
}
