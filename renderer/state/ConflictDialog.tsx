import type { JSX } from "preact";
import { Button } from "../controls/buttons.tsx";
import { Dialog, useWork } from "../controls/Dialog.tsx";
import { ask } from "../controls/dialog-stack.tsx";

type Resolution = "both" | "replace";
/** The dialog's words, with a button's label for each resolution. */
type Wording = Record<"title" | "text" | Resolution, string>;

function ConflictDialog({ words, answer }: { words: Wording; answer: (choice: Resolution) => void }): JSX.Element {
  const actions = <Button onClick={() => answer("replace")}>{words.replace}</Button>;
  const submit = { label: words.both, run: () => answer("both") };
  return (
    <Dialog title={words.title} work={useWork()} submit={submit} actions={actions}>
      <p>{words.text}</p>
    </Dialog>
  );
}

/** Asks whether to keep both versions, or to replace the other one. Null if the user cancels. */
export const askAboutConflict = (words: Wording): Promise<Resolution | null> =>
  ask((answer) => <ConflictDialog words={words} answer={answer} />);
