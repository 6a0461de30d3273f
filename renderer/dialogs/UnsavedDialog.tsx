import type { JSX } from "preact";
import { shorten } from "../../shared/format.ts";
import { Button } from "../controls/buttons.tsx";
import { closeDialog } from "../state/window.ts";
import { Dialog, useWork } from "./Dialog.tsx";

export function UnsavedDialog({
  name,
  onSave,
  onDiscard,
}: {
  name: string;
  onSave: () => unknown;
  onDiscard: () => void;
}): JSX.Element {
  const actions = (
    <>
      <Button onClick={onDiscard}>Discard changes</Button>
      <span class="spacer" />
      <Button onClick={closeDialog}>Cancel</Button>
    </>
  );
  return (
    <Dialog title="Save your changes?" work={useWork()} submit={{ label: "Save", run: onSave }} actions={actions}>
      <p>“{shorten(name, 80)}” has changes that are not in the library.</p>
    </Dialog>
  );
}
