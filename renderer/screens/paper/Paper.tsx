import { ChevronLeft, ChevronRight, RotateCcw } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type SessionContent, sessionOf } from "../../../shared/documents/session.ts";
import type { Demonstration, Statement } from "../../../shared/problem/statement.ts";
import { Button, IconButton } from "../../controls/buttons.tsx";
import { Fold, foldedSides } from "../../controls/Folds.tsx";
import { ZoomButtons } from "../../controls/ZoomButtons.tsx";
import { call } from "../../host/api.ts";
import { setter } from "../../host/follow.ts";
import { openCase } from "../../state/opening.tsx";
import type { AppScreen } from "../../state/subject.ts";
import { showScreen } from "../../state/window.ts";
import { Highlights } from "./Highlights.tsx";
import {
  choose,
  clock,
  demonstration,
  figureFor,
  frame,
  gestures,
  outline,
  pace,
  request,
  shown,
  size,
  statement,
  stepStatement,
  trail,
} from "./model.ts";
import { Outline } from "./Outline.tsx";
import { rememberStatement } from "./remembering.ts";
import { DragHint, StatementCanvas } from "./StatementCanvas.tsx";
import { StatementPanel } from "./StatementPanel.tsx";

const nameOf = ({ kind, id }: Statement): string => `${kind} ${id}`;

function asSession({ analysis: { solution }, regions, plays }: Demonstration, name: string): SessionContent {
  const robots = plays.length === 1 ? (plays[0]?.robots ?? 1) : "all";
  return sessionOf({ ...solution, startName: null }, name, { robots, layers: regions ? ["regions"] : [] });
}

function Figure({ of }: { of: Statement }): JSX.Element {
  const now = shown.value;
  return (
    <div class="centre">
      <div class="toolbar">
        <Fold side="left" />
        <div class="buttons">
          <IconButton
            icon={ChevronLeft}
            label="Previous statement"
            repeats
            command="previous"
            onClick={() => stepStatement(-1)}
          />
          <IconButton
            icon={ChevronRight}
            label="Next statement"
            repeats
            command="next"
            onClick={() => stepStatement(1)}
          />
          <IconButton icon={RotateCcw} label="Reset the figure" onClick={() => choose(of, trail.value)} />
        </div>
        <DragHint />
        <span class="spacer" />
        <Button onClick={() => now && openCase(asSession(now, nameOf(of)))}>Open in Explore</Button>
        <ZoomButtons gestures={gestures} />
        <Fold side="right" />
      </div>
      <StatementCanvas of={of} />
    </div>
  );
}

function Paper(): JSX.Element {
  useEffect(() => () => clock.pause(), []);
  const chosen = statement.value;
  return (
    <main class={`screen paper ${chosen ? foldedSides() : ""}`} aria-label="Paper">
      <Outline />
      {chosen ? <Figure of={chosen} /> : <Highlights />}
      {chosen && <StatementPanel of={chosen} />}
    </main>
  );
}

export function showHighlights(): void {
  choose(null);
  showScreen("paper");
}

export const PAPER: AppScreen = {
  View: Paper,
  start() {
    for (const part of [outline, demonstration]) part.start();
    return rememberStatement();
  },
  step: stepStatement,
  beforePresenting: () => outline.settled(),
  subject() {
    const [chosen, now] = [statement.value, shown.value];
    if (!chosen || !now) return null;
    const { id, apex, start } = request.value ?? chosen;
    const look = { robots: "all" as const, layers: [], loop: pace.value.loop };
    const change = ({ loop = look.loop }): void => setter(pace)({ ...pace.value, loop });
    return {
      name: nameOf(chosen),
      data: (format) => ({ kind: "session", format, content: asSession(now, nameOf(chosen)) }),
      page: () => call("statementPage", { id, apex, start }),
      picture: {
        size: size.value,
        gestures,
        figureFor,
        subject: { kind: "statement", id, apex, start, frame: frame.value },
      },
      stage: { clock, look, change },
    };
  },
};
