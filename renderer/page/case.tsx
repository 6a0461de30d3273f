// What the page of one case and a worksheet share: the stage, its buttons, and the question.
import { RotateCcw, Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import type { SessionContent } from "../../shared/documents/session.ts";
import { IconButton } from "../controls/buttons.tsx";
import { Title } from "../controls/Title.tsx";
import { ZoomButtons } from "../controls/ZoomButtons.tsx";
import { gestures } from "../screens/explore/dragging.ts";
import { stage } from "../screens/explore/model.ts";
import { probe } from "../screens/explore/pointing.ts";
import { openedSession, question } from "../state/session.ts";

const { past, undo, redo } = openedSession;

export const showCase = (content: SessionContent): void => openedSession.open({ id: null, content, unsaved: false });

export const CaseToolbar = ({ onReset, children }: { onReset: () => void; children: string }): JSX.Element => (
  <header class="toolbar">
    <h1 class="clipped">
      <Title text={children} />
    </h1>
    <span class="spacer" />
    {question.value && <IconButton icon={Undo2} label="Undo" disabled={past.value.length === 0} onClick={undo} />}
    <IconButton icon={RotateCcw} label="Reset" onClick={onReset} />
    <ZoomButtons gestures={gestures} />
  </header>
);

export function startCase(): void {
  for (const part of [stage, probe]) part.start();
  addEventListener("keydown", (event) => {
    const isUndo = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z";
    if (isUndo && !(event.target as Element).matches("input, textarea")) (event.shiftKey ? redo : undo)();
  });
}
