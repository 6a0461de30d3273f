// The one control by which quantities are chosen: it offers the usual ones, and takes any other as a typed formula.
import { useSignal } from "@preact/signals";
import { ChevronDown, ListPlus } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { toggled } from "../../shared/documents/view.ts";
import { InputError } from "../../shared/errors.ts";
import { MOST_EDGES } from "../../shared/geometry/convex.ts";
import {
  CASE_QUANTITIES,
  type CaseQuantity,
  MOST_CHOSEN,
  quantityGroups,
} from "../../shared/problem/case-quantities.ts";
import { knownNames } from "../../shared/problem/quantity-names.ts";
import { setter } from "../host/follow.ts";
import { Check, Problem } from "./fields.tsx";
import { Popover } from "./Popover.tsx";
import { QuantityName } from "./symbols.tsx";

const EXAMPLE = "(R1 - R2)/R3";

interface BoxProps {
  label: string;
  value: string;
  placeholder: string;
  /** Throws an InputError to refuse the text, which then stays in the box. */
  onEnter: (typed: string) => void;
  /** A button beside the box. */
  children?: ComponentChildren;
}

function FormulaBox({ label, value, placeholder, onEnter, children }: BoxProps): JSX.Element {
  const [typed, problem] = [useSignal<string | null>(null), useSignal<string | null>(null)];
  function forget(): void {
    typed.value = null;
    problem.value = null;
  }
  useLayoutEffect(forget, [value]);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (problem.value && box.current?.contains(document.activeElement))
      box.current.scrollIntoView({ block: "nearest" });
  }, [problem.value]);
  function enter(): void {
    if (typed.value === null) return;
    try {
      onEnter(typed.value);
      forget();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problem.value = error.message;
    }
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter" && !event.isComposing) enter();
    if (event.key !== "Escape" || typed.value === null) return;
    event.stopPropagation();
    forget();
  }
  return (
    <div ref={box} class="formula-box">
      <span aria-hidden>{label}</span>
      <input
        type="text"
        aria-label={label}
        aria-invalid={!!problem.value}
        title={value || undefined}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        placeholder={placeholder}
        value={typed.value ?? value}
        onInput={({ currentTarget }) => setter(typed)(currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={enter}
      />
      {children}
      <Problem text={problem.value} />
    </div>
  );
}

function Groups({
  shown,
  item,
}: {
  shown: readonly CaseQuantity[];
  item: (one: CaseQuantity) => JSX.Element;
}): JSX.Element {
  const groups = [
    { title: "Formulas", quantities: shown.filter((one) => !CASE_QUANTITIES.includes(one)), areWide: true },
    ...quantityGroups(MOST_EDGES).map(({ title, quantities }) => ({
      title,
      quantities: quantities.filter((one) => shown.includes(one)),
      areWide: false,
    })),
  ].filter(({ quantities }) => quantities.length > 0);
  return (
    <>
      {groups.map(({ title, quantities, areWide }) => (
        <fieldset key={title} class={areWide ? "wide" : undefined}>
          <legend>{title}</legend>
          {quantities.map(item)}
        </fieldset>
      ))}
    </>
  );
}

const Names = ({ edges }: { edges: number }): JSX.Element => <small>A formula may use {knownNames(edges)}.</small>;

interface Choosing {
  label: string;
  /** The most edges that a shape has. */
  edges: number;
  /** The usual quantities to offer. */
  among: readonly CaseQuantity[];
  /** The stored spelling of a typed formula. It throws an InputError for one that cannot be used here. */
  read: (typed: string) => string;
}

interface OneProps extends Choosing {
  chosen: string | null;
  /** Without it, one must always be chosen. */
  onClear?: () => void;
  onChange: (chosen: string) => void;
}

/** Chooses one quantity, as for a heat map or a question. */
export function QuantityField({ label, edges, among, read, chosen, onClear, onChange }: OneProps): JSX.Element {
  function choose(one: string | null): void {
    if (one === chosen) return;
    if (one === null) onClear?.();
    else onChange(one);
  }
  const option = (one: string | null, close: () => void): JSX.Element => (
    <button
      key={one}
      type="button"
      aria-label={one ?? "None"}
      aria-pressed={one === chosen}
      onClick={() => {
        close();
        choose(one);
      }}
    >
      {one ? <QuantityName of={one} /> : "None"}
    </button>
  );
  return (
    <FormulaBox
      label={label}
      value={chosen ?? ""}
      placeholder={onClear ? "Formula or inequality" : EXAMPLE}
      onEnter={(typed) => choose(onClear && !typed.trim() ? null : read(typed))}
    >
      <Popover label="Usual quantities" icon={ChevronDown}>
        {(close) => (
          <div class="quantities">
            {onClear && <fieldset>{option(null, close)}</fieldset>}
            <Groups shown={among} item={(one) => option(one, close)} />
            <Names edges={edges} />
          </div>
        )}
      </Popover>
    </FormulaBox>
  );
}

/** Without `edges` the user can ask for the quantities of polygons. Without `read` there are only the usual ones. */
interface ManyProps extends Partial<Choosing> {
  label: string;
  chosen: readonly CaseQuantity[];
  onChange: (chosen: CaseQuantity[]) => void;
}

/** Chooses several, as the columns of a table or the curves of a chart. */
export function QuantityPicker({ label, edges, among, read, chosen, onChange }: ManyProps): JSX.Element {
  const polygons = useSignal(false);
  // A formula stays on the list when it is switched off, so that it need not be typed again.
  const switchedOff = useSignal<readonly CaseQuantity[]>([]);
  const offered = quantityGroups(edges ?? (polygons.value ? MOST_EDGES : 3))
    .flatMap(({ quantities }) => quantities)
    .filter((one) => among?.includes(one) ?? true);
  const formulas = [...chosen, ...switchedOff.value.filter((one) => isUsable(one, read))].sort();
  function toggle(one: CaseQuantity): void {
    if (!CASE_QUANTITIES.includes(one)) switchedOff.value = [...switchedOff.value, one];
    if (chosen.includes(one) || chosen.length < MOST_CHOSEN) onChange(toggled(chosen, one));
  }
  function add(typed: string): void {
    const one = typed.trim() && read?.(typed);
    if (!one || chosen.includes(one)) return;
    if (chosen.length >= MOST_CHOSEN) throw new InputError(`At most ${MOST_CHOSEN} can be chosen.`);
    onChange([...chosen, one]);
  }
  return (
    <Popover label={label} icon={ListPlus} text={label}>
      {() => (
        <div class="quantities">
          {read && <FormulaBox label="Add a formula" value="" placeholder={EXAMPLE} onEnter={add} />}
          <Groups
            shown={[...new Set([...formulas, ...offered])]}
            item={(one) => (
              <Check key={one} name={one} checked={chosen.includes(one)} onChange={() => toggle(one)}>
                <QuantityName of={one} />
              </Check>
            )}
          />
          {edges === undefined ? (
            <Check checked={polygons.value} onChange={setter(polygons)}>
              Offer those of more than three robots
            </Check>
          ) : (
            <Names edges={edges} />
          )}
        </div>
      )}
    </Popover>
  );
}

function isUsable(formula: string, read: ManyProps["read"]): boolean {
  try {
    return !!read?.(formula);
  } catch {
    return false;
  }
}
