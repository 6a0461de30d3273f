// The deb, built and installed on this machine, and removed again.

import { execFileSync, spawn, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { dist, unpackedApp } from "../support/packaging.ts";
import { debuggerAddress, end, fileOf, scratch, scratchLibrary, trivisit } from "../support/processes.ts";
import { toPublic } from "../support/public.ts";
import { anglesTable, content, integrityOf } from "../support/service.ts";

const sudo = (...args) => execFileSync(process.getuid() === 0 ? "env" : "sudo", args, { stdio: "pipe" });
const field = (name) => execFileSync("dpkg-query", ["-W", "-f", `\${${name}}`, "trivisit"], { encoding: "utf8" });

beforeAll(() => {
  if (existsSync("/opt/Trivisit"))
    throw new Error("Trivisit is installed here already, and this test would remove it.");
  const output = scratch();
  unpackedApp(output);
  dist(output, "--linux", "deb", "--prepackaged", join(output, "linux-unpacked"));
  const deb = readdirSync(output).find((name) => name.endsWith(".deb"));
  sudo("apt-get", "install", "-y", "--no-install-recommends", join(output, deb));
  return () => {
    sudo("dpkg", "--purge", "trivisit");
    expect(["/opt/Trivisit", "/usr/bin/trivisit"].filter(existsSync)).toEqual([]);
  };
});

const { DISPLAY: _, WAYLAND_DISPLAY: _wayland, ...withoutDisplay } = process.env;

function installed(args, options = {}) {
  const env = { ...withoutDisplay, TRIVISIT_DB: scratchLibrary() };
  const { status, stdout, stderr } = spawnSync("/usr/bin/trivisit", args, {
    env,
    encoding: "utf8",
    timeout: 120_000,
    ...options,
  });
  return { status, stdout, stderr };
}

test.each([
  "solve --vertices 0,3,0,0,4,0 --start incenter",
  "solve --sides 5,4,3 --start worst:R1/R3 --json",
  "worst --regular 5 --ratio R1/R2",
  "best --preset square",
  "vary --angles u,45 --over u=30,80 --steps 5 --of R1",
  "sweep --steps 4",
  "--version",
  "--help",
  "solve --sides 1,1,9",
  "slove",
])("with no display, `trivisit %s` does as the npm command does", (line) => {
  const { status, stdout, stderr } = trivisit(line.split(" "));
  expect(installed(line.split(" "))).toEqual({ status, stdout, stderr });
});

test("it reads standard input, writes much to a slow pipe, and stops quietly at a closed one", () => {
  const input = anglesTable(12_000);
  const piped = (reader) =>
    spawnSync("bash", ["-c", `set -o pipefail; trivisit solve --file - --csv | ${reader}`], {
      input,
      env: withoutDisplay,
      encoding: "utf8",
    });
  expect(piped("(sleep 2; wc -l)")).toMatchObject({ status: 0, stdout: "12001\n", stderr: "" });
  expect(piped("head -c 4")).toMatchObject({ status: 0, stdout: "name", stderr: "" });
});

test("it imports, draws, proves and verifies", () => {
  const [cwd, db] = [scratch(), scratchLibrary()];
  const cases = fileOf(anglesTable(3), "Łódź cases.csv");
  for (const args of [
    ["sessions", "import", cases, "--db", db],
    ["--db", db, "sessions", "export", "all.json"],
    ...["f.svg", "f.pdf", "f.tex"].map((name) => ["figure", "--preset", "scalene", "--layers", "regions", "-o", name]),
    ["figure", "--file", cases, "--exercise", "-o", "f.html"],
    ["certify", "--regular", "4", "--ratio", "R1/R4", "-o", "proof.json"],
    ["verify", "proof.json"],
  ])
    expect(installed(args, { cwd }), args.join(" ")).toMatchObject({ status: 0, stderr: "" });
  expect(readdirSync(cwd).sort()).toEqual(["all.json", "f.html", "f.pdf", "f.svg", "f.tex", "proof.json"]);
  expect([JSON.parse(readFileSync(join(cwd, "all.json"), "utf8")).sessions.length, integrityOf(db)]).toEqual([3, "ok"]);
});

test("Ctrl-C ends a sweep, which can be resumed", async () => {
  const db = scratchLibrary();
  const child = spawn("/usr/bin/trivisit", ["sweep", "--steps", "300", "--db", db], { env: withoutDisplay });
  onTestFinished(() => end(child, "SIGKILL"));
  const done = () => JSON.parse(trivisit(["sweeps", "list", "--json", "--db", db]).stdout || "[]")[0]?.done;
  await expect.poll(done).toBeGreaterThan(0);
  await end(child, "SIGINT");
  expect(done()).toBeLessThan(45_451);
  expect(JSON.parse(installed(["sweep", "--resume", "--json", "--db", db]).stdout).done).toBe(45_451);
});

test("the desktop knows its icon, its libraries and its files", () => {
  const entry = "/usr/share/applications/trivisit.desktop";
  execFileSync("desktop-file-validate", [entry]);
  expect(readFileSync(entry, "utf8")).toMatch(/^MimeType=application\/x-trivisit;$/m);
  expect(readFileSync("/usr/share/mime/globs", "utf8")).toMatch("application/x-trivisit:*.trivisit");
  const sizes = [16, 32, 48, 128, 256];
  expect(sizes.filter((size) => existsSync(`/usr/share/icons/hicolor/${size}x${size}/apps/trivisit.png`))).toEqual(
    sizes,
  );
  expect(field("Depends")).toMatch(/libasound2.*libgbm1/);
});

test("a double click, which passes a file's address, shows the case and its notes", async () => {
  const stamp = { id: "a", createdAt: "2026-01-01T00:00:00Z", updatedAt: "2026-01-01T00:00:00Z" };
  const sessions = [toPublic(content({ ...stamp, name: "Sent", notes: "See $x^2$" }))];
  const file = fileOf(JSON.stringify({ format: "trivisit", version: 1, sessions }), "für dich.trivisit");
  const env = { ...process.env, XDG_CONFIG_HOME: scratch(), TRIVISIT_DB: scratchLibrary() };
  const child = spawn("/usr/bin/trivisit", ["--remote-debugging-port=0", pathToFileURL(file).href], { env });
  onTestFinished(() => end(child));
  const browser = await chromium.connectOverCDP(await debuggerAddress(child), { noDefaults: true });
  onTestFinished(() => browser.close());
  await expect.poll(() => browser.contexts()[0].pages()).toHaveLength(1);
  const [page] = browser.contexts()[0].pages();
  await page.locator(".notes msup").waitFor();
  expect(await page.locator(".document").textContent()).toBe("Sentfür dich.trivisit");
});

test("the release's smoke test passes", () => {
  const smoke = spawnSync(process.execPath, [...process.execArgv, "scripts/smoke.ts", "/usr/bin/trivisit"], {
    encoding: "utf8",
  });
  expect(smoke).toMatchObject({ status: 0, stdout: "The command ran, and the window opened.\n" });
});
