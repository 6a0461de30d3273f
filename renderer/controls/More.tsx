import { Ellipsis } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Preference } from "../host/preferences.ts";
import { IconButton } from "./buttons.tsx";

type Props = { label: string; fold?: Preference<boolean>; children: ComponentChildren };

/** One button that stands for a few of a toolbar's controls, and gives way to them for good. Without a `fold` they just show. */
export function More({ label, fold, children }: Props): JSX.Element {
  const [group, wasClicked] = [useRef<HTMLDivElement>(null), useRef(false)];
  const isOpen = fold?.value ?? true;
  useLayoutEffect(() => {
    if (!wasClicked.current) return;
    // A narrow window hides some of them.
    const controls = group.current?.querySelectorAll<HTMLElement>("button, select") ?? [];
    [...controls].find(({ offsetParent }) => offsetParent)?.focus();
  }, [isOpen]);
  function open(): void {
    wasClicked.current = true;
    if (fold) fold.value = true;
  }
  return (
    <div ref={group} class="more" data-folded={!isOpen}>
      {isOpen ? children : <IconButton icon={Ellipsis} label={label} onClick={open} />}
    </div>
  );
}
