import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { messageOf } from "../../shared/errors.ts";
import type { Context } from "../../shared/notation/numerals.ts";
import { Problem, Remark } from "./fields.tsx";
import { steppedBy } from "./stepping.ts";

export interface NumberRow {
  symbol: string;
  hint: string;
  /** A cell has a `value` if its text is a formula. */
  cells: { label: string; text: string; value?: string }[];
  unit?: string;
  after?: ComponentChildren;
}

export interface Entry {
  /** Gets the typed cells by number, and throws to refuse. */
  apply: (typed: Map<number, string>, context: Context) => void;
  /** Takes one cell's text if it holds several numbers, such as a point, and returns whether it did. */
  applyList: (text: string, index: number, context: Context) => boolean;
}

interface Props extends Entry {
  rows: NumberRow[];
  /** How much the up and down arrows change a number. */
  step: number;
}

/**
 * Fields that make sense only together, such as three sides. What is typed stays, with the reason, until the whole is
 * valid, so one can pass through 3, 1, 1 on the way to 3, 4, 5.
 */
export function NumberFields({ rows, step, apply, applyList }: Props): JSX.Element {
  const typed = useSignal(new Map<number, string>());
  const problem = useSignal<string | null>(null);
  const remark = useSignal("");
  const values = rows.flatMap(({ cells }) => cells.map(({ text }) => text)).join();
  /** The values that the remark is about; null until they have been shown. */
  const remarkedOn = useRef<string | null>(values);
  function reset(): void {
    if (typed.peek().size > 0) typed.value = new Map();
    problem.value = null;
  }
  useLayoutEffect(reset, [values]);
  useLayoutEffect(() => {
    remarkedOn.current ??= values;
    if (remarkedOn.current !== values) remark.value = "";
  });

  /** Returns false if `work` does, to say that it did nothing. */
  function attempt(work: (context: Context) => boolean): boolean {
    const notes = new Set<string>();
    try {
      if (!work({ note: (text) => notes.add(text) })) return false;
      remarkedOn.current = null;
      remark.value = [...notes].join(" ");
      reset();
    } catch (error) {
      problem.value = messageOf(error);
    }
    return true;
  }

  function commit(): void {
    if (typed.value.size === 0) return;
    attempt((context) => {
      if (![...typed.value].some(([index, text]) => applyList(text, index, context))) apply(typed.value, context);
      return true;
    });
  }

  function press(event: KeyboardEvent, index: number, text: string): void {
    const stepped = steppedBy(event, text, step);
    if (stepped !== null) typed.value = new Map(typed.value).set(index, String(stepped));
    if (stepped !== null || event.key === "Enter") commit();
    else if (event.key === "Escape") reset();
  }

  return (
    <div class="number-fields">
      {rows.map(({ symbol, hint, cells, unit, after }, row) => (
        <div key={symbol} class="row number-row" title={hint}>
          <i aria-hidden="true">{symbol}</i>
          {cells.map(({ label, text, value }, column) => {
            const index = row * cells.length + column;
            return (
              <input
                key={label}
                aria-label={label}
                aria-invalid={problem.value !== null && typed.value.has(index)}
                data-entered={!typed.value.has(index)}
                data-formula={value !== undefined}
                title={value && `${text} = ${value}`}
                spellcheck={false}
                autocomplete="off"
                value={typed.value.get(index) ?? text}
                onFocus={({ currentTarget }) => currentTarget.select()}
                onInput={({ currentTarget }) => {
                  typed.value = new Map(typed.value).set(index, currentTarget.value);
                  // If the reason went only on leaving the field, a button below it would move from under the click.
                  problem.value = null;
                }}
                // A field would lose the line breaks and tabs of a pasted list.
                onPaste={(event) => {
                  const pasted = event.clipboardData?.getData("text/plain") ?? "";
                  if (attempt((context) => applyList(pasted, index, context))) event.preventDefault();
                }}
                onBlur={commit}
                onKeyDown={(event) => press(event, index, typed.value.get(index) ?? text)}
              />
            );
          })}
          {unit && <span aria-hidden="true">{unit}</span>}
          {after}
        </div>
      ))}
      <Remark text={problem.value ? "" : remark.value} />
      <Problem text={problem.value} />
    </div>
  );
}
