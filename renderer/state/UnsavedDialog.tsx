import type { JSX } from "preact";
import { shorten } from "../../shared/notation/format.ts";
import { Button } from "../controls/buttons.tsx";
import { Dialog, useWork } from "../controls/Dialog.tsx";

interface Props {
  name: string;
  save: (stop: AbortSignal) => Promise<boolean>;
  /** Called once the changes are saved or given up. */
  answer: (goOn: true) => void;
}

export function UnsavedDialog({ name, save, answer }: Props): JSX.Element {
  const work = useWork();
  const actions = <Button onClick={() => answer(true)}>Discard changes</Button>;
  const submit = { label: "Save", run: async () => (await save(work.closing)) && answer(true) };
  return (
    <Dialog title="Save your changes?" work={work} submit={submit} actions={actions}>
      <p>“{shorten(name, 80)}” has changes that have not been saved.</p>
    </Dialog>
  );
}
