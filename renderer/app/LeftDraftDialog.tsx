// Offers the unsaved work of windows that have closed, which this window did not open with.
import type { JSX } from "preact";
import type { LeftDraft } from "../../shared/api/contract.ts";
import { formatShape, formatTime, shorten } from "../../shared/notation/format.ts";
import { Button } from "../controls/buttons.tsx";
import { Dialog, useWork } from "../controls/Dialog.tsx";
import { ask } from "../controls/dialog-stack.tsx";
import { call } from "../host/api.ts";
import { announced } from "../state/library.ts";
import { saveOver } from "../state/saving.tsx";

async function saveToLibrary({ slot, draft }: LeftDraft): Promise<boolean> {
  if (slot === "comparison")
    return (await saveOver((save) => call("saveComparison", save), draft, draft.content)) !== null;
  const { name, shape } = draft.content;
  const content = { ...draft.content, name: name === "Untitled" ? formatShape(shape) : name };
  return (await saveOver((save) => call("saveSession", save), draft, content)) !== null;
}

function LeftDraftDialog({ left }: { left: LeftDraft }): JSX.Element {
  const work = useWork();
  const { slot, window, draft, at } = left;
  const discard = (): Promise<unknown> => call("discardDraft", { slot, window }).then(work.close);
  return (
    <Dialog
      title="Unsaved work from another window"
      work={work}
      actions={<Button onClick={() => work.run(discard)}>Discard it</Button>}
      cancel="Ask next time"
      submit={{ label: "Save to the library", run: async () => (await announced(saveToLibrary(left))) && discard() }}
    >
      <p>
        The {slot === "draft" ? "session" : "comparison"} “{shorten(draft.content.name, 80)}”
        {left.slot === "draft" && ` (${formatShape(left.draft.content.shape)})`} has changes that were not saved
        {at > 0 && `, from ${formatTime(at)}`}.
      </p>
    </Dialog>
  );
}

export async function offerLeftDrafts(): Promise<void> {
  for (const left of await call("leftDrafts", {})) await ask(() => <LeftDraftDialog left={left} />);
}
