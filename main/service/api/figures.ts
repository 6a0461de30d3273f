import type { Api } from "../../../shared/api/contract.ts";
import type { Context } from "../context.ts";
import { storedValuesFor } from "./sweep-rows.ts";

export function figuresApi({ store, operations, thread }: Context) {
  return {
    page: ({ document, ...options }) => thread("figures").run("documentPage", document, options),
    statementPage: (place) => thread("figures").run("statementPage", place),
    drawFigure: ({ recipe, format, operation }) =>
      operations.run(operation, async ({ signal }) =>
        thread("figures").runUntil(signal, "writeFigure", recipe, format, {
          values: await storedValuesFor(store, recipe),
        }),
      ),
  } satisfies Partial<Api>;
}
