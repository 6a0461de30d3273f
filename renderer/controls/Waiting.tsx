import type { JSX } from "preact";
import type { Stage } from "../stage/stage.ts";

/** Lies over a stage while one of its layers is slow in coming, or cannot be drawn. */
export function Waiting({ stage }: { stage: Stage }): JSX.Element {
  return (
    <p class="waiting" aria-live="polite">
      {stage.layerStatus.value}
    </p>
  );
}
