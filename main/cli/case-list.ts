// Many cases as a readable table, one to a line.
import { formatAngles, formatNumber, shorten } from "../../shared/format.ts";
import { anglesOf } from "../../shared/geometry/triangle.ts";
import { orderOf, QUANTITIES, quantityOf, type Solution } from "../../shared/problem.ts";
import { columns } from "./output.ts";

const HEADER = ["name", "angles", ...QUANTITIES, "order"];
const WIDTHS = [28, 24, ...QUANTITIES.map(() => 9)];

export function* caseList(pages: Iterable<(Solution & { name: string })[]>): Generator<string> {
  yield columns([HEADER], WIDTHS);
  for (const page of pages) {
    const rows = page.map((row) => [
      shorten(row.name, WIDTHS[0]!),
      formatAngles(anglesOf(row.triangle)),
      ...QUANTITIES.map((quantity) => formatNumber(quantityOf(row, quantity), 7)),
      orderOf(row.fleets[0].routes[0]!),
    ]);
    yield columns(rows, WIDTHS);
  }
}
