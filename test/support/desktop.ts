// A display of its own with a window manager, worked by real key presses and clicks.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { setTimeout as pause } from "node:timers/promises";
import { expect, onTestFinished } from "vitest";
import { end, firstLine, scratch } from "./processes.ts";

export async function startXvfb(size) {
  const server = spawn("Xvfb", ["-displayfd", "1", "-noreset", "-screen", "0", `${size}x24`]);
  return { display: `:${await firstLine(server.stdout)}`, stop: () => end(server) };
}

export async function openDisplay() {
  const { display, stop } = await startXvfb("1400x1000");
  onTestFinished(stop);
  const env = { ...process.env, DISPLAY: display, HOME: scratch() };
  const manager = spawn("openbox", ["--startup", "echo ready"], { env });
  onTestFinished(() => end(manager));
  await firstLine(manager.stdout);
  const run = (command, ...args) => execFileSync(command, args, { env, timeout: 30_000 });
  const title = () =>
    spawnSync("xdotool", ["getactivewindow", "getwindowname"], { env, encoding: "utf8" }).stdout.trim();

  async function press(...keys) {
    for (const key of keys) {
      run("xdotool", "key", key);
      await pause(60);
    }
  }

  return {
    display,
    run,
    press,
    /** Waits for the title of the window in front. */
    front: (pattern) => expect.poll(title).toMatch(pattern),
    /** To type a letter that the layout lacks, xdotool changes the layout for a moment, which a busy program can miss. */
    async paste(text) {
      execFileSync("xclip", ["-selection", "clipboard"], { env, input: text, stdio: ["pipe", "ignore", "ignore"] });
      await expect.poll(() => String(run("xclip", "-o", "-selection", "clipboard"))).toBe(text);
      await press("ctrl+v");
    },
  };
}
