import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { InputError } from "../../shared/errors.ts";
import { type Details, LIMITS, parseTags } from "../../shared/model.ts";
import { Button } from "../controls/buttons.tsx";
import { closeDialog } from "../state/window.ts";
import { Dialog, useWork } from "./Dialog.tsx";

interface Props {
  title: string;
  /** Notes and tags are asked for only if they are given. */
  details: Pick<Details, "name"> & Partial<Details>;
  onSave: (details: Details) => Promise<unknown>;
  onSaved?: () => void;
}

export function DetailsDialog({ title, details, onSave, onSaved }: Props): JSX.Element {
  const [name, tags, notes] = [
    useRef<HTMLInputElement>(null),
    useRef<HTMLInputElement>(null),
    useRef<HTMLTextAreaElement>(null),
  ];
  async function run(): Promise<void> {
    const entered = {
      name: name.current!.value.trim(),
      notes: notes.current?.value ?? "",
      tags: parseTags(tags.current?.value ?? ""),
    };
    if (!entered.name) throw new InputError("Give it a name.");
    await onSave(entered);
    closeDialog();
    onSaved?.();
  }
  return (
    <Dialog
      title={title}
      work={useWork()}
      submit={{ label: "Save", run }}
      actions={<Button onClick={closeDialog}>Cancel</Button>}
    >
      <label class="stacked">
        Name <input ref={name} defaultValue={details.name} maxLength={LIMITS.name} />
      </label>
      {details.tags && (
        <label class="stacked">
          Tags <input ref={tags} defaultValue={details.tags.join(", ")} placeholder="Separated by commas" />
        </label>
      )}
      {details.notes !== undefined && (
        <label class="stacked">
          Notes <textarea ref={notes} defaultValue={details.notes} rows={5} />
        </label>
      )}
    </Dialog>
  );
}
