// The package as a user installs it, outside the checkout, with npm 10 and no compiler.
import { spawn } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { machineWith, run, snapshot } from "../support/installing.ts";
import { end, firstLine, ROOT, scratch } from "../support/processes.ts";
import { query } from "../support/service.ts";

const SOURCES = {
  "npm pack"() {
    const folder = scratch();
    run("npm", ["pack", ROOT], folder);
    return join(folder, readdirSync(folder)[0]);
  },
  "a git URL": () => `git+${pathToFileURL(snapshot())}`,
};

const CONSUMER = `
  import { type Solution, field, regions, solve, worstStart } from "trivisit";
  const triangle = [[0, 3], [0, 0], [4, 0]] as const;
  const solution: Solution = solve(triangle, [1, 1]);
  // @ts-expect-error: there is no such ratio.
  solution.ratios["R3/R1"];
  console.log(solution.fleets[2].makespan, worstStart(triangle, "R1/R2").upper, regions(triangle, 3).length, field(triangle, "R1", { width: 4, height: 2 }).values.length);`;

describe.each([
  ["npm pack", "20.19.0", true],
  ["npm pack", "22.13.1", true],
  ["npm pack", "24.21.0", false],
  ["a git URL", "20.19.0", true],
])("from %s, on Node %s", (source, node, tooOld) => {
  const home = scratch();
  // An install from git builds the package, and on an old Node the build has fetched a newer one already.
  const built = source === "a git URL";
  let machine = {};
  const command = join(home, "node_modules", ".bin", "trivisit");
  const start = (args, env) =>
    spawn(command, args, { cwd: home, env: { ...machine, TRIVISIT_DB: join(home, "library.db"), ...env } });
  beforeAll(() => {
    machine = machineWith(node);
    writeFileSync(join(home, "package.json"), '{ "type": "module" }');
    run("npm", ["install", SOURCES[source]()], home, machine);
  });

  test("it brings no Node of its own, and fetches none until one is needed", () => {
    expect(existsSync(join(home, "node_modules/.bin/node"))).toBe(false);
    expect(run(command, ["worst", "--preset", "equilateral"], home, machine)).toContain("4.0000");
    expect(existsSync(machine.XDG_CACHE_HOME)).toBe(built);
  });

  test.runIf(tooOld && !built)("where no newer Node can be had it explains, and does not crash", () => {
    const offline = { ...machine, npm_config_offline: "true", npm_config_cache: scratch() };
    expect(() => run(command, ["sessions", "list"], home, offline)).toThrow(/Saving needs Node 22.14 or later.*failed/);
  });

  test("the subcommands work", () => {
    const trivisit = (...args) => run(command, args, home, machine);
    expect(trivisit("--version")).toBe(`${manifest.version}\n`);
    expect(JSON.parse(trivisit("solve", "--sides", "5,4,3", "--json")).fleets[2].makespan).toBeCloseTo(1, 12);
    expect(JSON.parse(trivisit("sweep", "--steps", "4", "--json")).shapes).toBe(15);
    expect(trivisit("sessions", "import", join(ROOT, "test/fixtures/export-1.json"))).toContain("2 sessions");
    for (const name of ["figure.svg", "figure.pdf"]) trivisit("figure", "--preset", "scalene", "--output", name);
    expect(existsSync(join(home, "figure.svg"))).toBe(true);
    expect(existsSync(machine.XDG_CACHE_HOME)).toBe(tooOld);
  });

  test("the library imports, with types", () => {
    writeFileSync(join(home, "use.ts"), CONSUMER);
    run(
      process.execPath,
      [join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "use.ts"],
      home,
    );
    expect(run("node", ["use.js"], home, machine)).toBe("1 3 3 8\n");
    expect(run("node", ["-p", 'require("trivisit"); Object.keys(require.cache).length'], home, machine)).toBe("1\n");
  });

  test("so does CommonJS, and a polygon's ratios have types", () => {
    const source =
      'import { regularPolygon, solve } from "trivisit"; console.log(solve(regularPolygon(4), [0.5, 0.5]).ratios["R1/R4"].toFixed(4));';
    writeFileSync(join(home, "use.cts"), source);
    run(
      process.execPath,
      [join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "node16", "use.cts"],
      home,
    );
    expect(run("node", ["use.cjs"], home, machine)).toBe("4.2426\n");
  });

  test("the checker imports by itself, in both module systems", () => {
    run(command, ["certify", "--regular", "4", "--ratio", "R1/R4", "--output", "proof.json"], home, machine);
    const check = '.verify(require("./proof.json")).valid';
    expect(run("node", ["-p", `require("trivisit/verify")${check}`], home, machine)).toBe("true\n");
    expect(run("node", ["-e", `import("trivisit/verify").then((m) => console.log(m${check}))`], home, machine)).toBe(
      "true\n",
    );
  });

  test("`trivisit` starts the app, in Electron and in the browser", async () => {
    const db = join(home, "window.db");
    const desktop = start(["--db", db, "--no-sandbox"], { XDG_CONFIG_HOME: home });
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
});

test("the packed package's types resolve in every module system", () => {
  const checker = join(ROOT, "node_modules/@arethetypeswrong/cli/dist/index.js");
  expect(run(process.execPath, [checker, SOURCES["npm pack"](), "--no-color"], scratch())).toContain(
    "No problems found",
  );
});

test("a global install works", () => {
  const [prefix, machine] = [scratch(), machineWith("20.19.0")];
  run("npm", ["install", "--global", "--prefix", prefix, SOURCES["npm pack"]()], prefix, machine);
  expect(
    JSON.parse(run(join(prefix, "bin", "trivisit"), ["sweep", "--steps", "2", "--json"], prefix, machine)).shapes,
  ).toBe(6);
  expect(existsSync(join(prefix, "lib/node_modules/trivisit/node_modules/electron/package.json"))).toBe(true);
});
