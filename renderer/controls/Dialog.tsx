import { useSignal } from "@preact/signals";
import { X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { CANCELLED, messageOf } from "../../shared/errors.ts";
import { watched } from "../host/api.ts";
import { setter } from "../host/follow.ts";
import { Button, IconButton } from "./buttons.tsx";
import { CloseDialog } from "./dialog-stack.tsx";
import { Problem } from "./fields.tsx";

export interface Work {
  busy: boolean;
  problem: string | null;
  /** Runs one piece of work at a time. If it fails the dialog stays, with the reason and all that was typed. */
  run(work: () => unknown): Promise<void>;
  /** Runs long work in the main process, which `work` tells the operation's name. Closing cancels it, and gives null. */
  watch<T>(work: (operation: string) => Promise<T>): Promise<T | null>;
  /** How much of the watched work is done, from 0 to 1; null while that is not known. */
  fraction: number | null;
  /** Aborts when the dialog closes, so that work the user has called off can stop. */
  closing: AbortSignal;
  /** False if the dialog was closed already, as when the user did not wait for the work. */
  close(): boolean;
}

export function useWork(): Work {
  const busy = useSignal(false);
  const problem = useSignal<string | null>(null);
  const fraction = useSignal<number | null>(null);
  const closed = useMemo(() => new AbortController(), []);
  useLayoutEffect(() => () => closed.abort(), []);
  return {
    closing: closed.signal,
    close: useContext(CloseDialog),
    busy: busy.value,
    problem: problem.value,
    fraction: fraction.value,
    watch: (work) =>
      watched(closed.signal, work, setter(fraction))
        .catch((error) => (messageOf(error) === CANCELLED ? null : Promise.reject(error)))
        .finally(() => setter(fraction)(null)),
    async run(work) {
      if (busy.peek()) return;
      busy.value = true;
      problem.value = null;
      try {
        await work();
      } catch (error) {
        // If the dialog has closed, the error is thrown on, and so is shown as a notice.
        if (closed.signal.aborted) throw error;
        problem.value = messageOf(error);
      }
      busy.value = false;
    },
  };
}

interface Props {
  title: string;
  wide?: boolean;
  work?: Work;
  /** The main button, which Enter presses. */
  submit?: { label: string; disabled?: boolean; run: () => unknown };
  /** Other buttons, which stand to the left. */
  actions?: ComponentChildren;
  /** The button that closes it, if not "Cancel"; null for none. */
  cancel?: string | null;
  children: ComponentChildren;
}

export function Dialog({ title, wide, work, submit, actions, cancel = "Cancel", children }: Props): JSX.Element {
  const close = useContext(CloseDialog);
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    if (!dialog) return;
    dialog.showModal();
    const control = dialog.querySelector<HTMLElement>(".dialog-body :is(input, select, button)");
    // A body with no control must take the focus itself, or the arrow keys would not scroll it.
    if (!control) dialog.querySelector(".dialog-body")?.setAttribute("tabindex", "0");
    const first = control ?? dialog.querySelector<HTMLElement>("[type=submit]:enabled");
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
    // Closing, unlike mere removal, gives the focus back to where it was.
    return () => dialog.close();
  }, []);
  // Controls that were disabled during the work have lost the focus. The main button gets it, so that Enter presses that.
  const ready = !!submit && !submit.disabled && !work?.busy;
  useLayoutEffect(() => {
    const dialog = element.current;
    const chosen = document.activeElement?.matches(":is(.dialog-body, footer) :enabled");
    if (ready && !chosen) dialog?.querySelector<HTMLElement>("[type=submit]")?.focus();
  }, [ready]);
  return (
    <dialog
      ref={element}
      class={wide ? "wide" : undefined}
      aria-label={title}
      onCancel={(event) => {
        event.preventDefault();
        close();
      }}
      // A second Escape closes a dialog whatever its page says.
      onClose={({ currentTarget }) => currentTarget.isConnected && close()}
    >
      <form
        // Enter on a closed drop-down list submits the form in some browsers only, so it is done here for all.
        onKeyDown={(event) => {
          if (event.key !== "Enter" || !ready || !(event.target instanceof HTMLSelectElement)) return;
          event.preventDefault();
          event.currentTarget.requestSubmit();
        }}
        onSubmit={(event) => {
          event.preventDefault();
          // A refused number is still in its field, so the work would be done with the one before it.
          const refused = event.currentTarget.querySelector<HTMLElement>('.number-fields [aria-invalid="true"]');
          if (refused) refused.focus();
          else if (submit) work?.run(submit.run);
        }}
      >
        <header>
          <h2 class="clipped">{title}</h2>
          <IconButton icon={X} label="Close" onClick={close} />
        </header>
        <div class="dialog-body">
          {children}
          <Problem text={work?.problem ?? null} />
        </div>
        {(submit || actions) && (
          <footer>
            {actions}
            {cancel && <span class="spacer" />}
            {cancel && <Button onClick={close}>{cancel}</Button>}
            {submit && (
              <button type="submit" class="primary" disabled={submit.disabled || work?.busy}>
                {submit.label}
              </button>
            )}
          </footer>
        )}
      </form>
    </dialog>
  );
}
