import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { solve, worstStart } from "../../../main/index.ts";
import manifest from "../../../package.json" with { type: "json" };
import { expectClose } from "../../support/cases.ts";
import {
  CLI,
  end,
  firstLine,
  scratch,
  scratchLibrary,
  startTrivisit,
  trivisit,
  trivisitJson,
} from "../../support/processes.ts";
import { anglesTable, query } from "../../support/service.ts";

test("solve --json is the library's object, negative numbers and all", () => {
  const triangle = [
    [-1, 2],
    [-3, -1],
    [2, -0.5],
  ];
  expect(trivisitJson(["solve", "--vertices", "-1,2 -3,-1 2,-1/2", "--start", "-0.5,0.25"])).toEqual(
    solve(triangle, [-0.5, 0.25]),
  );
  expect(trivisitJson(["worst", "--vertices", "-1,2 -3,-1 2,-0.5"])["R1/R2"]).toEqual(worstStart(triangle, "R1/R2"));
});

test.each([
  ["--sides", "1,1,1"],
  ["--angles", "60,60"],
  ["--angles", "60°,60°,60°"],
  ["--preset", "equilateral"],
])("%s %s is the equilateral triangle", (...args) => {
  expectClose(trivisitJson(["solve", ...args, "--start", "centroid"]).fleets[0].makespan, 2 / Math.sqrt(3));
});

test("the readable output has the numbers, and marks obtuse triangles", () => {
  expect(trivisit(["solve", "--sides", "5,4,3"]).stdout).toMatch(/R2 +1\.414213562.*R3 +1\.000000000/s);
  expect(trivisit(["solve", "--preset", "obtuse"]).stdout).toContain("beyond the paper's theorems");
  expect(trivisit(["worst", "--preset", "equilateral"]).stdout).toMatch(
    /R1\/R2 +2\.50000 .*5\/2 \(proved\), at the altitude-midpoint/,
  );
  expect(trivisit(["sweep", "--steps", "3"])).toMatchObject({
    stdout: expect.stringMatching(/10 shapes.*√10/s),
    stderr: "",
  });
});

test("a table is solved, imported, listed and exported", () => {
  const [folder, db] = [scratch(), scratchLibrary()];
  const [table, csv, json] = ["in.csv", "out.csv", "out.json"].map((name) => join(folder, name));
  writeFileSync(table, "name;side_a;side_b;side_c\nA;5;4;3\nB;2,5;2;1,5\n");
  const solved = trivisitJson(["solve", "--file", table]);
  expect(solved.map(({ name, fleets }) => [name, fleets[2].makespan])).toEqual([
    ["A", expect.closeTo(1, 12)],
    ["B", expect.closeTo(0.5, 12)],
  ]);
  expect(
    JSON.parse(
      trivisit(["solve", "--file", "-", "--json"], { input: trivisit(["solve", "--file", table, "--csv"]).stdout })
        .stdout,
    ),
  ).toEqual(solved);
  expect(trivisit(["sessions", "import", table], { env: { TRIVISIT_DB: db } }).stdout).toBe("Imported 2 sessions.\n");
  expect(trivisitJson(["sessions", "list", "--db", db])).toMatchObject(solved);
  for (const file of [csv, json]) {
    expect(trivisit(["--db", db, "sessions", "export", file]).status).toBe(0);
    expect(trivisitJson(["solve", "--file", file])).toEqual(solved);
  }
});

test.each([
  [["solve"], /No triangle given/],
  [["solve", "--sides", "1,2,3"], /--sides: Impossible sides/],
  [["solve", "--sides", "3,4,5", "--angles", "60,60"], /in one way/],
  [["solve", "--vertices", "0,0 1,1 2,2"], /collinear/],
  [["solve", "--vertices", "0,0 1,NaN 2,2"], /"NaN" is not a number/],
  [["solve", "--preset", "obtuse", "--start", "circumcenter"], /--start: .*outside/],
  [["solve", "--file", "no-such.csv"], /no such file/],
  [["solve", "--sidez", "1"], /unknown option '--sidez'/],
  [["worst", "--preset", "scalene", "--tolerance", "0"], /tolerance/],
  [["sweep", "--steps", "1001"], /from 1 to 1000/],
  [["sweep", "--steps", "2.5"], /whole number/],
  [["sweep", "--resume"], /no unfinished sweep/],
  [["figure", "--preset", "scalene", "--output", "x.png"], /must end in .svg or .tex/],
  [["figure", "--preset", "scalene", "--layers", "nope", "--output", "x.svg"], /Unknown layer "nope"/],
  [["sessions"], /list, import, export, marks or recover/],
  [["sweeps", "export", "7", "x.csv"], /no sweep 7/],
  [["slove"], /neither a command nor a file/],
])("%j fails in one line with exit code 2", (args, message) => {
  const { status, stdout, stderr } = trivisit(args, { cwd: scratch() });
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^trivisit: [^\n]+\n$/);
  expect(stderr).toMatch(message);
});

test("a note on how a flag was read goes to standard error, and the result stands", () => {
  const { stdout, stderr } = trivisit(["solve", "--sides", "[10, 14, 13]", "--start", "(3.65, 12.477079)", "--json"]);
  const { start, triangle } = JSON.parse(stdout);
  expect([start, stderr]).toEqual([triangle[0], expect.stringMatching(/^trivisit: --start: .*vertex A\.\n$/)]);
  const pasted = trivisitJson(["solve", "--vertices", "Polygon((0, 3), (0, 0), (4, 0))"]);
  expect(pasted.fleets[0].makespan).toBeCloseTo(3.405877, 6);
});

test("--help has examples, and --version the version", () => {
  for (const command of [[], ["solve"], ["worst"], ["sweep"], ["figure"], ["sessions"]]) {
    expect(trivisit([...command, "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:") });
  }
  expect(trivisit(["--version"]).stdout).toBe(`${manifest.version}\n`);
});

test.skipIf(process.platform === "win32")("a closed pipe is no crash", () => {
  const script = 'set -o pipefail; "$0" "$1" solve --file - --json | head -c 10';
  expect(
    spawnSync("bash", ["-c", script, process.execPath, CLI], { input: anglesTable(3000), encoding: "utf8" }),
  ).toMatchObject({ status: 0, stderr: "" });
});

test.skipIf(process.platform === "win32")("Ctrl-C pauses a sweep and says how to go on", async () => {
  const db = scratchLibrary();
  trivisitJson(["sweeps", "list", "--db", db]);
  const child = startTrivisit(["sweep", "--steps", "900", "--db", db]);
  const said = firstLine(child.stderr);
  await expect.poll(() => query(db, "SELECT done FROM sweeps WHERE done > 0")).toHaveLength(1);
  await end(child, "SIGINT");
  expect([child.exitCode, await said]).toEqual([
    130,
    expect.stringMatching(/Paused at \d+ of 406,351 shapes.*--resume/),
  ]);
});
