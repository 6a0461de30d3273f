// The methods that read a stored sweep's rows.

import { setImmediate as nextTurn } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { Api } from "../../../shared/api/contract.ts";
import { familyOf } from "../../../shared/documents/families.ts";
import { checkOf } from "../../../shared/documents/formula-map.ts";
import type { Recipe } from "../../../shared/documents/recipe.ts";
import { ratiosOf, sweptShapeOf } from "../../../shared/documents/sweep.ts";
import { InputError } from "../../../shared/errors.ts";
import { requirePapersRules } from "../../../shared/problem/rules.ts";
import type { Store } from "../../store/store.ts";
import type { Context } from "../context.ts";

/** How many of a sweep's shapes one request reads, and how many it checks. Each takes a few dozen milliseconds. */
const VALUES_AT_ONCE = 20_000;
const CHECKED_AT_ONCE = 4000;

export const sweepRowsApi = ({ store }: Context) =>
  ({
    sweepValues: ({ id, from }) => store.read(({ sweeps }) => sweeps.values(id, from, VALUES_AT_ONCE)),
    sweptShape: ({ id, index }) =>
      store.read(
        ({ sweeps }) => sweeps.rows(id, index, 1).map((row) => sweptShapeOf(row, sweeps.get(id).options))[0] ?? null,
      ),
    checkSweep: ({ id, from }) =>
      store.read(({ sweeps }) => {
        const { options } = sweeps.get(id);
        if (familyOf(options)) throw new InputError("Only triangles have formulas to check.");
        requirePapersRules(options.rules, "The closed forms");
        return checkOf(sweeps.rows(id, from, CHECKED_AT_ONCE).map((row) => sweptShapeOf(row, options)));
      }),
  }) satisfies Partial<Api>;

/** The values of a stored sweep that has all the shapes which the recipe draws, if there is one. */
export async function storedValuesFor(store: Store, { subject }: Recipe): Promise<Float32Array | undefined> {
  const wanted = subject.kind === "chart" && subject.sweep;
  if (!wanted) return undefined;
  return store.long("read", async ({ sweeps }) => {
    const found = sweeps
      .list()
      .find(({ options, done }) => done >= wanted.done && isDeepStrictEqual(options, wanted.options));
    if (!found) return undefined;
    const each = ratiosOf(found.options).length;
    const values = new Float32Array(each * wanted.done);
    for (let from = 0; from < wanted.done; from += VALUES_AT_ONCE, await nextTurn())
      values.set(sweeps.values(found.id, from, Math.min(VALUES_AT_ONCE, wanted.done - from)), each * from);
    return values;
  });
}
