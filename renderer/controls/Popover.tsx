import { useSignal } from "@preact/signals";
import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { setter } from "../host/follow.ts";
import { useIcon } from "./buttons.tsx";

interface Props {
  label: string;
  icon?: LucideIcon;
  /** What the button shows beside its icon. */
  text?: ComponentChildren;
  /** Marks the button, since what it opens is in effect. */
  active?: boolean;
  children: (close: () => void) => ComponentChildren;
}

/** The popover's distance from its button and from the window's sides, in pixels. */
const GAP = 6;

function placeBeside(sheet: HTMLElement, button: HTMLElement): void {
  const { left, top, bottom } = button.getBoundingClientRect();
  const opensUp = sheet.offsetHeight > innerHeight - bottom - 2 * GAP && top > innerHeight - bottom;
  Object.assign(sheet.style, {
    left: `${Math.max(GAP, Math.min(left, innerWidth - sheet.offsetWidth - GAP))}px`,
    [opensUp ? "bottom" : "top"]: `${(opensUp ? innerHeight - top : bottom) + GAP}px`,
    maxHeight: `${(opensUp ? top : innerHeight - bottom) - 2 * GAP}px`,
  });
}

/** A button that opens a few controls beside itself. Escape, or a click or the focus going elsewhere, closes them. */
export function Popover({ label, icon, text, active, children }: Props): JSX.Element {
  const open = useSignal(false);
  const [button, sheet] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  function close(): void {
    button.current?.focus();
    open.value = false;
  }
  // The button needs this too, since the second press of a double click gives it the focus.
  const closeOnEscape = ({ key }: KeyboardEvent): unknown => key === "Escape" && close();
  useLayoutEffect(() => {
    const [opener, opened] = [button.current, sheet.current];
    if (!opener || !opened) return;
    placeBeside(opened, opener);
    opened.querySelector<HTMLElement>("input, select, button")?.focus();
    const stop = new AbortController();
    for (const type of ["pointerdown", "focusin"])
      addEventListener(
        type,
        ({ target }) => {
          if ([opener, opened].some((part) => part.contains(target as Node))) return;
          // A field enters its value when it loses the focus, which being removed would not tell it.
          if (opened.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();
          open.value = false;
        },
        { signal: stop.signal, capture: true },
      );
    return () => stop.abort();
  }, [open.value]);
  return (
    <>
      <button
        ref={button}
        type="button"
        class={text ? undefined : "icon"}
        aria-label={label}
        title={label}
        aria-expanded={open.value}
        data-active={active}
        onClick={() => setter(open)(!open.value)}
        onKeyDown={closeOnEscape}
      >
        {useIcon(icon)}
        {text}
      </button>
      {open.value && (
        <div ref={sheet} class="popover" role="dialog" aria-label={label} onKeyDown={closeOnEscape}>
          {children(close)}
        </div>
      )}
    </>
  );
}
