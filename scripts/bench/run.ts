// Prints each figure beside a baseline from the same run. `npm run bench -- solver` runs that part alone.
import { availableParallelism, cpus } from "node:os";
import { clearScratch } from "../../test/support/processes.ts";
import { electronObstacle, ensureDisplay } from "../display.ts";
import { benchSweeps, benchTables } from "./commands.ts";
import { benchSolver } from "./solver.ts";
import { benchWindow } from "./window.ts";

ensureDisplay();
const wanted = (part: string): boolean => process.argv.length === 2 || process.argv.includes(part);
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
try {
  if (wanted("solver")) await benchSolver();
  if (wanted("sweeps")) benchSweeps();
  if (wanted("tables")) benchTables();
  if (wanted("window")) await benchWindow(electronObstacle() ? "browser" : "electron");
} finally {
  clearScratch();
}
