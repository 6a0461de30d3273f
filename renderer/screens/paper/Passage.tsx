// A statement's prose, whose formulas light up the figure and whose links lead to other statements.
import type { ComponentChildren, JSX } from "preact";
import { LINK } from "../../../shared/problem/statement.ts";
import { partsNamedIn } from "../../../shared/scene/layers/named-parts.ts";
import { Prose } from "../../controls/Maths.tsx";
import { setter } from "../../host/follow.ts";
import { choose, pointedFormula, shown, statement, statementNumbered, trail } from "./model.ts";

function Pointable({ tex, children }: { tex: string; children: ComponentChildren }): JSX.Element {
  const parts = shown.value && partsNamedIn(tex, shown.value);
  const lights = parts !== null && parts.paths.length + parts.lines.length > 0;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it does nothing when pressed, and focus only stands in for the pointer
    <span
      class={lights ? "pointable" : undefined}
      tabIndex={lights ? 0 : undefined}
      onFocus={() => setter(pointedFormula)(tex)}
      onBlur={() => setter(pointedFormula)(null)}
      onPointerEnter={() => setter(pointedFormula)(tex)}
      // A finger leaves as soon as it is lifted, and would have covered the text until then.
      onPointerLeave={({ pointerType }) => pointerType === "touch" || setter(pointedFormula)(null)}
    >
      {children}
    </span>
  );
}

export const pointable = (tex: string, typeset: JSX.Element): JSX.Element => <Pointable tex={tex}>{typeset}</Pointable>;

export function StatementLink({ id, short }: { id: string; short?: boolean }): JSX.Element {
  const [to, from] = [statementNumbered(id), statement.value];
  return (
    <button type="button" class="link" title={to?.title} onClick={() => choose(to, from ? [...trail.value, from] : [])}>
      {short ? id : `${to?.kind} ${id}`}
    </button>
  );
}

export const Passage = ({ text }: { text: string }): JSX.Element => (
  <>
    {text
      .split(LINK)
      .map((part, i) =>
        i % 2 === 1 ? <StatementLink key={i} id={part} /> : <Prose key={i} text={part} wrap={pointable} />,
      )}
  </>
);
