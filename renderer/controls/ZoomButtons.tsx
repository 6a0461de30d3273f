import { Maximize, ZoomIn, ZoomOut } from "lucide-preact";
import type { JSX } from "preact";
import { type Gestures, ZOOM_STEP } from "../stage/gestures.ts";
import { IconButton } from "./buttons.tsx";

export function ZoomButtons({ gestures }: { gestures: Gestures }): JSX.Element {
  return (
    <div class="buttons zoom">
      <IconButton
        icon={ZoomOut}
        label="Zoom out"
        command="zoom-out"
        repeats
        onClick={() => gestures.zoom(1 / ZOOM_STEP)}
      />
      <IconButton icon={ZoomIn} label="Zoom in" command="zoom-in" repeats onClick={() => gestures.zoom(ZOOM_STEP)} />
      <IconButton icon={Maximize} label="Fit" command="fit" onClick={() => gestures.fit()} />
    </div>
  );
}
