import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { messageOf } from "../../shared/errors.ts";

export function Check({
  checked,
  hint,
  onChange,
  children,
}: {
  checked: boolean;
  hint?: string;
  onChange: (checked: boolean) => void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <label class="check" title={hint}>
      <input type="checkbox" checked={checked} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, text: string])[];
  onChange: (value: T) => void;
  /** The label is then for screen readers and the tooltip only. */
  bare?: boolean;
}

export function Choice<T>({ label, value, options, onChange, bare }: ChoiceProps<T>): JSX.Element {
  return (
    <label class="labelled" title={bare ? label : undefined}>
      {!bare && <span>{label}</span>}
      <select
        aria-label={label}
        value={options.findIndex(([option]) => option === value)}
        onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex]![0])}
      >
        {options.map(([, text], i) => (
          <option key={text} value={i}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export const Problem = ({ text }: { text: string | null }): JSX.Element | null =>
  text ? (
    <p class="problem" role="alert">
      {text}
    </p>
  ) : null;

export interface NumberRow {
  symbol: string;
  hint: string;
  cells: { label: string; text: string }[];
  unit?: string;
}

/**
 * Fields that make sense only together, such as three sides. What is typed stays, with the reason, until the whole is
 * valid, so one can pass through 3, 1, 1 on the way to 3, 4, 5. `apply` gets the typed cells by number, and throws to refuse.
 */
export function NumberFields({
  rows,
  apply,
}: {
  rows: NumberRow[];
  apply: (typed: Map<number, string>) => void;
}): JSX.Element {
  const typed = useSignal(new Map<number, string>());
  const problem = useSignal<string | null>(null);
  function reset(): void {
    if (typed.peek().size > 0) typed.value = new Map();
    problem.value = null;
  }
  useLayoutEffect(reset, [rows.flatMap(({ cells }) => cells.map(({ text }) => text)).join()]);

  function commit(): void {
    if (typed.value.size === 0) return;
    try {
      apply(typed.value);
      reset();
    } catch (error) {
      problem.value = messageOf(error);
    }
  }

  return (
    <div class="number-fields">
      {rows.map(({ symbol, hint, cells, unit }, row) => (
        <div key={symbol} class="number-row" title={hint}>
          <i aria-hidden="true">{symbol}</i>
          {cells.map(({ label, text }, column) => {
            const index = row * cells.length + column;
            return (
              <input
                key={label}
                aria-label={label}
                aria-invalid={problem.value !== null && typed.value.has(index)}
                spellcheck={false}
                autocomplete="off"
                value={typed.value.get(index) ?? text}
                onFocus={({ currentTarget }) => currentTarget.select()}
                onInput={({ currentTarget }) => {
                  typed.value = new Map(typed.value).set(index, currentTarget.value);
                }}
                onBlur={commit}
                onKeyDown={({ key }) => (key === "Enter" ? commit() : key === "Escape" && reset())}
              />
            );
          })}
          {unit && <span aria-hidden="true">{unit}</span>}
        </div>
      ))}
      <Problem text={problem.value} />
    </div>
  );
}
