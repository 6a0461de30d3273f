import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { type Details, LIMITS, parseTags, requireWithinLimits } from "../../shared/documents/session.ts";
import { InputError } from "../../shared/errors.ts";
import { Dialog, useWork } from "./Dialog.tsx";
import { ask } from "./dialog-stack.tsx";

interface Props {
  title: string;
  /** Notes and tags are asked for only if they are given. */
  details: Pick<Details, "name"> & Partial<Details>;
  /** False keeps the dialog open. `stop` aborts if the user closes the dialog meanwhile. */
  save: (details: Props["details"], stop: AbortSignal) => Promise<boolean>;
  /** The main button's label. */
  label: string;
  answer: (saved: true) => void;
}

function DetailsDialog({ title, details, save, label, answer }: Props): JSX.Element {
  const work = useWork();
  const name = useRef<HTMLInputElement>(null);
  const tags = useRef<HTMLInputElement>(null);
  const notes = useRef<HTMLTextAreaElement>(null);
  async function run(): Promise<void> {
    const entered = {
      name: name.current?.value.trim() ?? "",
      notes: notes.current?.value ?? "",
      // A tag from a file may hold a comma, and must not be split unless the field is edited.
      tags:
        tags.current?.value === details.tags?.join(", ") ? (details.tags ?? []) : parseTags(tags.current?.value ?? ""),
    };
    if (!entered.name) throw new InputError("Give it a name.");
    requireWithinLimits(entered);
    if (await save(details.tags ? entered : { name: entered.name }, work.closing)) answer(true);
  }
  return (
    <Dialog title={title} work={work} submit={{ label: work.busy ? "Saving…" : label, run }}>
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

/** Resolves to whether they were saved while the user waited. */
export const askForDetails = (
  title: string,
  details: Props["details"],
  save: Props["save"],
  label = "Save",
): Promise<boolean> =>
  ask<true>((answer) => (
    <DetailsDialog title={title} details={details} save={save} label={label} answer={answer} />
  )).then(Boolean);
