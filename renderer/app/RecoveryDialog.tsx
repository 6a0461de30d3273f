import type { JSX } from "preact";
import type { LibraryProblem, Recovery } from "../../shared/api/contract.ts";
import { describeRecovery } from "../../shared/documents/transfer.ts";
import { formatTime } from "../../shared/notation/format.ts";
import { Button } from "../controls/buttons.tsx";
import { Dialog, useWork } from "../controls/Dialog.tsx";
import { call } from "../host/api.ts";
import { refreshLibrary } from "../state/library.ts";
import { notify } from "../state/notices.ts";
import { keepDrafts } from "../state/storage.ts";
import { offerLeftDrafts } from "./LeftDraftDialog.tsx";

async function recover(from: Recovery, { stillOpen }: LibraryProblem): Promise<void> {
  const aside = await call("recoverLibrary", { from });
  await keepDrafts();
  refreshLibrary();
  notify({
    text: describeRecovery(from === "backup" && stillOpen ? "open" : from, aside),
    lasting: true,
    ofLibrary: true,
  });
  // The offers are not awaited, so that the recovery dialog closes before they show.
  offerLeftDrafts();
}

function describeChoice({ backup, stillOpen }: LibraryProblem): string {
  if (stillOpen) return "All that it held is still open here, and can be written out again.";
  return backup
    ? `There is a sound backup from ${formatTime(backup)}.`
    : "There is no backup that this version can open.";
}

export function RecoveryDialog({ problem }: { problem: LibraryProblem }): JSX.Element {
  const work = useWork();
  const { message, backup, stillOpen, otherFile } = problem;
  const choose = (from: Recovery) => (): Promise<unknown> => recover(from, problem).then(work.close);
  const actions = (
    <>
      <Button onClick={work.close}>Go on without saving</Button>
      <span class="spacer" />
      <Button onClick={() => work.run(choose(otherFile ? "file" : "empty"))}>
        {otherFile ? "Use the other file" : "Start a new library"}
      </Button>
    </>
  );
  const label = stillOpen ? "Write it out again" : "Restore the backup";
  return (
    <Dialog
      title={stillOpen || otherFile ? "The library's file has gone" : "The library cannot be opened"}
      wide
      work={work}
      actions={actions}
      cancel={null}
      submit={backup || stillOpen ? { label, run: choose("backup") } : undefined}
    >
      <p>{message}</p>
      <p>
        {describeChoice(problem)} Whatever you choose, nothing is overwritten: a file in the library's place is kept,
        and so is the newest backup.
      </p>
    </Dialog>
  );
}
