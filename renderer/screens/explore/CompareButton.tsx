// The way from Explore to the comparison: the present case is added to it, or goes back to the place that it came from.

import { CornerUpLeft, Pin } from "lucide-preact";
import type { JSX } from "preact";
import { letterOf } from "../../../shared/documents/comparison.ts";
import { nameOfShape, type SessionContent } from "../../../shared/documents/session.ts";
import { Button, IconButton } from "../../controls/buttons.tsx";
import { exploredPlace, updateComparedCase } from "../../state/explored-case.ts";
import { draft } from "../../state/session.ts";
import { requestCommand } from "../../state/window.ts";

export function caseToCompare(): SessionContent {
  const { content } = draft.peek();
  return { ...content, name: content.name === "Untitled" ? nameOfShape(content.shape) : content.name };
}

export const CompareButton = (): JSX.Element =>
  exploredPlace.value < 0 ? (
    <IconButton icon={Pin} label="Add to the comparison" command="pin" onClick={() => requestCommand("pin")} />
  ) : (
    <Button
      primary
      icon={CornerUpLeft}
      title="Put this case back in its place in the comparison"
      onClick={updateComparedCase}
    >
      Update ({letterOf(exploredPlace.value)})
    </Button>
  );
