import type { ComponentChildren, JSX } from "preact";
import { rulesNote } from "../../../shared/documents/rules-text.ts";
import type { RulesOption } from "../../../shared/problem/rules.ts";

/** What the picture shows. The rules come first, since a narrow toolbar cuts off the end. */
export const Meaning = ({ rules, children }: RulesOption & { children: ComponentChildren }): JSX.Element => (
  <span class="quiet map-meaning">
    {rules && <b class="which-rules">{rulesNote(rules)}. </b>}
    {children}
  </span>
);
