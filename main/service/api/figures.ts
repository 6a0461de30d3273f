// The methods that make figures and pages.
import { dirname } from "node:path";
import type { Api } from "../../../shared/api/contract.ts";
import type { Context } from "../context.ts";
import { storedValuesFor } from "./sweep-rows.ts";

export function figuresApi({ store, operations, thread, workerFile }: Context) {
  // The fonts and the pages' templates are built beside the worker.
  const folder = dirname(workerFile);
  return {
    page: ({ document, ...options }) => thread("figures").run("documentPage", document, options, folder),
    statementPage: (place) => thread("figures").run("statementPage", place, folder),
    drawFigure: ({ recipe, format, operation }) =>
      operations.run(operation, async ({ signal }) =>
        thread("figures").runUntil(signal, "writeFigure", recipe, format, {
          values: await storedValuesFor(store, recipe),
        }),
      ),
  } satisfies Partial<Api>;
}
