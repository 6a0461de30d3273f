import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { COMMANDS, type Command } from "../../shared/api/commands.ts";

const MAC = /Mac/.test(navigator.platform);

export const keysOf = (command: Command): string | undefined =>
  COMMANDS[command].keys?.replace("Mod+", MAC ? "⌘" : "Ctrl+");

/** The icon's element is made once, since a panel is rendered anew at every move of a drag. */
export const useIcon = (Icon: LucideIcon | undefined): JSX.Element | undefined =>
  useMemo(() => Icon && <Icon aria-hidden="true" />, [Icon]);

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  /** The command whose shortcut the tooltip names. */
  command?: Command;
  pressed?: boolean;
  primary?: boolean;
  disabled?: boolean;
  /** It steps through something, so that each of several quick clicks counts. See `stage/double-click.ts`. */
  repeats?: boolean;
  onClick: (event: MouseEvent) => unknown;
}

export function IconButton({ icon, label, command, pressed, primary, repeats, ...rest }: IconButtonProps): JSX.Element {
  const title = command ? `${label} (${keysOf(command)})` : label;
  return (
    <button
      type="button"
      class={primary ? "icon primary" : "icon"}
      aria-label={label}
      title={title}
      aria-pressed={pressed}
      data-repeats={repeats}
      {...rest}
    >
      {useIcon(icon)}
    </button>
  );
}

interface ButtonProps {
  icon?: LucideIcon;
  primary?: boolean;
  disabled?: boolean;
  title?: string;
  "aria-label"?: string;
  onClick: (event: MouseEvent) => unknown;
  children: ComponentChildren;
}

export function Button({ icon, primary, children, ...rest }: ButtonProps): JSX.Element {
  return (
    <button type="button" class={primary ? "primary" : undefined} {...rest}>
      {useIcon(icon)}
      {children}
    </button>
  );
}

type Key = string | number | null;

interface SegmentedProps<T> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, text: ComponentChildren, hint?: string])[];
  onChange: (value: T) => void;
}

export function Segmented<T extends Key>({ label, value, options, onChange }: SegmentedProps<T>): JSX.Element {
  return (
    <fieldset class="segmented" aria-label={label}>
      {options.map(([option, text, hint]) => (
        <button
          type="button"
          key={option}
          aria-pressed={option === value}
          title={hint}
          onClick={() => onChange(option)}
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}
