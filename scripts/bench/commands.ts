// Sweeps and tables, each run as a whole process.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, scratch, scratchLibrary } from "../../test/support/processes.ts";
import { heading, median, report } from "./report.ts";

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

export function benchSweeps(): void {
  const sweep = (steps: number, threads: number, runs?: number): ReturnType<typeof run> =>
    run(["sweep", "--steps", String(steps), "--threads", String(threads)], runs);
  heading("Sweeps, whole command");
  report({
    what: "default sweep, 1,891 shapes; baseline: `--version`",
    unit: "s",
    measured: sweep(60, 2).seconds,
    baseline: run(["--version"]).seconds,
  });
  // In turns, so that a slow spell of the machine falls on both.
  const turns = Array.from({ length: 3 }, () => ({ two: sweep(1000, 2, 1), one: sweep(1000, 1, 1) }));
  const whole = {
    seconds: median(turns.map(({ two }) => two.seconds)),
    megabytes: median(turns.map(({ two }) => two.megabytes)),
  };
  const tenth = sweep(315, 2);
  report({
    what: "501,501 shapes on two threads; baseline: one",
    unit: "s",
    measured: whole.seconds,
    baseline: median(turns.map(({ one }) => one.seconds)),
    faster: 1.7,
  });
  report({
    what: "501,501 shapes; baseline: 50,086",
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
    atMost: 1.25,
  });
}

export function benchTables(): void {
  heading("Tables of 1,000,000 rows; baseline: 100,000");
  const [small, large] = [tableFile(100_000), tableFile(1_000_000)];
  for (const command of [
    ["solve", "--csv", "-", "--file"],
    ["sessions", "import"],
  ]) {
    const [before, after] = [run([...command, small], 1), run([...command, large], 1)];
    const what = `\`${command.slice(0, 2).join(" ")}\``;
    report({ what, unit: "s", measured: after.seconds, baseline: before.seconds, atMost: 12 });
    report({
      what: `${what}, peak memory`,
      unit: "MB",
      measured: after.megabytes,
      baseline: before.megabytes,
      atMost: 10,
    });
  }
}
