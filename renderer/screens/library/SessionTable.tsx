import type { ComponentChildren, JSX } from "preact";
import type { SessionPage } from "../../../shared/api/contract.ts";
import { type ColumnFormat, columnFormat } from "../../../shared/notation/columns.ts";
import { formatShape, shorten } from "../../../shared/notation/format.ts";
import { readQuantity, unitOf } from "../../../shared/problem/case-quantities.ts";
import { rulesInWords } from "../../../shared/problem/rules.ts";
import { Altered } from "../../controls/Altered.tsx";
import { QuantityPicker } from "../../controls/QuantityPicker.tsx";
import { QuantityName } from "../../controls/symbols.tsx";
import { Thumbnail } from "../../controls/Thumbnail.tsx";
import { setter } from "../../host/follow.ts";
import { openSession } from "../../state/opening.tsx";
import { dateOf } from "./cards.tsx";
import { RangeButton } from "./Filters.tsx";
import { changeQuery, columns, page, type Query, query } from "./model.ts";
import { pick, selected, tick } from "./selection.ts";

export const ColumnChoice = (): JSX.Element => (
  <QuantityPicker label="Columns" read={readQuantity} chosen={columns.value} onChange={setter(columns)} />
);

type HeadingProps = { by: Query["sort"]; words?: boolean; after?: ComponentChildren; children: ComponentChildren };

function Heading({ by, words, after, children }: HeadingProps): JSX.Element {
  const { sort, descending } = query.value;
  return (
    <th
      scope="col"
      class={words ? "words" : undefined}
      aria-sort={sort !== by ? undefined : descending ? "descending" : "ascending"}
    >
      <button
        type="button"
        class="flat sort"
        data-sort={by}
        onClick={() => changeQuery({ sort: by, descending: sort === by ? !descending : by !== "name" })}
      >
        {children}
      </button>
      {after}
    </th>
  );
}

function Row({
  session,
  values = {},
  formats,
  withRules,
}: SessionPage["rows"][number] & { formats: ColumnFormat[]; withRules: boolean }): JSX.Element {
  const { id, name, notes, tags, shape, start, rules, updatedAt } = session;
  const picked = selected.value.has(id);
  const isOnControl = ({ target }: MouseEvent): boolean => !!(target as Element).closest("input, button");
  return (
    <tr data-picked={picked} onClick={(event) => isOnControl(event) || pick(id, event)}>
      <td class="tick">
        <input
          type="checkbox"
          aria-label={`Select ${shorten(name, 60)}`}
          checked={picked}
          onClick={(event) => tick(id, event)}
        />
      </td>
      <th scope="row">
        <button
          type="button"
          class="flat name"
          title={shorten([name, formatShape(shape), notes].join("\n").trim(), 600)}
          onClick={(event) => (event.shiftKey || event.ctrlKey || event.metaKey ? pick(id, event) : openSession(id))}
        >
          <span class="unseen">Open </span>
          <Thumbnail shape={shape} start={start} />
          <span class="clipped">{shorten(name, 160)}</span>
          <Altered answer={session} />
        </button>
      </th>
      <td class="words quiet clipped" title={tags.join(", ")}>
        {shorten(tags.join(", "), 80)}
      </td>
      {withRules && (
        <td class={`words rules-cell ${rules ? "" : "quiet"}`}>{rules ? rulesInWords(rules) : "the paper's"}</td>
      )}
      {columns.value.map((quantity, k) => (
        <td key={quantity} data-quantity={quantity}>
          {quantity === "edges" ? values.edges : formats[k]?.value(values[quantity])}
        </td>
      ))}
      <td class="quiet">{dateOf(updatedAt)}</td>
    </tr>
  );
}

export function SessionTable({ rows }: Pick<SessionPage, "rows">): JSX.Element {
  const formats = columns.value.map((quantity) => columnFormat(rows.map(({ values }) => values?.[quantity])));
  const withRules = rows.some(({ session }) => session.rules);
  return (
    <div key={query.value.offset} class="session-table">
      <table class="numbers" aria-label="Sessions" aria-busy={page.busy}>
        <thead>
          <tr>
            <th scope="col">
              <span class="unseen">Selected</span>
            </th>
            <Heading by="name" words>
              Name
            </Heading>
            <th scope="col" class="words">
              Tags
            </th>
            {withRules && (
              <th scope="col" class="words">
                Rules
              </th>
            )}
            {columns.value.map((quantity) => (
              <Heading key={quantity} by={quantity} after={<RangeButton quantity={quantity} />}>
                <span>
                  <QuantityName of={quantity} />
                  {unitOf(quantity) && `, ${unitOf(quantity)}`}
                </span>
              </Heading>
            ))}
            <Heading by="recent">Saved</Heading>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <Row key={i} {...row} formats={formats} withRules={withRules} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
