// Sweeps and tables, each run as a whole process.

import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { SHAPE_PRESETS } from "../../shared/geometry/polygon-presets.ts";
import { least } from "../../shared/geometry/sequence.ts";
import { CLI, scratch, scratchLibrary, trivisit } from "../../test/support/processes.ts";
import { heading, median, report, timeOf } from "./report.ts";

const PEAK =
  'data:text/javascript,import{isMainThread}from"node:worker_threads";isMainThread&&process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function run(args: string[], runs = 3): { seconds: number; megabytes: number } {
  const results = Array.from({ length: runs }, () => {
    const began = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ["--import", PEAK, CLI, "--db", scratchLibrary(), ...args], {
      encoding: "utf8",
      stdio: ["ignore", "ignore", "pipe"],
    });
    if (status !== 0) throw new Error(stderr);
    return { seconds: (performance.now() - began) / 1000, megabytes: Number(stderr) / 1024 };
  });
  return {
    seconds: median(results.map(({ seconds }) => seconds)),
    megabytes: median(results.map(({ megabytes }) => megabytes)),
  };
}

export function tableFile(rows: number): string {
  const file = join(scratch(), "cases.csv");
  writeFileSync(
    file,
    `name,angle_b,angle_c,tags\n${Array.from({ length: rows }, (_, i) => `Case ${i},${20.5 + (i % 70)},${10.25 + (i % 53)},tag ${i % 9}\n`).join("")}`,
  );
  return file;
}

export function benchSweeps(large: boolean): void {
  const sweep = (steps: number, threads: number, runs?: number): ReturnType<typeof run> =>
    run(["sweep", "--steps", String(steps), "--threads", String(threads)], runs);
  heading("Sweeps, whole command");
  report({
    what: "default sweep, 1,891 shapes; baseline: `--version`",
    unit: "s",
    measured: sweep(60, 2).seconds,
    baseline: run(["--version"]).seconds,
  });
  const [most, fewer] = large ? [1000, 315] : [315, 99];
  const shapes = (steps: number): string => (((steps + 1) * (steps + 2)) / 2).toLocaleString("en-US");
  // In turns, so that a slow spell of the machine falls on both.
  const turns = Array.from({ length: large ? 3 : 1 }, () => ({ two: sweep(most, 2, 1), one: sweep(most, 1, 1) }));
  const whole = {
    seconds: median(turns.map(({ two }) => two.seconds)),
    megabytes: median(turns.map(({ two }) => two.megabytes)),
  };
  const tenth = sweep(fewer, 2);
  report({
    what: `${shapes(most)} shapes on two threads; baseline: one`,
    unit: "s",
    measured: whole.seconds,
    baseline: median(turns.map(({ one }) => one.seconds)),
    // Starting the threads is too much of a short sweep for these targets to apply.
    faster: large ? 1.7 : 1,
  });
  report({
    what: `${shapes(most)} shapes; baseline: ${shapes(fewer)}`,
    unit: "s",
    measured: whole.seconds,
    baseline: tenth.seconds,
    atMost: 11,
  });
  report({
    what: "the same, peak memory",
    unit: "MB",
    measured: whole.megabytes,
    baseline: tenth.megabytes,
    atMost: large ? 1.25 : undefined,
  });
}

const PRINTING = `let length = 0;
for (let row = 0; row < Number(process.argv[1]); row++)
  length += Array.from({ length: 24 }, (_, i) => Math.sqrt(row * 24 + i)).join(",").length;`;

/**
 * The seconds that it takes merely to turn a solved table's numbers into text: 24 to a row. It is the whole work in a fresh
 * process, since a short sample in this one varies threefold with the state of the heap.
 */
const printingTime = (rows: number): number =>
  timeOf(() => execFileSync(process.execPath, ["-e", PRINTING, String(rows)]), 1) / 1000;

export function benchTables(large: boolean): void {
  const rows = large ? 1_000_000 : 200_000;
  heading(`Tables of ${rows.toLocaleString("en-US")} rows`);
  const [tenth, whole] = [tableFile(rows / 10), tableFile(rows)];
  for (const [command, atMost] of [
    [["solve", "--csv", "-", "--file"], 1.7],
    [["sessions", "import"], 2.5],
  ] as const) {
    const before = run([...command, tenth], 1);
    // On both sides of the command, so that a slow spell of the machine falls on the baseline too.
    const printingBefore = printingTime(rows);
    const after = run([...command, whole], 1);
    const printing = (printingBefore + printingTime(rows)) / 2;
    const what = `\`${command.slice(0, 2).join(" ")}\``;
    report({
      what: `${what}; baseline: printing 24 numbers a row`,
      unit: "s",
      measured: after.seconds,
      baseline: printing,
      atMost: large ? atMost : undefined,
    });
    report({
      what: `${what}, peak memory; baseline: a tenth of the rows`,
      unit: "MB",
      measured: after.megabytes,
      baseline: before.megabytes,
      atMost: large ? 1.5 : undefined,
    });
  }
}

/** The table of `tableFile` as LibreOffice would save it, with its attributes and its shared strings. */
function workbookFile(rows: number): string {
  const csv = tableFile(rows);
  const folder = scratch();
  const options = [`-env:UserInstallation=${pathToFileURL(scratch())}`, "--headless", "--convert-to", "xlsx"];
  execFileSync("soffice", [...options, "--outdir", folder, csv], { stdio: "ignore" });
  return join(folder, "cases.xlsx");
}

export function benchWorkbooks(): void {
  if (spawnSync("soffice", ["--version"]).error) return void console.log("\nThe workbooks need LibreOffice.");
  const rows = 200_000;
  const seconds = (file: string): number => run(["solve", "--csv", "-", "--file", file]).seconds;
  const [tenth, whole, csv] = [workbookFile(rows / 10), workbookFile(rows), tableFile(rows)].map(seconds) as [
    number,
    number,
    number,
  ];
  heading("`solve --csv` of a workbook of 200,000 rows that LibreOffice saved");
  report({ what: "baseline: a tenth of the rows", unit: "s", measured: whole, baseline: tenth, atMost: 11 });
  report({ what: "baseline: the same table as CSV", unit: "s", measured: whole, baseline: csv, atMost: 3 });
}

export function benchExtremes(): void {
  const secondsFor = (runs: number, ...args: string[]): number =>
    timeOf(() => trivisit([...args, "--db", scratchLibrary()]), runs) / 1000;
  heading("Extreme shapes, whole command; baseline: the default sweep, before and after");
  const before = secondsFor(3, "sweep");
  const measured = secondsFor(1, "extremes", "--edges", "4");
  report({
    what: "the quadrilaterals' whole table",
    unit: "s",
    measured,
    baseline: (before + secondsFor(3, "sweep")) / 2,
    atMost: 30,
  });
}

const RHOMBUS = "0,0 1,0 1+cos(u),sin(u) cos(u),sin(u)";

/** A command in turns with the default sweep, so that a slow spell of the machine falls on both. */
function againstSweep(what: string, args: string[], atMost: number, count = 5): void {
  const turns = Array.from({ length: count }, () => ({
    measured: run(args, 1).seconds,
    baseline: run(["sweep"], 1).seconds,
  }));
  const middle = (side: "measured" | "baseline"): number => median(turns.map((turn) => turn[side]));
  report({ what, unit: "s", measured: middle("measured"), baseline: middle("baseline"), atMost });
}

/** Conjectures that stand take longest, since a search ends at its first counterexample. */
export function benchConjectures(): void {
  heading("Conjectures that stand, whole command; baseline: the default sweep");
  for (const [conjecture, edges, atMost] of [
    ["R1 <= R2 + 2*R3", 3, 3],
    ["best:R1 <= 3*inradius", 3, 3],
    ["R2 <= 2.6*R3", 4, 10],
    ["worst:R1/R3 >= 3", 4, 10],
  ] as const)
    againstSweep(`\`${conjecture}\`, ${edges} edges`, ["conjecture", conjecture, "--edges", String(edges)], atMost, 3);
}

/** The slowest of the presets' cases is the one that is timed against the sweep. */
export function benchProofs(): void {
  const file = join(scratch(), "proof.json");
  const certifying = (preset: string, ratio: string): string[] => [
    "certify",
    "--preset",
    preset,
    "--ratio",
    ratio,
    "-o",
    file,
  ];
  const cases = SHAPE_PRESETS.filter(({ shape }) => shape.length === 4 || shape.length === 5).flatMap(
    ({ name, shape }) =>
      ["R1/R2", `R1/R${shape.length}`, `R2/R${shape.length}`].map((ratio) => ({
        name,
        ratio,
        making: run(certifying(name, ratio)).seconds,
        checking: run(["verify", file]).seconds,
      })),
  );
  heading("Certificates at 1e-6, whole commands; baseline: the default sweep");
  const [toMake, toCheck] = [least(cases, ({ making }) => -making), least(cases, ({ checking }) => -checking)];
  const slowest = ({ name, ratio }: typeof toMake): string => `the slowest of ${cases.length}, the ${name}'s ${ratio}`;
  againstSweep(`\`certify\`, ${slowest(toMake)}`, certifying(toMake.name, toMake.ratio), 1);
  run(certifying(toCheck.name, toCheck.ratio), 1);
  againstSweep(`\`verify\`, ${slowest(toCheck)}`, ["verify", file], 0.5);
  againstSweep("`certify`, the regular octagon's R1/R2", certifying("octagon", "R1/R2"), 10);
}

export function benchCommands(): void {
  heading("Whole commands; baseline: the default sweep");
  const worst = (rows: number): string[] => ["worst", "--csv", "-", "--file", tableFile(rows)];
  againstSweep("`worst --file`, 1,891 triangles", worst(1891), 2);
  // V8's heaps grow for the first ten seconds whatever the work, so both runs are longer than that.
  const [fewer, more] = [150_000, 450_000].map((rows) => run(worst(rows), 1).megabytes) as [number, number];
  report({
    what: "its peak memory with 450,000; baseline: 150,000",
    unit: "MB",
    measured: more,
    baseline: fewer,
    atMost: 1.25,
  });
  againstSweep(
    "`vary`, the rhombus's worst R1/R3 in 200 steps",
    ["vary", "--vertices", RHOMBUS, "--over", "u=10,90", "--steps", "200", "--of", "worst:R1/R3"],
    2,
  );
}
