import { ChevronRight } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { type Preference, preference } from "../host/preferences.ts";
import { useIcon } from "./buttons.tsx";

/** Whether a section that begins folded is open. This is remembered under `name`. */
export const foldNamed = (name: string): Preference<boolean> =>
  preference(`open: ${name}`, false, (stored) => typeof stored === "boolean");

type Props = { title: string; fold?: Preference<boolean>; children: ComponentChildren };

/** A part of a side panel. One with a `fold` opens on request, and has no content until then. */
export function Section({ title, fold, children }: Props): JSX.Element {
  const chevron = useIcon(ChevronRight);
  function toggle(event: MouseEvent): void {
    event.preventDefault();
    if (fold) fold.value = !fold.value;
  }
  return fold ? (
    <details class="section" open={fold.value}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a control, for the keyboard too. */}
      <summary onClick={toggle}>
        <h2>{title}</h2>
        {chevron}
      </summary>
      {fold.value && children}
    </details>
  ) : (
    <section class="section" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}
