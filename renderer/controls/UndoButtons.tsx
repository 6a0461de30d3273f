import type { ReadonlySignal } from "@preact/signals";
import { Redo2, Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import { IconButton } from "./buttons.tsx";

export interface Undoable {
  past: ReadonlySignal<unknown[]>;
  future: ReadonlySignal<unknown[]>;
  undo(): void;
  redo(): void;
}

export const UndoButtons = ({ of: { past, future, undo, redo } }: { of: Undoable }): JSX.Element => (
  <div class="buttons">
    <IconButton icon={Undo2} label="Undo" command="undo" repeats disabled={past.value.length === 0} onClick={undo} />
    <IconButton icon={Redo2} label="Redo" command="redo" repeats disabled={future.value.length === 0} onClick={redo} />
  </div>
);
