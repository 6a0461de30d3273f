// The longest that the main thread goes without a turn during each kind of long work. The window is frozen for that time.
import { join } from "node:path";
import { Service } from "../../main/service/service.ts";
import { regularPolygon } from "../../shared/geometry/polygon-presets.ts";
import { scratch, scratchLibrary, WORKER } from "../../test/support/processes.ts";
import { tableFile } from "./commands.ts";
import { heading, report } from "./report.ts";

async function measure(what: string, work: () => Promise<unknown>, longestAllowed?: number): Promise<void> {
  const began = performance.now();
  let [last, longest] = [began, 0];
  function tick(): void {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  const timer = setInterval(tick, 1);
  await work();
  tick();
  clearInterval(timer);
  report({ what, unit: "ms", measured: longest, baseline: last - began });
  if (longestAllowed)
    report({
      what: `${what}; baseline: half a second`,
      unit: "ms",
      measured: longest,
      baseline: longestAllowed,
      atMost: 1,
    });
}

export async function benchStalls(large: boolean): Promise<void> {
  const rows = large ? 1_000_000 : 200_000;
  const service = new Service(scratchLibrary(), WORKER);
  const [file, output] = [tableFile(rows), join(scratch(), "output")];
  const octagon = { name: "Octagon", shape: regularPolygon(8), start: [0.5, 0.5] as const, startName: null };
  const compared = { name: "Six", cases: Array(6).fill(octagon), baseline: 0, robots: 1, layers: [], heat: null };
  heading(`Longest stall of the main thread, with ${rows.toLocaleString("en-US")} sessions; baseline: the whole work`);
  await measure("import", () => service.import({ file, options: {}, skipBadRows: false }), 500);
  await measure("backup", () => service.store.backUp());
  await measure("search, sorted by name", async () =>
    service.api.listSessions({ search: "case", tag: null, sort: "name", descending: true, offset: 0, limit: 60 }),
  );
  await measure("sorted by a formula, PA/perimeter", async () =>
    service.api.listSessions({ search: "", tag: null, sort: "PA/perimeter", descending: true, offset: 0, limit: 60 }),
  );
  await measure("export as CSV", () => service.exportTo(output, { kind: "sessions", ids: null, format: "csv" }));
  await measure("six compared octagons as CSV", () =>
    service.exportTo(output, { kind: "comparison", format: "csv", content: { ...compared, scale: "saved" } }),
  );
  await service.close();
}
