// The built command, run as users run it.
import { type ChildProcessWithoutNullStreams, type SpawnSyncOptions, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist", "cli.cjs");
export const WORKER = join(ROOT, "dist", "worker.cjs");

const folders: string[] = [];

export function scratch(): string {
  folders.push(mkdtempSync(join(tmpdir(), "trivisit-test-")));
  return folders.at(-1)!;
}

export function clearScratch(): void {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

export const scratchLibrary = (): string => join(scratch(), "library.db");

export function trivisit(
  args: string[],
  options: SpawnSyncOptions = {},
): { status: number | null; stdout: string; stderr: string } {
  // Never the developer's own library.
  const env = { ...process.env, TRIVISIT_DB: scratchLibrary(), ...options.env };
  return spawnSync(process.execPath, [CLI, ...args], { maxBuffer: 1 << 30, ...options, env, encoding: "utf8" });
}

export function trivisitJson(args: string[], options?: SpawnSyncOptions): ReturnType<typeof JSON.parse> {
  const { status, stdout, stderr } = trivisit([...args, "--json"], options);
  if (status !== 0) throw new Error(`trivisit ${args.join(" ")} failed: ${stderr}`);
  return JSON.parse(stdout);
}

export function fileOf(text: string | Uint8Array, name = "cases.csv"): string {
  const file = join(scratch(), name);
  writeFileSync(file, text);
  return file;
}

export function libraryOf(table: string): string {
  const db = scratchLibrary();
  trivisitJson(["sessions", "import", fileOf(table), "--db", db]);
  return db;
}

export const startTrivisit = (args: string[], env: NodeJS.ProcessEnv = {}): ChildProcessWithoutNullStreams =>
  spawn(process.execPath, [CLI, ...args], { env: { ...process.env, ...env } });

export async function end(child: ChildProcessWithoutNullStreams, signal: NodeJS.Signals = "SIGTERM"): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  const exited = once(child, "exit");
  child.kill(signal);
  await exited;
}

export async function firstLine(stream: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface({ input: stream })) return line;
  throw new Error("The process ended without printing a line.");
}

export async function startHost(
  db: string,
  more: string[] = [],
  env: NodeJS.ProcessEnv = {},
): Promise<{ url: string; child: ChildProcessWithoutNullStreams }> {
  const child = startTrivisit(["--browser", "--no-open", "--db", db, ...more], { TMPDIR: scratch(), ...env });
  return { url: await firstLine(child.stdout), child };
}

/** Of an Electron that was started with --remote-debugging-port. */
export const debuggerAddress = (child: ChildProcessWithoutNullStreams): Promise<string> =>
  new Promise((resolve, reject) => {
    child.once("exit", () => reject(new Error("Electron ended before its debugger was listening.")));
    createInterface({ input: child.stderr }).on("line", (line) => {
      const [address] = /ws:\S+/.exec(line) ?? [];
      if (address) resolve(address);
    });
  });

/** Overwrites a library's second page, which is the first of a table. */
export function damage(db: string): void {
  const bytes = readFileSync(db);
  const page = bytes.readUInt16BE(16);
  writeFileSync(db, bytes.fill(0xff, page, 2 * page));
}
