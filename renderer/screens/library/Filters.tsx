// The controls that choose which sessions are shown, and in what order.
import { useSignal } from "@preact/signals";
import { ArrowDown, ArrowUp, Funnel, X } from "lucide-preact";
import type { JSX } from "preact";
import { LIMITS } from "../../../shared/documents/session.ts";
import { InputError, messageOf } from "../../../shared/errors.ts";
import { formatShort, shorten } from "../../../shared/notation/format.ts";
import { parseNumber } from "../../../shared/notation/number.ts";
import { type CaseQuantity, titleOf, unitOf } from "../../../shared/problem/case-quantities.ts";
import { RULE_NAMES, RULES } from "../../../shared/problem/rules.ts";
import { TRIANGLE_RATIOS } from "../../../shared/problem/triangle-only.ts";
import { IconButton, useIcon } from "../../controls/buttons.tsx";
import { Choice, Problem, Remark } from "../../controls/fields.tsx";
import { Popover } from "../../controls/Popover.tsx";
import { QuantityName } from "../../controls/symbols.tsx";
import { setter } from "../../host/follow.ts";
import { changeQuery, columns, display, type Query, query, tags } from "./model.ts";

type Range = NonNullable<Query["ranges"]>[number];

const rangeOf = (quantity: CaseQuantity): Range =>
  query.value.ranges?.find((range) => range.quantity === quantity) ?? { quantity, least: null, most: null };

function setRange(range: Range): void {
  const others = query.value.ranges?.filter(({ quantity }) => quantity !== range.quantity) ?? [];
  changeQuery({ ranges: range.least === null && range.most === null ? others : [...others, range] });
}

function RangeFields({ quantity }: { quantity: CaseQuantity }): JSX.Element {
  const [problem, remark] = [useSignal<string | null>(null), useSignal("")];
  function enter(end: "least" | "most", text: string): void {
    try {
      remark.value = "";
      const note = setter(remark);
      const bare = unitOf(quantity) === "%" ? text.replace(/%\s*$/, "") : text;
      const value = bare.trim() ? parseNumber(bare, unitOf(quantity) === "°" ? "angle" : "length", { note }) : null;
      const range = { ...rangeOf(quantity), [end]: value };
      if ((range.least ?? -Infinity) > (range.most ?? Infinity))
        throw new InputError("The lower end is above the upper one.");
      setRange(range);
      problem.value = null;
    } catch (error) {
      problem.value = messageOf(error);
    }
  }
  return (
    <div class="range-fields">
      {(["least", "most"] as const).map((end) => (
        <label key={end} class="labelled">
          <span>At {end}</span>
          <input
            defaultValue={String(rangeOf(quantity)[end] ?? "")}
            onChange={({ currentTarget }) => enter(end, currentTarget.value)}
          />
        </label>
      ))}
      <Remark text={remark.value} />
      <Problem text={problem.value} />
    </div>
  );
}

export const RangeButton = ({ quantity }: { quantity: CaseQuantity }): JSX.Element => (
  <Popover
    label={`Filter by ${titleOf(quantity)}`}
    icon={Funnel}
    active={query.value.ranges?.some((range) => range.quantity === quantity)}
  >
    {() => <RangeFields quantity={quantity} />}
  </Popover>
);

/** The ranges that are in effect. They are listed since their columns may not be on show. */
export function Ranges(): JSX.Element | null {
  const cross = useIcon(X);
  const { ranges = [] } = query.value;
  return ranges.length === 0 ? null : (
    <div class="ranges tags">
      {ranges.map(({ quantity, least, most }) => (
        <button
          type="button"
          key={quantity}
          class="tag"
          aria-label={`Remove the filter on ${titleOf(quantity)}`}
          onClick={() => setRange({ quantity, least: null, most: null })}
        >
          {least !== null && `${formatShort(least)}${unitOf(quantity)} ≤ `}
          <QuantityName of={quantity} />
          {most !== null && ` ≤ ${formatShort(most)}${unitOf(quantity)}`}
          {cross}
        </button>
      ))}
    </div>
  );
}

function CardOrder(): JSX.Element {
  const { sort, descending } = query.value;
  const usual = ["recent", "name", "largest-angle", "R1", ...TRIANGLE_RATIOS] as const;
  const titles: Record<string, string> = { recent: "Last saved", name: "Name" };
  return (
    <>
      <Choice<Query["sort"]>
        bare
        label="Sort by"
        value={sort}
        options={[...new Set([...usual, ...columns.value, sort])].map((key) => [
          key,
          titles[key] ?? titleOf(key as CaseQuantity),
        ])}
        onChange={(chosen) => changeQuery({ sort: chosen, descending: chosen !== "name" })}
      />
      <IconButton
        icon={descending ? ArrowDown : ArrowUp}
        label={descending ? "Descending: reverse" : "Ascending: reverse"}
        onClick={() => changeQuery({ descending: !descending })}
      />
    </>
  );
}

const RULE_CHOICES: (readonly [Query["rules"], string])[] = [
  [undefined, "Any rules"],
  ["paper", "The paper's rules"],
  ["other", "Other rules"],
  ...RULE_NAMES.map((name) => [name, RULES[name].title] as const),
];

export function Filters(): JSX.Element {
  const { search, tag, rules } = query.value;
  const known = tags.answer.value?.map((one) => [one.tag, `${shorten(one.tag, 30)} (${one.count})`] as const) ?? [];
  return (
    <>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        title="Searches names, notes and tags"
        maxLength={LIMITS.name}
        value={search}
        onInput={({ currentTarget }) => changeQuery({ search: currentTarget.value })}
      />
      <Choice
        bare
        label="Tag"
        value={tag}
        options={[[null, "All tags"], ...known]}
        onChange={(chosen) => changeQuery({ tag: chosen })}
      />
      <Choice
        bare
        label="Rules"
        value={rules}
        options={RULE_CHOICES}
        onChange={(chosen) => changeQuery({ rules: chosen })}
      />
      {display.value === "Cards" && <CardOrder />}
    </>
  );
}
