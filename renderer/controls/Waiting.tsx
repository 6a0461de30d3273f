import type { JSX } from "preact";
import type { Stage } from "../stage/stage.ts";

/** Lies over a stage while one of its layers is slow in coming, or cannot be drawn. A `message` takes its place. */
export function Waiting({ stage, message }: { stage: Stage; message?: string | null }): JSX.Element {
  return (
    <p class="waiting" aria-live="polite">
      {message ?? stage.layerStatus.value}
    </p>
  );
}
