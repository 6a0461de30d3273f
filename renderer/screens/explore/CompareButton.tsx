// The way from Explore to the comparison: the present case is added to it, or goes back to the place that it came from.

import { computed } from "@preact/signals";
import { CornerUpLeft, Pin } from "lucide-preact";
import type { JSX } from "preact";
import { letterOf } from "../../../shared/documents/comparison.ts";
import { nameOfShape, type SessionContent } from "../../../shared/documents/session.ts";
import { Button, IconButton } from "../../controls/buttons.tsx";
import { caseInExplore, compared, replaceCase } from "../../state/comparison.tsx";
import { draft } from "../../state/session.ts";
import { requestCommand, showScreen } from "../../state/window.ts";

export function caseToCompare(): SessionContent {
  const { content } = draft.peek();
  return { ...content, name: content.name === "Untitled" ? nameOfShape(content.shape) : content.name };
}

const place = computed(() => (caseInExplore.value ? compared.value.cases.indexOf(caseInExplore.value) : -1));

function bringBack(): void {
  replaceCase(place.value, caseToCompare());
  // The change is in the comparison now, so leaving this copy of it loses nothing.
  if (draft.value.id === null) draft.value = { ...draft.value, unsaved: false };
  showScreen("compare");
}

export const CompareButton = (): JSX.Element =>
  place.value < 0 ? (
    <IconButton icon={Pin} label="Add to the comparison" command="pin" onClick={() => requestCommand("pin")} />
  ) : (
    <Button primary icon={CornerUpLeft} title="Put this case back in its place in the comparison" onClick={bringBack}>
      Update ({letterOf(place.value)})
    </Button>
  );
