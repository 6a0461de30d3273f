// Buttons that fold the side panels away, to give the stage the room.

import { signal } from "@preact/signals";
import { PanelLeft, PanelRight } from "lucide-preact";
import type { JSX } from "preact";
import { setter } from "../host/follow.ts";
import { IconButton } from "./buttons.tsx";

const folded = { left: signal(false), right: signal(false) };

/** The CSS classes that tell a screen which of its side panels are folded away. */
export const foldedSides = (): string =>
  `${folded.left.value ? "no-left" : ""} ${folded.right.value ? "no-right" : ""}`;

export function Fold({ side }: { side: "left" | "right" }): JSX.Element {
  const state = folded[side];
  return (
    <IconButton
      icon={side === "left" ? PanelLeft : PanelRight}
      label={`${state.value ? "Show" : "Hide"} the ${side} panel`}
      pressed={state.value}
      onClick={() => setter(state)(!state.value)}
    />
  );
}
