import type { JSX } from "preact";
import { tourProgress } from "./tour.ts";
import { requestCommand } from "./window.ts";

export const TourButton = (): JSX.Element => (
  <button
    type="button"
    class="take-tour"
    title="Ten short puzzles. Your own work stays as it is."
    onClick={() => requestCommand("tour")}
  >
    {tourProgress.value.step > 0 ? "Continue the tour" : "Take the tour"}
  </button>
);
