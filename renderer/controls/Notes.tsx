// A user's notes, with their formulas typeset.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { LIMITS } from "../../shared/documents/session.ts";
import { inputFor } from "../../shared/notation/note-macros.ts";
import { type NotePart, partsOfNote } from "../../shared/notation/notes.ts";
import { loadMaths, typesetter } from "./Maths.tsx";

function Formula({ part }: { part: NotePart }): JSX.Element {
  const element = useRef<HTMLSpanElement>(null);
  const temml = typesetter.value;
  useEffect(() => void loadMaths(), []);
  useLayoutEffect(() => {
    if (!element.current) return;
    element.current.textContent = part.text;
    try {
      const { source, options } = inputFor(part);
      temml?.render(source, element.current, options);
    } catch {
      element.current.textContent = part.text;
    }
  }, [part.text, temml]);
  return <span ref={element} />;
}

/** `most` cuts the notes after about so many characters, but never within a formula. */
export function NoteText({ text, most = Infinity }: { text: string; most?: number }): JSX.Element {
  const parts = useMemo(() => partsOfNote(text.slice(0, 4 * most + 400)), [text, most]);
  let room = most;
  return (
    <>
      {parts.map((part, i) => {
        const left = room;
        room -= part.text.length;
        if (left <= 0) return null;
        return part.tex === undefined ? part.text.slice(0, left) : <Formula key={i} part={part} />;
      })}
    </>
  );
}

type FieldProps = { label: string; prompt: string; text: string; onInput: (text: string) => void };

/** Typeset until it is clicked or tabbed to, and then edited in place. */
export function NotesField({ label, prompt, text, onInput }: FieldProps): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  return (
    <div class="notes-field">
      {/* biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/noStaticElementInteractions: the keyboard goes straight to the field. */}
      <div tabIndex={-1} onClick={() => String(getSelection()) || field.current?.focus()}>
        <p class={text ? "notes" : "notes quiet"} dir="auto">
          {text ? <NoteText text={text} /> : prompt}
        </p>
        <p class="notes source">{`${text} `}</p>
      </div>
      <textarea
        ref={field}
        aria-label={label}
        placeholder="Text, and $maths$"
        dir="auto"
        maxLength={LIMITS.notes}
        value={text}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
        onKeyDown={({ key, currentTarget }) => key === "Escape" && currentTarget.blur()}
      />
    </div>
  );
}

/** As a fraction of the usual size. Notes that are longer still can be scrolled. */
const SMALLEST_ON_A_SLIDE = 0.39;

/** An audience cannot scroll, so long notes are set smaller until they fit. */
export function SlideNotes({ text }: { text?: string }): JSX.Element | null {
  const notes = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    function shrink(): void {
      const element = notes.current;
      for (let scale = 1; element && scale >= SMALLEST_ON_A_SLIDE; scale -= 0.05) {
        element.style.setProperty("--scale", String(scale));
        if (element.scrollHeight <= element.clientHeight + 1) return;
      }
    }
    shrink();
    addEventListener("resize", shrink);
    return () => removeEventListener("resize", shrink);
  }, [text, typesetter.value]);
  return text ? (
    <p ref={notes} class="notes slide-notes" dir="auto">
      <NoteText text={text} />
    </p>
  ) : null;
}
