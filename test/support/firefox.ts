// The system's Firefox, by WebDriver BiDi. Playwright drives only a build of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { end, scratch } from "./processes.ts";

export async function openInFirefox(url, viewport) {
  const home = scratch();
  const child = spawn("firefox-esr", ["--headless", "--remote-debugging-port=0", "--profile", home], {
    env: { ...process.env, HOME: home },
    stdio: ["ignore", "ignore", "pipe"],
  });
  onTestFinished(() => end(child));
  const address = await new Promise((resolve) =>
    createInterface(child.stderr).on("line", (line) => /ws:\/\//.test(line) && resolve(/ws:\S+/.exec(line)[0])),
  );
  const socket = new WebSocket(`${address}/session`);
  await once(socket, "open");
  const waiting = new Map();
  socket.onmessage = ({ data }) => waiting.get(JSON.parse(data).id)?.(JSON.parse(data));
  async function send(method, params) {
    const id = waiting.size + 1;
    const replied = new Promise((resolve) => waiting.set(id, resolve));
    socket.send(JSON.stringify({ id, method, params }));
    const { result, message } = await replied;
    if (!result) throw new Error(message);
    return result;
  }
  await send("session.new", { capabilities: {} });
  const { context } = await send("browsingContext.create", { type: "tab" });
  await send("browsingContext.setViewport", { context, viewport });
  await send("browsingContext.navigate", { context, url, wait: "complete" });

  async function evaluate(expression) {
    const { result } = await send("script.evaluate", {
      expression: `JSON.stringify(${expression} ?? null)`,
      target: { context },
      awaitPromise: false,
    });
    return JSON.parse(result?.value ?? "null");
  }
  return {
    evaluate,
    text: (selector) => evaluate(`document.querySelector(${JSON.stringify(selector)})?.textContent`),
    async centreOf(selector) {
      const { x, y, width, height } = await evaluate(
        `document.querySelector(${JSON.stringify(selector)}).getBoundingClientRect()`,
      );
      return [x + width / 2, y + height / 2];
    },
    click: ([x, y]) =>
      send("input.performActions", {
        context,
        actions: [
          {
            type: "pointer",
            id: "mouse",
            actions: [
              { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
              { type: "pointerDown", button: 0 },
              { type: "pointerUp", button: 0 },
            ],
          },
        ],
      }),
    screenshot: async () => Buffer.from((await send("browsingContext.captureScreenshot", { context })).data, "base64"),
  };
}
