// An exported comparison: its cases on one clock, with their table.
import { RotateCcw } from "lucide-preact";
import type { JSX } from "preact";
import type { ComparisonContent } from "../../shared/documents/comparison.ts";
import { IconButton } from "../controls/buttons.tsx";
import { Title } from "../controls/Title.tsx";
import { ZoomButtons } from "../controls/ZoomButtons.tsx";
import { CompareStage } from "../screens/compare/CompareStage.tsx";
import { CompareTable } from "../screens/compare/CompareTable.tsx";
import { gestures } from "../screens/compare/dragging.ts";
import { stage, startModel } from "../screens/compare/model.ts";
import { ViewChoices } from "../screens/compare/ViewChoices.tsx";
import { openedComparison } from "../state/comparison.ts";
import { pageData, printedStage, startPage } from "./start.ts";
import "../styles/compare.css";

const reset = (content: ComparisonContent): void => openedComparison.open({ id: null, content, unsaved: false });

const Page = ({ content }: { content: ComparisonContent }): JSX.Element => (
  <main class="page compare">
    <div class="figure">
      <header class="toolbar">
        <h1 class="clipped">
          <Title text={content.name} />
        </h1>
        <span class="spacer" />
        <ViewChoices />
        <IconButton icon={RotateCcw} label="Reset" onClick={() => reset(content)} />
        <ZoomButtons gestures={gestures} />
      </header>
      <CompareStage />
      <CompareTable />
    </div>
  </main>
);

async function start(): Promise<void> {
  const content: ComparisonContent = pageData();
  reset(content);
  startModel();
  await startPage(<Page content={content} />, stage.clock, printedStage(stage));
  stage.clock.present();
}

start();
