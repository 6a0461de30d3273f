// Offers unsaved work that this window did not open with: that of closed windows, and saves that were lost with the library.
import type { JSX } from "preact";
import type { LeftDraft } from "../../shared/api/contract.ts";
import { formatShape, formatTime, shorten } from "../../shared/notation/format.ts";
import { Button } from "../controls/buttons.tsx";
import { Dialog, useWork } from "../controls/Dialog.tsx";
import { ask } from "../controls/dialog-stack.tsx";
import { call } from "../host/api.ts";
import { nameToSave, store } from "../state/saving.tsx";

function LeftDraftDialog({ left }: { left: LeftDraft }): JSX.Element {
  const work = useWork();
  const { slot, window, draft, at } = left;
  const discard = (): Promise<unknown> => call("discardDraft", { slot, window }).then(work.close);
  return (
    <Dialog
      title="Unsaved work from earlier"
      work={work}
      actions={<Button onClick={() => work.run(discard)}>Discard it</Button>}
      cancel="Ask next time"
      submit={{
        label: "Save to the library",
        run: async () => (await store(draft, { ...draft.content, name: nameToSave(draft.content) })) && discard(),
      }}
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
