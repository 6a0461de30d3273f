// Windows' Node under Wine, with a scratch folder as drive E:.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { CLI, ROOT, scratch } from "./processes.ts";

const onZ = (path) => `Z:${path.replaceAll("/", "\\")}`;

/** Returns the folder that has become the drive. */
export function newDrive() {
  const [folder, link] = [scratch(), join(process.env.WINEPREFIX, "dosdevices", "e:")];
  rmSync(link, { force: true });
  symlinkSync(folder, link);
  return folder;
}

/** Node cannot use Unix pipes under Wine, so its output goes to files. */
function start(args, { node = process.env.TEST_WINDOWS_NODE, env = {} } = {}) {
  const paths = ["out", "err"].map((name) => join(scratch(), name));
  const descriptors = [openSync("/dev/null", "r"), ...paths.map((path) => openSync(path, "w"))];
  const child = spawn("wine", [node, ...args], { stdio: descriptors, env: { ...process.env, ...env } });
  descriptors.forEach(closeSync);
  onTestFinished(() => void child.kill("SIGKILL"));
  const [stdout, stderr] = paths.map((path) => () => readFileSync(path, "utf8"));
  return {
    child,
    stdout,
    ended: once(child, "exit").then(([status]) => ({ status, stdout: stdout(), stderr: stderr() })),
  };
}

export const startOnWindows = (args, options) => start([onZ(CLI), ...args], options);
export const onWindows = (args, options) => startOnWindows(args, options).ended;

const HOLDS = {
  /** As a scanner does: others may read and write the file, but not rename or delete it. SQLite opens files so. */
  reading: "held.push(new Database(path, { readonly: true }))",
  /** The number is libuv's flag for sharing nothing. */
  exclusively: "fs.openSync(path, 0x10000000)",
  writing: 'held.push(new Database(path).exec("BEGIN IMMEDIATE"))',
};

/** Another program, which holds every file in a folder whose name matches, as soon as it is there. Returns the way to end it. */
export async function hold(how, folder, pattern) {
  const script = `
    const [fs, Database] = [require("fs"), require(${JSON.stringify(onZ(join(ROOT, "node_modules/better-sqlite3")))})];
    const [folder, seen, held] = [${JSON.stringify(folder)}, new Set(), []];
    function look() {
      for (const name of fs.readdirSync(folder).filter((name) => ${pattern}.test(name) && !seen.has(name)))
        try { const path = folder + "\\\\" + name; ${HOLDS[how]}; seen.add(name); console.log(name); } catch {}
    }
    look();
    console.log("ready");
    setInterval(look, 5);`;
  const { child, stdout, ended } = start(["-e", script]);
  await expect.poll(stdout).toMatch("ready");
  return async () => {
    child.kill("SIGTERM");
    return (await ended).stdout;
  };
}
