import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { unpack } from "../../shared/api/wire.ts";
import { ELECTRON_FLAGS } from "../support/app.ts";
import { ROOT, scratch } from "../support/processes.ts";
import { NO_ELECTRON, open } from "../support/screen.ts";
import { query } from "../support/service.ts";

describe.skipIf(NO_ELECTRON)("Electron", () => {
  test("the page is sandboxed, goes nowhere, and its requests are checked", async () => {
    const { page, electron } = await open("electron", { faulty: true });
    const preferences = await electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
    const found = await page.evaluate(async () => {
      document.head.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
      return {
        node: [typeof require, typeof process],
        ran: window.ran ?? false,
        opened: window.open("trivisit://app/index.html"),
        outside: (await fetch("trivisit://app/..%2fdesktop.cjs")).status,
        policy: (await fetch("trivisit://app/")).headers.get("Content-Security-Policy"),
        reply: [...(await window.trivisit.call("solve", { shape: "x" }))],
        saved: await window.trivisit.save({ fileName: "/x", content: {} }),
      };
    });
    expect({ ...found, reply: unpack(Uint8Array.from(found.reply)) }).toMatchObject({
      node: ["undefined", "undefined"],
      ran: false,
      opened: null,
      outside: 404,
      policy: expect.stringContaining("default-src 'none'"),
      reply: { ok: false, input: true },
      saved: { ok: false, input: true },
    });
    await page.evaluate(() => location.assign("trivisit://app/icon.svg"));
    await page.waitForTimeout(300);
    expect(
      await electron.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows().map((window) => window.webContents.getURL()),
      ),
    ).toEqual(["trivisit://app/"]);
  });

  test("the request for a file that has gone since the launch fails in the page, not in the main process", async () => {
    const { electron, page } = await open("electron", { faulty: true });
    await electron.evaluate(() => {
      const fs = process.mainModule.require("node:fs");
      const read = fs.readFileSync;
      fs.readFileSync = (path, ...rest) => read(String(path).endsWith("icon.png") ? `${path}.gone` : path, ...rest);
      // Electron's own box for an uncaught error would block the process.
      process.on("uncaughtException", ({ message }) => Object.assign(globalThis, { uncaught: message }));
    });
    await expect(page.evaluate(() => fetch("icon.png"))).rejects.toThrow("Failed to fetch");
    expect(await electron.evaluate(() => globalThis.uncaught)).toBeUndefined();
  });

  test("the menus work, there is one instance, and the window's size is remembered", async () => {
    const home = scratch();
    const app = await open("electron", { home, size: [1100, 700] });
    const accelerator = await app.electron.evaluate(({ Menu }) => {
      const item = Menu.getApplicationMenu().getMenuItemById("atlas");
      item.click();
      return item.accelerator;
    });
    expect(accelerator).toBe("CommandOrControl+4");
    await app.sees(".formula", "incenter");

    const binary = await app.electron.evaluate(() => process.execPath);
    const second = spawn(
      binary,
      [ROOT, ...ELECTRON_FLAGS, `--user-data-dir=${home}`, resolve("test/fixtures/export-1.json")],
      { env: { ...process.env, XDG_CONFIG_HOME: home }, stdio: "ignore" },
    );
    expect(await once(second, "exit")).toEqual([0, null]);
    await app.sees("dialog", "2 sessions, 1 comparison and 1 sweep");

    const sizeOf = ({ electron }) =>
      electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());
    const size = await sizeOf(app);
    await app.quit();
    expect(await sizeOf(await open("electron", { home, size: undefined }))).toEqual(size);
  });

  test("a launch while the last one is still closing gets a window that stays", async () => {
    const home = scratch();
    const first = await open("electron", { home, faulty: true });
    // As a large backup would.
    await first.electron.evaluate(({ app }) => {
      globalThis.exit = app.exit.bind(app);
      app.exit = () => null;
      return new Promise((quitting) => app.once("will-quit", () => quitting()).quit());
    });
    const second = await open("electron", { home, db: first.db });
    await first.kill();
    await second.type("Angle A", "81");
    await second.result("max R2/R3").toMatch(/^1\.5397/);
  });

  test("logging off Windows, which gives no time to close, keeps the draft", async () => {
    const first = await open("electron", { faulty: true });
    await first.type("Angle A", "70");
    await expect.poll(() => query(first.db, "SELECT count(*) FROM drafts")).toEqual([[1]]);
    // The change and the end come in one turn of the main process, so no timer can write the draft between them.
    await first.electron.evaluate(({ BrowserWindow }) => {
      const [window] = BrowserWindow.getAllWindows();
      const { ipc } = window.webContents;
      const answer = ipc._invokeHandlers.get("trivisit:call");
      ipc._invokeHandlers.set("trivisit:call", async (event, method, params) => {
        const reply = answer(event, method, params);
        if (method !== "keepDraft" || params.content.notes !== "Last words") return reply;
        await null;
        window.emit("session-end");
        process.kill(process.pid, "SIGKILL");
      });
    });
    const closed = first.electron.waitForEvent("close");
    await first
      .field("Notes on this case")
      .fill("Last words")
      .catch(() => null);
    await closed;
    await (await open("electron", { db: first.db })).value("Notes on this case").toBe("Last words");
  });

  test("files that macOS opens together share a preview", async () => {
    const app = await open("electron");
    await app.electron.evaluate(
      ({ app: electron }, files) => files.map((file) => electron.emit("open-file", { preventDefault() {} }, file)),
      [1, 2].map((version) => resolve(`test/fixtures/export-${version}.json`)),
    );
    await app.sees("dialog h2", "Import 2 files");
  });

  test("no dictionary is wanted, and the least window fits a small laptop's display", async () => {
    const { electron } = await open("electron");
    const found = await electron.evaluate(({ session, BrowserWindow }) => ({
      languages: session.defaultSession.getSpellCheckerLanguages(),
      least: BrowserWindow.getAllWindows()[0].getMinimumSize(),
    }));
    expect(found.languages).toEqual([]);
    expect(found.least[1]).toBeLessThanOrEqual(768 / 1.25 - 48);
  });

  test("a crashed page comes back with its work", async () => {
    const app = await open("electron", { faulty: true });
    await app.type("Angle A", "81");
    await expect.poll(() => query(app.db, "SELECT content ->> 'unsaved' FROM drafts")).toEqual([[1]]);
    const text = await app.electron.evaluate(async ({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      process.kill(webContents.getOSProcessId(), "SIGKILL");
      await new Promise((loaded) => webContents.once("did-finish-load", loaded));
      return webContents.executeJavaScript(`new Promise((done) => setInterval(() => {
        const notice = document.querySelector(".notice");
        if (notice) done(notice.textContent + document.querySelector('[aria-label="Angle A"]').value);
      }, 50))`);
    });
    expect(text).toMatch(/crashed and has been reloaded.*81$/);
  });
});
