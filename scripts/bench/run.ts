// Prints each figure beside a baseline from the same run. `npm run bench -- solver` runs that part alone,
// and `--large` adds the sizes that take minutes.
import { availableParallelism, cpus } from "node:os";
import { closeSharedChromium } from "../../test/support/chromium.ts";
import { clearScratch } from "../../test/support/processes.ts";
import { electronObstacle, ensureDisplay } from "../display.ts";
import {
  benchCommands,
  benchConjectures,
  benchExtremes,
  benchProofs,
  benchSweeps,
  benchTables,
  benchWorkbooks,
} from "./commands.ts";
import { benchLaunch } from "./launch.ts";
import { benchMany } from "./many.ts";
import { benchRules } from "./rules.ts";
import { benchPolygonSearches, benchPolygons, benchSolver } from "./solver.ts";
import { benchStalls } from "./stalls.ts";
import { benchRuleDrags, benchWindow } from "./window.ts";

ensureDisplay();
const large = process.argv.includes("--large");
const parts = process.argv.slice(2).filter((word) => word !== "--large");
const wanted = (part: string): boolean => parts.length === 0 || parts.includes(part);
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
try {
  if (wanted("solver")) await benchSolver(large);
  if (wanted("polygons")) await benchPolygons();
  if (wanted("searches")) await benchPolygonSearches();
  if (wanted("rules")) await benchRules();
  if (wanted("sweeps")) benchSweeps(large);
  if (wanted("extremes")) benchExtremes();
  if (wanted("conjectures")) benchConjectures();
  if (wanted("commands")) benchCommands();
  if (wanted("proofs")) benchProofs();
  if (wanted("tables")) benchTables(large);
  if (wanted("workbooks")) benchWorkbooks();
  if (wanted("stalls")) await benchStalls(large);
  if (wanted("launch") && !electronObstacle()) await benchLaunch();
  if (wanted("many")) await benchMany(electronObstacle() ? "browser" : "electron");
  if (wanted("drags")) await benchRuleDrags(electronObstacle() ? "browser" : "electron");
  if (wanted("window")) await benchWindow(electronObstacle() ? "browser" : "electron", large);
} finally {
  await closeSharedChromium();
  clearScratch();
}
