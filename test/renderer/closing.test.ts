// Closing the window while the library cannot take the work.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { lacks } from "../support/cases.ts";
import { libraryOf } from "../support/processes.ts";
import { inEachHost, NO_ELECTRON, open } from "../support/screen.ts";
import { lock, query } from "../support/service.ts";

inEachHost((host) => {
  test("a save that is waiting says so, and after closing it is an unsaved draft", async () => {
    const db = libraryOf("name,angle_b,angle_c\nAlpha,60,60\n");
    const first = await open(host, { db, faulty: true });
    for (const name of ["Library", /^Open Alpha /]) await first.click(name);
    await first.sees(".document", "Alpha");
    const release = lock(db);
    await first.type("Angle A", "70");
    await first.fromFileMenu("Save As…");
    await first.type("Name", "Typed just now");
    await first.sees(".banner", "Waiting to save");
    await first.quit();
    release();

    const second = await open(host, { db });
    await second.value("Angle A").toBe("70");
    await second.sees(".document", "Typed just now");
    for (const _ of ["header", "dialog"]) await second.click("Save");
    await second.sees(".notice", "Saved");
    expect(query(db, "SELECT content ->> 'name', round(largest_angle) FROM sessions ORDER BY 1")).toEqual([
      ["Alpha", 60],
      ["Typed just now", 70],
    ]);
    await expect.poll(() => existsSync(`${db}.pending`)).toBe(false);
  });
});

async function editOnFullDisk(host) {
  const app = await open(host);
  // Going over the limit also raises a signal, which a full disk does not.
  await app.electron?.evaluate(() => void process.on("SIGXFSZ", () => null));
  const limit = (bytes) => execFileSync("prlimit", [`--pid=${app.pid}`, `--fsize=${bytes}:`]);
  limit(0);
  await app.type("Angle A", "70");
  await app.sees(".banner", "disk is full");
  return { ...app, makeRoom: () => limit("unlimited") };
}

test.skipIf(lacks("prlimit"))("with no room anywhere, a browser asks before its tab closes", async () => {
  const app = await editOnFullDisk("browser");
  const [question] = await Promise.all([app.page.waitForEvent("dialog"), app.page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe("beforeunload");
  await question.dismiss();
  await app.value("Angle A").toBe("70");
});

test.skipIf(NO_ELECTRON || lacks("prlimit"))("with no room anywhere, Electron asks before it quits", async () => {
  const app = await editOnFullDisk("electron");
  const asked = await app.electron.evaluate(
    ({ app, dialog }) =>
      new Promise((resolve) => {
        dialog.showMessageBoxSync = (_, { message, defaultId }) => {
          resolve(message);
          return defaultId;
        };
        app.quit();
      }),
  );
  expect(asked).toMatch(/could not be stored/);
  await app.value("Angle A").toBe("70");
  app.makeRoom();
  await app.quit();
  await (await open("electron", { db: app.db })).value("Angle A").toBe("70");
});
