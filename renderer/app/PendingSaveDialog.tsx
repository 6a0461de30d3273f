// Offers the saves that the library could not take when they were made.
import type { JSX } from "preact";
import type { PendingSave, SaveOf } from "../../shared/api/contract.ts";
import { formatCount, shorten } from "../../shared/notation/format.ts";
import { Button } from "../controls/buttons.tsx";
import { Dialog, useWork } from "../controls/Dialog.tsx";
import { ask } from "../controls/dialog-stack.tsx";
import { call } from "../host/api.ts";
import { openedComparison } from "../state/comparison.tsx";
import { announced } from "../state/library.ts";
import { notify } from "../state/notices.ts";
import { openedSession } from "../state/session.ts";

function finish(save: SaveOf): Promise<boolean> {
  if (save.kind === "comparison") return openedComparison.finish(save, { name: save.content.name });
  const { name, notes, tags } = save.content;
  return openedSession.finish(save, { name, notes, tags });
}

function PendingSaveDialog({ pending: { name, save } }: { pending: PendingSave }): JSX.Element {
  const work = useWork();
  const discard = (): Promise<unknown> => call("discardPendingSave", { name }).then(work.close);
  return (
    <Dialog
      title="A save was not finished"
      work={work}
      actions={<Button onClick={() => work.run(discard)}>Discard it</Button>}
      cancel="Ask next time"
      submit={{ label: "Save it now", run: async () => (await announced(finish(save))) && discard() }}
    >
      <p>
        The library could not take the {save.kind} “{shorten(save.content.name, 80)}”, so it was kept aside.
      </p>
    </Dialog>
  );
}

export async function offerPendingSaves(): Promise<void> {
  for (const pending of await call("pendingSaves", {})) await ask(() => <PendingSaveDialog pending={pending} />);
}

/** Says that a lock has ended, and offers the saves that it made fail. */
export async function announceUnlocked(): Promise<void> {
  const { length } = await call("pendingSaves", { peek: true });
  if (length === 0) return;
  const action = { label: "Save now…", run: async () => void offerPendingSaves() };
  notify({ text: `The library is free again. It has yet to take ${formatCount(length, "save")}.`, action });
}
