// The foot of a worksheet: whose answers these are, and the ways to hand them in.
import { useSignal } from "@preact/signals";
import { Copy, Download } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { DOCUMENT_EXTENSION } from "../../shared/documents/document-file.ts";
import { shorten } from "../../shared/notation/format.ts";
import { Button, IconButton } from "../controls/buttons.tsx";
import { download, fileNameFor } from "../host/download.ts";
import {
  type Answers,
  answers,
  changeAnswers,
  hasWork,
  isDone,
  isKept,
  noAnswers,
  sheet,
  tagOf,
  textOfAnswers,
} from "./answers.ts";

const wasReloaded = (): boolean =>
  (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming | undefined)?.type === "reload";

/** What is said of the last action. It stands until the answers change. `undone` is what a fresh start put away. */
type Outcome = { of: string; text: string; undone?: Answers };

const stateOf = ({ reader, name, work }: Answers): string => JSON.stringify([reader, name, work]);

/** The answers as text to copy by hand, for a browser that will not copy them. */
function AnswersText({ text }: { text: string }): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => field.current?.select(), []);
  return <textarea ref={field} aria-label="Your answers" readOnly value={text} />;
}

/** Returns whether the browser did it. Unlike `navigator.clipboard`, this works in a frame and on a site without HTTPS. */
function copyText(text: string): boolean {
  const [field, focused] = [Object.assign(document.createElement("textarea"), { value: text }), document.activeElement];
  field.readOnly = true;
  document.body.append(field);
  field.select();
  const isCopied = document.execCommand("copy");
  field.remove();
  (focused as HTMLElement | null)?.focus();
  return isCopied;
}

export function HandIn(): JSX.Element {
  const now = answers.value;
  const field = useRef<HTMLInputElement>(null);
  /** Whether the answers may be an earlier reader's: they were there before this visit, or were given under a name. */
  const mayBeOthers = useRef(hasWork(now) && !wasReloaded());
  /** A name that has been typed over someone's answers. It is not kept until the reader has said whose those are. */
  const newName = useSignal<string | null>(null);
  const outcome = useSignal<Outcome | null>(null);
  const uncopied = useSignal("");
  const done = sheet.questions.filter((_, i) => isDone(i)).length;
  const count = `${done} of ${sheet.questions.length} answered`;
  const said = outcome.value?.of === stateOf(now) ? outcome.value : null;

  function say(text: string, undone?: Answers): void {
    outcome.value = { of: stateOf(answers.peek()), text, undone };
    uncopied.value = "";
  }

  function type(name: string): void {
    const isOwn = !mayBeOthers.current || !hasWork(now) || (now.name !== "" && tagOf(name) === tagOf(now.name));
    newName.value = isOwn ? null : name;
    if (isOwn) changeAnswers(() => ({ name }));
  }

  function takeName(change: Partial<Answers> = {}): void {
    changeAnswers(() => ({ ...change, name: newName.peek() ?? "" }));
    newName.value = null;
    mayBeOthers.current = false;
  }

  function startAfresh(): void {
    takeName(noAnswers());
    say("The sheet is empty again.", now);
  }

  /** Runs `act` once the answers have a name that is known to be their author's. */
  const named = (act: () => void) => (event: Event) => {
    event.preventDefault();
    if (newName.value !== null) return field.current?.form?.querySelector<HTMLElement>("p > button")?.focus();
    mayBeOthers.current ||= now.name !== "";
    if (tagOf(now.name)) return act();
    say("Type your name first.");
    field.current?.focus();
  };

  // A page cannot learn whether a download took place, and a frame may bar it without a word.
  const save = named(() => {
    // With a JSON type, some browsers would add ".json" to the name.
    const file = new Blob([textOfAnswers()], { type: "application/octet-stream" });
    download(file, fileNameFor(`${shorten(now.name, 30)} - ${sheet.name}`, DOCUMENT_EXTENSION));
    say(`Look for the file in your downloads. If none came, copy your answers instead. ${count}.`);
  });

  const copy = named(() => {
    const text = textOfAnswers();
    if (copyText(text)) return say(`Copied, with ${count}. Paste them into a message to hand them in.`);
    say("This browser would not copy your answers. Copy all of the text below, and hand that in.");
    uncopied.value = text;
  });

  const fresh = <Button onClick={startAfresh}>Start afresh</Button>;
  const undone = said?.undone;
  return (
    <form class="hand-in" onSubmit={save}>
      {newName.value !== null ? (
        <p role="status" class="question">
          <span>These answers were given {now.name ? `as ${shorten(now.name, 30)}` : "on an earlier visit"}.</span>
          {fresh}
          <Button onClick={() => takeName()}>They are mine</Button>
        </p>
      ) : (
        <p role="status">
          <span>{said?.text ?? `${count}.${isKept.value ? "" : " This browser will forget them if you reload."}`}</span>
          {undone ? (
            <Button onClick={() => changeAnswers(() => undone)}>Bring the answers back</Button>
          ) : (
            !said && hasWork(now) && fresh
          )}
        </p>
      )}
      {said && uncopied.value && <AnswersText text={uncopied.value} />}
      <input
        ref={field}
        aria-label="Your name"
        placeholder="Your name"
        autocomplete="name"
        value={newName.value ?? now.name}
        onFocus={() => {
          mayBeOthers.current ||= now.name !== "";
        }}
        onInput={({ currentTarget }) => type(currentTarget.value)}
      />
      <button type="button" class={done === sheet.questions.length ? "primary" : undefined} onClick={save}>
        <Download aria-hidden="true" />
        Save my answers
      </button>
      <IconButton icon={Copy} label="Copy my answers" onClick={copy} />
    </form>
  );
}
