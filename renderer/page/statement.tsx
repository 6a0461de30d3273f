// An exported statement: its figure, its proof and the solver's check.
import { RotateCcw } from "lucide-preact";
import type { JSX } from "preact";
import { USUAL_SHEET } from "../../shared/documents/recipe.ts";
import type { Statement } from "../../shared/problem/statement.ts";
import { statementOn } from "../../shared/scene/stage/statement.ts";
import { IconButton } from "../controls/buttons.tsx";
import { ZoomButtons } from "../controls/ZoomButtons.tsx";
import {
  choose,
  clock,
  demonstration,
  gestures,
  outline,
  shown,
  statement,
  statementNumbered,
} from "../screens/paper/model.ts";
import { DragHint, StatementCanvas } from "../screens/paper/StatementCanvas.tsx";
import { StatementPanel } from "../screens/paper/StatementPanel.tsx";
import { showScreen } from "../state/window.ts";
import { pageData, startPage } from "./start.ts";
import "../styles/paper.css";

function Page({ first }: { first: Statement }): JSX.Element {
  const of = statement.value ?? first;
  return (
    <main class="page beside">
      <div class="figure">
        <header class="toolbar">
          <DragHint />
          <span class="spacer" />
          <IconButton icon={RotateCcw} label="Reset" onClick={() => choose(first)} />
          <ZoomButtons gestures={gestures} />
        </header>
        <StatementCanvas of={of} />
      </div>
      <StatementPanel of={of} />
    </main>
  );
}

async function start(): Promise<void> {
  const place = pageData() as Pick<Statement, "id" | "apex" | "start">;
  showScreen("paper");
  for (const part of [outline, demonstration]) part.start();
  await outline.settled();
  const first = { ...(statementNumbered(place.id) as Statement), ...place };
  choose(first);
  // The printed text is that of the first statement, so its figure is too.
  await startPage(<Page first={first} />, clock, ([width, height]) =>
    shown.value?.id === first.id ? statementOn(shown.value, { ...USUAL_SHEET, width, height }, null) : null,
  );
}

start();
