// The native menus and dialogs, with nothing supplied in their place.
import { spawn } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { decode } from "fast-png";
import { describe, expect, onTestFinished, test } from "vitest";
import { STARTED } from "../../main/hosting/started.ts";
import { COMMAND_NAMES } from "../../shared/api/commands.ts";
import { ELECTRON_FLAGS } from "../support/app.ts";
import { gap, lacks } from "../support/cases.ts";
import { openDisplay } from "../support/desktop.ts";
import { end, libraryOf, ROOT, scratch } from "../support/processes.ts";
import { controlsOf, NO_ELECTRON, open } from "../support/screen.ts";
import { lock, SHORT_LOCK_WAIT } from "../support/service.ts";

async function openOnDesktop(options = {}) {
  const desktop = await openDisplay();
  const app = await open("electron", { ...options, display: desktop.display });
  await desktop.front(/Trivisit/);
  await expect.poll(() => app.page.evaluate(() => innerWidth)).toBe(1280);
  await pause(500);

  /** Opens a menu by its letter, and goes down to the item with this id or role. */
  async function menu(wanted) {
    const { letter, index } = await app.electron.evaluate(({ Menu }, id) => {
      for (const { label, submenu } of Menu.getApplicationMenu().items) {
        const items = submenu.items.filter(({ type }) => type !== "separator");
        const index = items.findIndex((item) => item.id === id || item.role === id);
        if (index < 0) continue;
        globalThis.menuIsOpen = false;
        submenu.once("menu-will-show", () => Object.assign(globalThis, { menuIsOpen: true }));
        return { letter: label[1].toLowerCase(), index };
      }
    }, wanted);
    await desktop.press(`alt+${letter}`);
    // The page is offered the key first, so a busy page delays the menu, and would swallow the keys that follow.
    await expect.poll(() => app.electron.evaluate(() => globalThis.menuIsOpen)).toBe(true);
    await desktop.press("Home", ...Array(index).fill("Down"), "Return");
  }

  /** Answers the system's file dialog. */
  async function enterPath(title, path) {
    await desktop.front(title);
    await pause(500);
    await desktop.press("ctrl+l", "ctrl+a");
    await desktop.paste(path);
    await pause(500);
    // The dialog may have completed the name, and has then selected what it added.
    await desktop.press("Delete", "Return");
  }

  return { ...app, ...desktop, menu, enterPath };
}

describe.skipIf(NO_ELECTRON || lacks("xdotool", "openbox", "xclip", "setxkbmap"))("on a desktop", () => {
  test("a case is saved to a file, opened, saved there again, and listed under Open Recent", async () => {
    const app = await openOnDesktop();
    const path = join(scratch(), "Łódź & co.trivisit");
    const angleIn = () => JSON.parse(readFileSync(path, "utf8")).sessions[0].triangle[0][0];
    await app.menu("save-file");
    await app.enterPath(/Save to a file/, path.replace(".trivisit", ""));
    await app.sees(".notice", "Saved Łódź & co.trivisit");
    const first = angleIn();
    await app.front(/Trivisit/);
    await app.menu("new");
    await app.menu("open");
    await app.enterPath(/Open/, path);
    await app.sees(".document", "co.trivisit");
    await app.type("Angle B", "50");
    await app.front(/Trivisit/);
    await app.press("ctrl+s");
    await expect.poll(angleIn).not.toBe(first);

    await app.menu("new");
    await app.value("Angle B").toBe("60");
    await app.menu("recent");
    await app.press("Home", "Return");
    await app.value("Angle B").toBe("50");
  });

  test("every menu item does its work", async () => {
    const app = await openOnDesktop({ db: libraryOf("name,angle_b,angle_c\nAlpha,60,60\n") });
    const { page, sees, value, field, place } = app;
    const dialog = (title) => () => sees("dialog h2", title).then(() => app.click("Close"));
    const screen = (name) => () => sees('nav [aria-current="page"]', name);
    const fleets = (names) => () => sees(".track-name", names);
    const checked = (name) => () => expect.poll(() => field(name).isChecked()).toBe(true);
    const base = async () => gap(await place("Vertex A"), await place("Start P"));
    const fitted = await base();
    const zoom = (factor) => () => expect.poll(async () => (await base()) / fitted).toBeCloseTo(factor, 2);
    const clipboard = (type) => app.run("xclip", "-o", "-selection", "clipboard", "-t", type);

    const wide = (full) => expect.poll(() => page.evaluate(() => innerWidth === 1400)).toBe(full);

    const steps = [
      ["zoom-in", zoom(1.4)],
      ["fit", zoom(1)],
      ["zoom-out", zoom(1 / 1.4)],
      ["robots-1", fleets(/^1 robot$/)],
      ["robots-2", fleets(/^2 robots$/)],
      ["robots-all", fleets(/^1 robot\n2 robots\n3 robots$/)],
      ["robots-3", fleets(/^3 robots$/)],
      ["previous-touch", () => sees(".time", /= 0\.2/)],
      ["next-touch", () => sees(".time", /= 0\.3/)],
      ["regions", checked("Regions")],
      ["unfolding", checked("Unfolding")],
      ["loop", () => expect.poll(() => app.button("Loop").getAttribute("aria-pressed")).toBe("true")],
      ["play", () => app.click("Pause").then(() => app.choose("Preset", "3-4-5"))],
      ["undo", () => value("Angle A").toBe("75")],
      ["redo", () => value("Angle A").toBe("90")],
      ["save", dialog("Save session")],
      ["save-as", dialog("Save session")],
      ["details", dialog("Session details")],
      ["new", dialog("Save your changes?")],
      ["export", dialog("Export")],
      ["shortcuts", dialog("Shortcuts")],
      ["gallery", () => sees(".highlights", "The six extremes")],
      [
        "next",
        () =>
          sees(".statement .number", "2.1")
            .then(() => app.press("Next"))
            .then(() => sees(".statement .number", "2.2")),
      ],
      ["previous", () => sees(".statement .number", "2.1")],
      [
        "present",
        () =>
          wide(true)
            .then(() => app.press("Escape"))
            .then(() => wide(false))
            .then(() => page.locator(".outline").waitFor()),
      ],
      ["atlas", screen("Atlas")],
      ["paper", screen("Paper")],
      ["library", screen("Library")],
      ["explore", screen("Explore")],
      ["compare", screen("Compare")],
      ["explore", screen("Explore")],
      ["pin", () => sees("nav .count", "1")],
      ["copy-case", () => expect.poll(() => String(clipboard("UTF8_STRING"))).toMatch('"format":"trivisit"')],
      ["add-to-library", dialog("Save session")],
      ["manual", dialog("Manual")],
      ["tour", () => app.click("Leave the tour")],
    ];
    for (const [command, expectation] of steps) {
      await app.menu(command);
      await expectation();
    }
    // The others have tests of their own, from a page that nobody has touched.
    const tried = new Set([...steps.map(([command]) => command), "import", "copy-figure", "open", "save-file"]);
    expect([...tried].sort()).toEqual([...COMMAND_NAMES].sort());

    await app.click("Library");
    await field("Search").fill("alp");
    for (const role of ["selectall", "cut"]) await app.menu(role);
    await value("Search").toBe("");
    for (const role of ["paste", "paste", "selectall", "copy"]) await app.menu(role);
    await expect.poll(() => String(clipboard("UTF8_STRING"))).toBe("alpalp");
    await app.menu("togglefullscreen");
    await expect.poll(() => page.evaluate(() => innerWidth)).toBe(1400);
    await app.press("F11");
    await expect.poll(() => page.evaluate(() => innerWidth)).toBeLessThan(1400);
    await Promise.all([app.electron.waitForEvent("close"), app.menu("quit")]);
  });

  test("after a drag with Alt, Space plays; Alt by itself still goes to the menus", async () => {
    const app = await openOnDesktop({ motion: true });
    await app.click("Pause");
    const { x, y } = await app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getContentBounds(),
    );
    const bar =
      (await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getContentSize()[1])) -
      (await app.page.evaluate(() => innerHeight));
    const [left, top] = await app.place("Vertex A");
    const moveTo = (by) =>
      app.run("xdotool", "mousemove", `${Math.round(x + left + by)}`, `${Math.round(y + bar + top + by)}`);
    moveTo(0);
    // The window manager would take a press with Alt for itself.
    app.run("xdotool", "mousedown", "1", "keydown", "Alt_L");
    for (const by of [5, 15, 25]) moveTo(by);
    await app.value("Angle A").not.toBe("75");
    app.run("xdotool", "mouseup", "1", "keyup", "Alt_L");
    await app.press("space");
    await app.button("Pause").waitFor({ timeout: 5000 });
    await app.electron.evaluate(({ Menu }) => {
      Menu.getApplicationMenu().items[0].submenu.once("menu-will-show", () =>
        Object.assign(globalThis, { menuIsOpen: true }),
      );
    });
    await app.press("Alt_L");
    await expect
      .poll(() => app.press("space").then(() => app.electron.evaluate(() => globalThis.menuIsOpen)))
      .toBe(true);
    await app.press("Escape");
  });

  test("a menu that is asked for while the page is busy opens once it is free", async () => {
    const app = await openOnDesktop({ db: libraryOf("name,angle_b,angle_c\nAlpha,60,60\n") });
    await app.page.evaluate(() => {
      setTimeout(() => {
        for (const until = performance.now() + 2000; performance.now() < until; );
      });
    });
    await app.menu("library");
    await app.sees(".card", "Alpha");
  });

  test("Escape ends presenting even if the page has not yet learnt that it fills the screen", async () => {
    const app = await openOnDesktop();
    await app.page.evaluate(() => {
      const stall = () => {
        for (const until = performance.now() + 2500; performance.now() < until; );
        document.body.dataset.stalled = "";
      };
      addEventListener("keydown", () => setTimeout(stall), { once: true });
    });
    const full = () => app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isFullScreen());
    await app.press("F5");
    await expect.poll(full).toBe(true);
    await app.press("Escape");
    await expect.poll(full).toBe(false);
    await app.page.waitForSelector("[data-stalled]");
    await expect.poll(() => app.page.locator(".leave").count(), { timeout: 10_000 }).toBe(0);
  });

  test("Import and Copy Figure work with no gesture in the page, and a failure is shown", async () => {
    const app = await openOnDesktop({ env: SHORT_LOCK_WAIT });
    // Whatever Playwright evaluates counts as a gesture, which lasts five seconds.
    await pause(5500);
    await app.menu("copy-figure");
    await pause(5500);
    expect(decode(app.run("xclip", "-o", "-selection", "clipboard", "-t", "image/png")).width).toBeGreaterThan(1000);
    await app.menu("import");
    await app.enterPath(/Open/, join(ROOT, "test/fixtures/export-1.json"));
    await app.click(/^Import 2 sessions/);
    await app.click(/^Open Obtuse /);
    await app.sees(".document", "Obtuse");
    lock(app.db);
    await app.menu("save");
    await app.sees(".notice.error", "locked by another program");
  });

  test("a name typed without an ending gets one, and replaces nothing unasked", async () => {
    const app = await openOnDesktop();
    await app.electron.evaluate(({ app, shell }) => {
      const { getPath } = app;
      app.getPath = (name) => (name === "documents" ? getPath("no such folder") : getPath(name));
      shell.showItemInFolder = (path) => Object.assign(globalThis, { revealed: path });
    });
    const path = join(scratch(), "figure 2.5");
    for (const name of ["Export", "Save…"]) await app.click(name);
    await app.enterPath(/Save/, path);
    await app.sees(".notice", "Exported figure 2.5.svg.");
    expect([readFileSync(`${path}.svg`, "utf8"), existsSync(path)]).toEqual([expect.stringContaining("<svg"), false]);
    await app.click("Show in folder");
    await expect.poll(() => app.electron.evaluate(() => globalThis.revealed)).toBe(`${path}.svg`);

    writeFileSync(`${path}.svg`, "precious");
    for (const name of ["Export", "Save…"]) await app.click(name);
    await app.enterPath(/Save/, path);
    await app.front(/Replace the file/);
    await app.press("Escape");
    await app.front(/Save/);
    await app.press("Escape");
    await app.front(/Trivisit/);
    expect(readFileSync(`${path}.svg`, "utf8")).toBe("precious");
  });

  test("real keys on Russian, Greek and French layouts", async () => {
    const app = await openOnDesktop();
    // By the numbers of the keys that are S, E and 3 on a US keyboard.
    for (const [layout, key, selector, text] of [
      ["ru", "39", "dialog h2", "Save session"],
      ["gr", "26", "dialog h2", "Export"],
      ["fr", "12", 'nav [aria-current="page"]', "Paper"],
    ]) {
      app.run("setxkbmap", layout);
      await pause(300);
      await app.press(`ctrl+${key}`);
      await app.sees(selector, text);
      await app.press("Escape");
    }
  });

  test("a second launch with another library opens that one, in a window of its own", async () => {
    const home = scratch();
    const app = await openOnDesktop({ home });
    const binary = await app.electron.evaluate(() => process.execPath);
    const other = libraryOf("name,angle_b,angle_c\nElsewhere,60,60\n");
    const env = { ...process.env, XDG_CONFIG_HOME: home, DISPLAY: app.display };
    const second = spawn(binary, [ROOT, ...ELECTRON_FLAGS, `--user-data-dir=${home}`, `--db=${other}`], { env });
    onTestFinished(() => end(second));
    const window = controlsOf(await app.electron.waitForEvent("window"));
    await window.sees(".track-name", "1 robot");
    await app.menu("library");
    await window.sees(".card", "Elsewhere");
    await app.front(/Trivisit \(library\.db\)/);
    await app.click("Library");
    await app.sees(".empty", "No sessions yet");
  });

  test("with no window, as on macOS, a menu command opens one and is carried out", async () => {
    const app = await openOnDesktop();
    const opened = app.electron.waitForEvent("window");
    await app.electron.evaluate(async ({ app, BrowserWindow, Menu }) => {
      app.removeAllListeners("window-all-closed").on("window-all-closed", () => null);
      await new Promise((closed) => BrowserWindow.getAllWindows()[0].once("closed", closed).close());
      Menu.getApplicationMenu().getMenuItemById("shortcuts").click();
    });
    await controlsOf(await opened).sees("dialog h2", "Shortcuts");
  });

  test("a window that was maximised comes back so, and has the keyboard", async () => {
    const home = scratch();
    const first = await openOnDesktop({ home });
    await first.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].maximize());
    await expect.poll(() => first.page.evaluate(() => innerWidth)).toBe(1400);
    await first.quit();
    const second = await open("electron", { home, display: first.display, size: undefined });
    await expect.poll(() => second.page.evaluate(() => innerWidth)).toBe(1400);
    await first.front(/Trivisit/);
    await first.press("2");
    await second.sees(".track-name", /^2 robots$/);
  });

  /** Starts the app on an empty desktop, after a script that breaks something in Electron. */
  async function launchSpoilt(script) {
    const app = await openOnDesktop();
    const binary = await app.electron.evaluate(() => process.execPath);
    await app.quit();
    await app.front(/^$/);
    const [home, spoiler] = [scratch(), join(scratch(), "spoil.cjs")];
    writeFileSync(spoiler, script);
    const env = { ...process.env, XDG_CONFIG_HOME: home, DISPLAY: app.display };
    const child = spawn(binary, ["-r", spoiler, ROOT, ...ELECTRON_FLAGS, `--user-data-dir=${home}`], { env });
    onTestFinished(() => end(child, "SIGKILL"));
    let said = "";
    child.stderr.on("data", (text) => {
      said += text;
    });
    return { app, child, said: () => said };
  }

  /** Starts the app with a handler of its scheme in between, which is given `request`, `respond` and the app's own, `serve`. */
  const launchServedBy = (handler, script = "") =>
    launchSpoilt(
      `process.env.${STARTED} = "1";
      ${script}
      const { protocol } = require("electron");
      const register = protocol.registerBufferProtocol;
      protocol.registerBufferProtocol = (scheme, serve) => register.call(protocol, scheme, (request, respond) => ${handler});`,
    );

  test("the window appears even if its page never finishes loading", async () => {
    const { app } = await launchServedBy(
      'serve(request, request.url.endsWith(".js") ? () => (globalThis.unanswered = respond) : respond)',
    );
    await app.front(/Trivisit/);
  });

  test("the window appears even if its page is not found, and so asks for no script", async () => {
    const { app } = await launchServedBy('serve({ url: request.url + "gone" }, respond)');
    await app.front(/Trivisit/);
  });

  test("a request that comes before the service is loaded is answered", async () => {
    // With a query in its address the script is not recognised, and so does not start the loading.
    const { app, said } = await launchServedBy('serve({ url: request.url + "?" }, respond)');
    await expect.poll(said).toContain(STARTED);
    await app.front(/Trivisit/);
  });

  test("a quit before the service is loaded shows no error, and leaves the remembered place alone", async () => {
    // The script is served once the window has closed, and the process is kept for longer than the launch waits after that.
    const { child, said } = await launchServedBy(
      'request.url.endsWith(".js") ? quitAnd(() => serve(request, respond)) : serve(request, respond)',
      `const { app } = require("electron");
      function quitAnd(serveScript) {
        app.once("will-quit", (event) => {
          event.preventDefault();
          console.error("Place written:", require("fs").existsSync(app.getPath("userData") + "/window.json"));
          serveScript();
          setTimeout(() => app.exit(), 500);
        });
        app.quit();
      }`,
    );
    await expect.poll(said).toContain("Place written: false");
    await expect.poll(() => child.exitCode).toBe(0);
  });

  test("a quit between loading the service and showing the window shows no error, and starts nothing", async () => {
    // The app listens for will-quit just before it pauses, and the exit is put off until after that pause.
    const { child } = await launchSpoilt(
      `const { app, BrowserWindow } = require("electron");
      const { exit } = app;
      app.exit = (code = 0) => setTimeout(() => exit.call(app, code), 500);
      app.relaunch = () => exit.call(app, 2);
      app.on("newListener", (name) => {
        if (name === "will-quit") queueMicrotask(() => BrowserWindow.getAllWindows()[0]?.destroy());
      });`,
    );
    await expect.poll(() => child.exitCode).toBe(0);
  });

  test("a failure to start is said in a box and on standard error", async () => {
    const { app, child, said } = await launchSpoilt(
      'require("electron").protocol.registerBufferProtocol = () => { throw new Error("No pages today"); };',
    );
    await expect.poll(said).toContain("Trivisit could not start: No pages today");
    await app.front(/Error/);
    await app.press("Return");
    await expect.poll(() => child.exitCode).toBe(1);
  });
});
