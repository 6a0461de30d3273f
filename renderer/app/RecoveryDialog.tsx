import type { JSX } from "preact";
import type { LibraryProblem } from "../../shared/api/contract.ts";
import { describeRecovery } from "../../shared/documents/transfer.ts";
import { Button } from "../controls/buttons.tsx";
import { Dialog, useWork } from "../controls/Dialog.tsx";
import { call } from "../host/api.ts";
import { refreshLibrary } from "../state/library.ts";
import { notify } from "../state/notices.ts";
import { keepDrafts } from "../state/storage.ts";
import { offerPendingSaves } from "./PendingSaveDialog.tsx";

async function recover(from: "backup" | "empty"): Promise<void> {
  const aside = await call("recoverLibrary", { from });
  await keepDrafts();
  refreshLibrary();
  notify({ text: describeRecovery(from, aside), lasting: true });
  // Not awaited: this dialog closes first.
  offerPendingSaves();
}

export function RecoveryDialog({ problem: { message, backup } }: { problem: LibraryProblem }): JSX.Element {
  const work = useWork();
  const actions = (
    <>
      <Button onClick={work.close}>Go on without saving</Button>
      <span class="spacer" />
      <Button onClick={() => work.run(() => recover("empty").then(work.close))}>Start a new library</Button>
    </>
  );
  return (
    <Dialog
      title="The library cannot be opened"
      wide
      work={work}
      actions={actions}
      cancel={null}
      submit={backup ? { label: "Restore the backup", run: () => recover("backup").then(work.close) } : undefined}
    >
      <p>{message}</p>
      <p>
        {backup
          ? `There is a sound backup from ${new Date(backup).toLocaleString()}. `
          : "There is no backup that this version can open. "}
        Whatever you choose, nothing is overwritten: the old file and its newest backup are kept.
      </p>
    </Dialog>
  );
}
