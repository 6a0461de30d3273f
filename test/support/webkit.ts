// WebKitGTK's browser, by WebDriver. It is the engine of Safari and of every browser on an iPhone.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { globSync } from "node:fs";
import { createServer } from "node:net";
import { expect, onTestFinished } from "vitest";
import { scratch } from "./processes.ts";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function openInWebKit(url, [width, height] = [1280, 860]) {
  const [port, home] = [await freePort(), scratch()];
  const folders = Object.fromEntries(["CONFIG", "CACHE", "DATA"].map((name) => [`XDG_${name}_HOME`, home]));
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], {
    env: { ...process.env, HOME: home, ...folders },
    stdio: "ignore",
    // In a process group of its own, since the browser outlives its driver.
    detached: true,
  });
  async function request(method, path, body) {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  let session = "";
  onTestFinished(async () => {
    if (session) await request("DELETE", session).catch(() => null);
    process.kill(-driver.pid, "SIGKILL");
  });
  await expect.poll(() => request("GET", "/status")).toBeTruthy();
  const [binary] = globSync("/usr/lib/*/webkit2gtk-*/MiniBrowser");
  const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { binary, args: ["--automation"] } } };
  session = `/session/${(await request("POST", "/session", { capabilities })).sessionId}`;
  const send = (path, body = {}) => request("POST", session + path, body);
  await send("/window/rect", { width, height });
  await send("/url", { url });

  /** Calls a function in the page. */
  const evaluate = (work, ...args) => send("/execute/sync", { script: `return (${work})(...arguments)`, args });
  const text = (selector) => evaluate((wanted) => document.querySelector(wanted)?.textContent ?? "", selector);

  /** The middle of the last control with this label or text, once there is one. */
  async function place(name) {
    let found = null;
    const find = (wanted) => {
      const control = [...document.querySelectorAll("button:enabled, input, summary")].findLast((one) => {
        const label = (one.getAttribute("aria-label") ?? (one.labels?.[0] ?? one).textContent).trim();
        return label === wanted || label.startsWith(`${wanted}:`);
      });
      control?.scrollIntoView({ block: "nearest" });
      const box = control?.getBoundingClientRect();
      return box && [box.x + box.width / 2, box.y + box.height / 2];
    };
    await expect.poll(async () => (found = await evaluate(find, name)), { message: name }).toBeTruthy();
    return found;
  }

  const moveTo = ([x, y]) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y), duration: 30 });
  function press(from, ...path) {
    const actions = [
      moveTo(from),
      { type: "pointerDown", button: 0 },
      ...path.map(moveTo),
      { type: "pointerUp", button: 0 },
    ];
    return send("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }

  return {
    evaluate,
    text,
    place,
    press,
    sees: (selector, wanted) => expect.poll(() => text(selector)).toMatch(wanted),
    async click(...names) {
      for (const name of names) await press(await place(name));
    },
    type(keys) {
      const actions = [...keys].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
      return send("/actions", { actions: [{ type: "key", id: "keys", actions }] });
    },
    reload: () => send("/refresh"),
    screenshot: async () => Buffer.from(await request("GET", `${session}/screenshot`), "base64"),

    /** The browser asks where to save with a dialog that WebDriver cannot answer, so the file is taken as the page hands it over. */
    async downloaded(action) {
      await evaluate(() => {
        const [blobs, create] = [new Map(), URL.createObjectURL];
        URL.createObjectURL = (blob) => [...blobs.set(create(blob), blob).keys()].at(-1);
        HTMLAnchorElement.prototype.click = function () {
          const reader = new FileReader();
          reader.onload = () => Object.assign(window, { taken: [this.download, reader.result.split(",").at(-1)] });
          reader.readAsDataURL(blobs.get(this.href));
        };
        window.taken = null;
      });
      await action();
      await expect.poll(() => evaluate(() => !!window.taken), { timeout: 120_000 }).toBe(true);
      const [name, base64] = await evaluate(() => window.taken);
      return { name, bytes: Buffer.from(base64, "base64") };
    },
  };
}
