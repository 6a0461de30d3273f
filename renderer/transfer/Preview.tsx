import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Figure, Moment } from "../../shared/scene/primitives/figure.ts";
import { PlainPainter } from "../stage/plain-painter.ts";
import { loadFontsOf } from "./letters.ts";

interface Props {
  /** Makes the figure. It is null while the settings are not valid. */
  figure: (() => Promise<Figure>) | null;
  moment: Moment;
  /** The figure is made again when this changes. */
  version: string;
  /** About how many pixels its longer side will have. */
  size?: number;
}

export function Preview({ figure, moment, version, size = 700 }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let current = true;
    figure?.().then(async (shown) => {
      await loadFontsOf(shown);
      if (!current || !canvas.current) return;
      const painter = new PlainPainter();
      painter.paint(shown, moment, (size * devicePixelRatio) / Math.max(shown.width, shown.height));
      const { width, height } = painter.canvas;
      Object.assign(canvas.current, { width, height }).getContext("2d")!.drawImage(painter.canvas, 0, 0);
    });
    return () => {
      current = false;
    };
  }, [version]);
  return (
    <div class="preview" role="img" aria-label="A preview of the figure">
      <canvas ref={canvas} />
    </div>
  );
}
