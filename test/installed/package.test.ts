// The package as a user installs it, outside the checkout, on the machine's own Node and on Node 24.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { version } from "../../package.json";
import { end, firstLine, ROOT, scratch } from "../support/processes.ts";
import { query } from "../support/service.ts";

/** Nothing of this checkout, or of the npm that runs the tests, may help. */
const outside = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|command|config_(local_)?prefix)|^NODE_(ENV|PATH)$/i.test(name),
  ),
);
// What set-up has just downloaded need not be fetched again for every install.
outside.npm_config_prefer_offline = "true";
const systemPath = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);
const PATHS = { "the machine's Node": systemPath, "Node 24": dirname(process.execPath) + delimiter + systemPath };

const run = (command, args, cwd, PATH = systemPath) =>
  execFileSync(command, args, {
    cwd,
    env: { ...outside, PATH, TRIVISIT_DB: join(cwd, "library.db") },
    encoding: "utf8",
    stdio: "pipe",
  });

const SOURCES = {
  "npm pack"() {
    const folder = scratch();
    run("npm", ["pack", ROOT], folder);
    return join(folder, readdirSync(folder)[0]);
  },
  // A repository of the files as they are now, committed or not.
  "a git URL"() {
    const folder = scratch();
    const git = (...args) => run("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], folder);
    git("init", "-q");
    git(`--work-tree=${ROOT}`, "add", "-A");
    git("commit", "-qm", "Snapshot");
    return `git+${pathToFileURL(folder)}`;
  },
};

const CONSUMER = `
  import { type Solution, field, regions, solve, worstStart } from "trivisit";
  const triangle = [[0, 3], [0, 0], [4, 0]] as const;
  const solution: Solution = solve(triangle, [1, 1]);
  // @ts-expect-error: there is no such ratio.
  solution.ratios["R3/R1"];
  console.log(solution.fleets[2].makespan, worstStart(triangle, "R1/R2").upper, regions(triangle, 3).length, field(triangle, "R1", { width: 4, height: 2 }).values.length);`;

describe.each([
  ["npm pack", "the machine's Node"],
  ["npm pack", "Node 24"],
  ["a git URL", "the machine's Node"],
  ["a git URL", "Node 24"],
])("from %s, on %s", (source, node) => {
  const [home, PATH] = [scratch(), PATHS[node]];
  const command = join(home, "node_modules", ".bin", "trivisit");
  const start = (args, env) =>
    spawn(command, args, { cwd: home, env: { ...outside, PATH, TRIVISIT_DB: join(home, "library.db"), ...env } });
  beforeAll(() => {
    writeFileSync(join(home, "package.json"), '{ "type": "module" }');
    run("npm", ["install", SOURCES[source]()], home, PATH);
  });

  test("the subcommands work", () => {
    const trivisit = (...args) => run(command, args, home, PATH);
    expect(trivisit("--version")).toBe(`${version}\n`);
    expect(JSON.parse(trivisit("solve", "--sides", "5,4,3", "--json")).fleets[2].makespan).toBeCloseTo(1, 12);
    expect(JSON.parse(trivisit("sweep", "--steps", "4", "--json")).shapes).toBe(15);
    expect(trivisit("sessions", "import", join(ROOT, "test/fixtures/export-1.json"))).toContain("2 sessions");
    trivisit("figure", "--preset", "scalene", "--output", "figure.svg");
    expect(existsSync(join(home, "figure.svg"))).toBe(true);
  });

  test("the library imports, with types", () => {
    writeFileSync(join(home, "use.ts"), CONSUMER);
    run(
      process.execPath,
      [join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "use.ts"],
      home,
    );
    expect(run("node", ["use.js"], home, PATH)).toBe("1 3 3 8\n");
    expect(run("node", ["-p", 'require("trivisit"); Object.keys(require.cache).length'], home, PATH)).toBe("1\n");
  });

  test("`trivisit` starts the app, in Electron and in the browser", async () => {
    const db = join(home, "window.db");
    const desktop = start(["--db", db], { XDG_CONFIG_HOME: home });
    onTestFinished(() => end(desktop));
    let said = "";
    desktop.stderr.on("data", (text) => {
      said += text;
    });
    // The library is made when the page first asks for its draft.
    await expect.poll(() => existsSync(db)).toBe(true);
    expect(said).toBe("");

    const host = start(["--browser", "--no-open"]);
    const url = await firstLine(host.stdout);
    expect((await fetch(url)).status).toBe(200);
    await end(host, "SIGKILL");
    await expect
      .poll(() =>
        fetch(url).then(
          () => "alive",
          () => "gone",
        ),
      )
      .toBe("gone");
    await end(desktop);
    expect(query(db, "PRAGMA integrity_check")).toEqual([["ok"]]);
  });

  if (Number.parseInt(run("node", ["-p", "process.versions.node"], home, PATH), 10) >= 22) return;
  test("without its own newer Node it explains, and does not crash", () => {
    rmSync(join(home, "node_modules", "node", "bin"), { recursive: true });
    expect(run(command, ["worst", "--preset", "equilateral"], home, PATH)).toContain("4.0000");
    expect(() => run(command, ["sessions", "list"], home, PATH)).toThrow(/Saving needs Node 22 or later/);
  });
});

test("a global install works", () => {
  const prefix = scratch();
  run("npm", ["install", "--global", "--prefix", prefix, SOURCES["npm pack"]()], prefix);
  expect(JSON.parse(run(join(prefix, "bin", "trivisit"), ["sweep", "--steps", "2", "--json"], prefix)).shapes).toBe(6);
  expect(existsSync(join(prefix, "lib/node_modules/trivisit/node_modules/electron/package.json"))).toBe(true);
});
