import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { sharedChromium } from "../support/chromium.ts";
import { visit } from "../support/pages.ts";
import { fileOf, scratch, trivisit } from "../support/processes.ts";
import { controlsOf, inEachHost, open } from "../support/screen.ts";

const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };
const HOSTILE = "</script><img src=x onerror=alert(1)>";

const rows = (count) =>
  Array.from({ length: count }, (_, i) => `Case ${i + 1},"Is $x^${i % 9}$ ${HOSTILE}","0,3 0,0 4,0","1,${1 + i / 20}"`);

function worksheet(count, ...flags) {
  const [cases, page] = [
    fileOf(`name,notes,vertices,start\n${rows(count).join("\n")}\n`),
    join(scratch(), "sheet.html"),
  ];
  expect(trivisit(["figure", "--file", cases, "--exercise", "--notes", ...flags, "--output", page]).stderr).toBe("");
  return page;
}

async function answersOn(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), controlsOf(page).click("Save my answers")]);
  const path = join(scratch(), download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

inEachHost((host) => {
  test("a lecturer sets five cases, a student answers on a phone, and the table shows the losses", async () => {
    const app = await open(host);
    await app.click("Compare");
    await app.page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      `name,notes,vertices,start\n${rows(5).join("\n")}`,
    );
    await app.page.keyboard.press("ControlOrMeta+v");
    for (const name of ["Add 5 cases", "Export", "Worksheet"]) await app.click(name);
    await app.field("Publish the notes too").check();
    const page = await visit(await app.saved(() => app.click("Save…")), PHONE);
    const student = controlsOf(page);
    await page.locator(".task msup").waitFor();
    await student.sees(".task", HOSTILE);
    await student.click("Go to vertex B");
    expect(await student.button("Reveal").isDisabled()).toBe(true);
    await student.click("Go to vertex A");
    await student.click("Question b");
    await student.result("untouched").toBe("Untouched: AB, BC, CA");
    await page.reload();
    await student.click("Question a, answered");
    // From (1, 1) to B, and then along AB.
    await student.result("own").toBe((Math.SQRT2 + 3).toFixed(4));
    await student.click("Reveal");
    await student.sees(".loss", "You lost");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await student.click("Save my answers");
    await student.sees(".hand-in", "Type your name first");
    await student.field("Your name").fill("Prałat, Ada ");
    const honest = await answersOn(page);
    expect(honest).toMatch(/Prałat, Ada - 5 cases\.trivisit$/);

    const forged = JSON.parse(
      readFileSync(honest, "utf8").replaceAll("Prałat Ada", "Bob").replaceAll("answer-", "other-"),
    );
    forged.sessions = [{ ...forged.sessions[0], start: [0.01, 0.01], loss: 0 }];
    await app.click("Library");
    await app.drop(honest, fileOf(JSON.stringify(forged), "bob.trivisit"));
    await app.sees("dialog", "bob.trivisit: The shape, start, fleet or rules have been altered in 1 answer");
    await app.click("Import 6 sessions");
    const row = (name) => app.page.locator(".marks tbody tr", { hasText: name });
    const best = JSON.parse(trivisit(["solve", "--vertices", "0,3 0,0 4,0", "--start", "1,1", "--json"]).stdout)
      .fleets[0];
    await expect
      .poll(async () => Number.parseFloat(await row("Prałat Ada").locator("td").first().textContent()))
      .toBeCloseTo(100 * ((Math.SQRT2 + 3) / best.makespan - 1), 1);
    expect([await row("Bob").locator(".altered").count(), await app.page.locator(".altered").count()]).toEqual([1, 1]);
  });
});

test("twelve questions are under 1 MB, Reveal can be withheld, and a page works without storage", async () => {
  const path = worksheet(12, "--withhold", "--robots", "2");
  expect(statSync(path).size).toBeLessThan(1e6);
  const page = await visit(path);
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    });
  });
  await page.reload();
  const student = controlsOf(page);
  for (const name of ["Question l", "Go to vertex B", /^Robot 2/, "Go to edge CA"]) await student.click(name);
  await student.sees(".hand-in", "1 of 12 answered. This browser will forget");
  expect(await student.button("Reveal").count()).toBe(0);
  await student.field("Your name").pressSequentially("A B");
  const { version, sessions } = JSON.parse(readFileSync(await answersOn(page), "utf8"));
  expect([version, sessions.length, sessions[11].tags[0], sessions[11].attempt.routes.length]).toEqual([
    5,
    12,
    "A B",
    2,
  ]);
});

test("without scripts a worksheet shows every question", async () => {
  const page = await visit(worksheet(3), { javaScriptEnabled: false });
  expect(await page.locator("article svg:visible").count()).toBe(3);
  expect(await page.locator("article math:visible").count()).toBe(3);
  expect(await page.locator(".needs-scripts:visible").textContent()).toMatch(/cannot answer here.*from a website/);
});

/** Serves the sheet, and at /frame a page that holds it in a frame which may not download. Returns a way to open tabs. */
async function onSite(path) {
  const frame = '<iframe src="/" sandbox="allow-scripts" style="width: 900px; height: 600px"></iframe>';
  const server = createServer(({ url }, response) =>
    response.setHeader("content-type", "text/html").end(url === "/frame" ? frame : readFileSync(path)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const context = await (await sharedChromium()).newContext({ reducedMotion: "reduce" });
  onTestFinished(() => context.close().then(() => server.close()));
  return async (place = "/") => {
    const page = await context.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}${place}`);
    return { page, ...controlsOf(place === "/frame" ? page.frames()[1] : page) };
  };
}

const answer = async (student) => {
  for (const name of ["Go to vertex B", "Go to vertex A"]) await student.click(name);
};
const sessionsOf = async ({ page }) => JSON.parse(readFileSync(await answersOn(page), "utf8")).sessions;
const stopsIn = (sessions) => sessions.map(({ attempt }) => attempt.routes.flat().length);

test("two tabs of one sheet keep each other's routes", async () => {
  const openTab = await onSite(worksheet(3));
  const [older, newer] = [await openTab(), await openTab()];
  await answer(newer);
  await older.result("untouched").toBe("Every edge is touched.");
  await older.click("Question b");
  await older.click("Go to vertex C");
  await newer.field("Your name").fill("Ada");
  await newer.result("untouched").toBe("Every edge is touched.");
  expect(stopsIn(await sessionsOf(older))).toEqual([2, 1, 0]);
  expect(stopsIn(await sessionsOf(newer))).toEqual([2, 1, 0]);
});

test("the next student on a computer is asked whose the routes are, and a fresh start can be taken back", async () => {
  const openTab = await onSite(worksheet(2));
  const ada = await openTab();
  await ada.field("Your name").fill("Ada");
  await answer(ada);
  const [first] = await sessionsOf(ada);
  await ada.page.close();

  const bob = await openTab();
  await bob.field("Your name").fill("Bob");
  await bob.click("Save my answers");
  await bob.sees(".hand-in", "These answers were given as Ada");
  await bob.click("Start afresh");
  await bob.result("untouched").toBe("Untouched: AB, BC, CA");
  await bob.click("Bring the answers back");
  await bob.value("Your name").toBe("Ada");
  await bob.field("Your name").fill("Ada L.");
  await bob.click("They are mine");
  expect((await sessionsOf(bob))[0]).toMatchObject({
    id: first.id,
    attempt: first.attempt,
    tags: ["Ada L.", first.tags[1]],
  });
  await bob.field("Your name").fill("Bob");
  await bob.click("Start afresh");
  const handed = await sessionsOf(bob);
  expect([handed[0].id === first.id, handed[0].tags[0], stopsIn(handed)]).toEqual([false, "Bob", [0, 0]]);
});

test("in a frame that bars downloads nothing is said to be saved, and copied answers are pasted into the app", async () => {
  const student = await (await onSite(worksheet(2)))("/frame");
  await answer(student);
  await student.field("Your name").fill("Ada");
  await student.click("Save my answers");
  await student.sees(".hand-in [role=status]", /^Look for the file in your downloads. If none came, copy/);
  await student.click("Copy my answers");
  await student.sees(".hand-in", "Copied, with 1 of 2 answered");
  const app = await open("browser");
  await app.click("Library");
  await app.page.keyboard.press("ControlOrMeta+v");
  await app.click("Import 2 sessions");
  await app.sees(".session-table", "Ada");
});

test("on a small phone Reveal leaves the stage its size, and long notes leave the buttons in sight", async () => {
  const cases = fileOf(`name,notes,vertices\nA,${"Long notes. ".repeat(200)},"0,3 0,0 4,0"\nB,,"0,3 0,0 5,0"\n`);
  const path = join(scratch(), "sheet.html");
  trivisit(["figure", "--file", cases, "--exercise", "--notes", "--output", path]);
  const page = await visit(path, { ...PHONE, viewport: { width: 375, height: 553 } });
  const student = controlsOf(page);
  await answer(student);
  await student.click("Reveal");
  await page.locator(".page").evaluate((element) => element.scrollTo(0, 0));
  const [b, a] = [await student.place("Robot 1, stop 1, at B"), await student.place("Robot 1, stop 2, at A")];
  expect(b[1] - a[1]).toBeGreaterThan((110 * 3) / 4);
  for (const name of ["Hide the answer", "Save my answers"]) {
    const { x, y, width, height } = await student.button(name).boundingBox();
    const under = (at) => document.elementFromPoint(...at)?.closest("button")?.textContent;
    expect(await page.evaluate(under, [x + width / 2, y + height / 2])).toBe(name);
  }
});
