// The one control by which quantities are chosen: it offers the usual ones, and takes any other as a typed formula.
import { useSignal } from "@preact/signals";
import { ChevronDown, ListPlus } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { toggled } from "../../shared/documents/view.ts";
import { InputError } from "../../shared/errors.ts";
import { MOST_EDGES } from "../../shared/geometry/convex.ts";
import { type CaseQuantity, isUsual, MOST_CHOSEN, quantityGroups } from "../../shared/problem/case-quantities.ts";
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
    { title: "Formulas", quantities: shown.filter((one) => !isUsual(one)), areWide: true },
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

interface Choosing {
  label: string;
  /** The most edges that a shape has. Without it, a triangle's quantities are offered, and the rest on request. */
  edges?: number;
  /** The usual quantities to offer, if not all. */
  among?: readonly CaseQuantity[];
  /** The stored spelling of a typed formula. It throws an InputError for one that cannot be used here. */
  read: (typed: string) => string;
}

/** The usual quantities to offer, and what stands under their list. */
function useOffer({ edges, among }: Choosing): [CaseQuantity[], JSX.Element] {
  const polygons = useSignal(false);
  const most = edges ?? (polygons.value ? MOST_EDGES : 3);
  const all = quantityGroups(most).flatMap(({ quantities }) => quantities);
  const footer = (
    <>
      {edges === undefined && (
        <Check checked={polygons.value} onChange={setter(polygons)}>
          Offer those of more than three robots
        </Check>
      )}
      <small>A formula may use {knownNames(most)}.</small>
    </>
  );
  return [all.filter((one) => among?.includes(one) ?? true), footer];
}

interface OneProps extends Choosing {
  chosen: string | null;
  /** Without it, one must always be chosen. */
  onClear?: () => void;
  onChange: (chosen: string) => void;
}

/** Chooses one quantity, as for a heat map or a question. */
export function QuantityField(props: OneProps): JSX.Element {
  const { label, read, chosen, onClear, onChange } = props;
  const [offered, footer] = useOffer(props);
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
            <Groups shown={offered} item={(one) => option(one, close)} />
            {footer}
          </div>
        )}
      </Popover>
    </FormulaBox>
  );
}

interface ManyProps extends Choosing {
  chosen: readonly CaseQuantity[];
  onChange: (chosen: CaseQuantity[]) => void;
}

/** Chooses several, as the columns of a table or the curves of a chart. */
export function QuantityPicker(props: ManyProps): JSX.Element {
  const { label, read, chosen, onChange } = props;
  const [offered, footer] = useOffer(props);
  // A formula stays on the list when it is switched off, so that it need not be typed again.
  const switchedOff = useSignal<readonly CaseQuantity[]>([]);
  const formulas = [...chosen, ...switchedOff.value.filter((one) => isUsable(one, read))].sort();
  function toggle(one: CaseQuantity): void {
    if (!isUsual(one)) switchedOff.value = [...switchedOff.value, one];
    if (chosen.includes(one) || chosen.length < MOST_CHOSEN) onChange(toggled(chosen, one));
  }
  function add(typed: string): void {
    const one = typed.trim() && read(typed);
    if (!one || chosen.includes(one)) return;
    if (chosen.length >= MOST_CHOSEN) throw new InputError(`At most ${MOST_CHOSEN} can be chosen.`);
    onChange([...chosen, one]);
  }
  return (
    <Popover label={label} icon={ListPlus} text={label}>
      {() => (
        <div class="quantities">
          <FormulaBox label="Add a formula" value="" placeholder={EXAMPLE} onEnter={add} />
          <Groups
            shown={[...new Set([...formulas, ...offered])]}
            item={(one) => (
              <Check key={one} name={one} checked={chosen.includes(one)} onChange={() => toggle(one)}>
                <QuantityName of={one} />
              </Check>
            )}
          />
          {footer}
        </div>
      )}
    </Popover>
  );
}

function isUsable(formula: string, read: ManyProps["read"]): boolean {
  try {
    return !!read(formula);
  } catch {
    return false;
  }
}
