// The oldest version of the JSON export that can hold a record. An export has the newest version that any of its records needs,
// so that as many releases as possible can read it.
import type { Case } from "../problem/case.ts";
import type { ComparisonContent } from "./comparison.ts";
import { familyOf } from "./families.ts";
import type { SessionContent } from "./session.ts";
import type { SweepOptions } from "./sweep.ts";
import type { Layer } from "./view.ts";

export const NEWEST_VERSION = 4;

const LAYERS_OF_VERSION_4: readonly Layer[] = ["lengths", "angles", "grid"];

const versionOfLayers = (layers: readonly Layer[]): number =>
  layers.some((layer) => LAYERS_OF_VERSION_4.includes(layer)) ? 4 : 1;

function versionOfCase({ shape, startName, attempt }: Case): number {
  if (attempt || startName === "minimax") return 3;
  return shape.length > 3 ? 2 : 1;
}

export const versionOfSession = (content: SessionContent): number =>
  content.variation || content.problem ? 4 : Math.max(versionOfCase(content), versionOfLayers(content.view.layers));

export function versionOfComparison({ cases, layers, scale, notes, view }: ComparisonContent): number {
  if (notes || view || scale === "diameter" || cases.length < 2 || cases.length > 6) return 4;
  if (cases.some((one) => one.notes || one.view)) return 4;
  return Math.max(...cases.map(versionOfCase), versionOfLayers(layers));
}

export const versionOfSweep = (options: SweepOptions): number => (familyOf(options) ? 2 : 1);

export const VERSION_OF_SEARCHES = 3;
