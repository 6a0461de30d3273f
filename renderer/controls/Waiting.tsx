import type { JSX } from "preact";
import type { Stage } from "../stage/stage.ts";

/** Lies over a stage while one of its layers is slow in coming. */
export function Waiting({ stage }: { stage: Stage }): JSX.Element {
  const what = stage.awaited.value;
  return (
    <p class="waiting" aria-live="polite">
      {what && `Working out ${what}…`}
    </p>
  );
}
