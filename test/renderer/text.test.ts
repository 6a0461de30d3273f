// Formulas in notes as the app and a page set them, and the letters of a picture that the window draws.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { documentPage } from "../../main/figures/pages.ts";
import { storedForm } from "../../shared/documents/restore.ts";
import { firstSession } from "../../shared/documents/session.ts";
import { launchChromium } from "../support/chromium.ts";
import { fileOf, ROOT } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

const BOMB = String.raw`$\def\a#1{\a{${"#1".repeat(30)}}}\a x$`;
const NOTES = String.raw`$\cancel{2}$ $\overset{\frown}{AB}$ $\widehat{ABC}$ $\mathop{AB}$ \[\begin{aligned}a+b+c&=1\\x&=2\end{aligned}\] ${BOMB}`;

const STAMP = { id: "6f1c2a34-5b6d-4e7f-8a9b-0c1d2e3f4a5b", createdAt: "2026-01-01T00:00:00.000Z" };

function fileWith(details) {
  const session = { ...STAMP, updatedAt: STAMP.createdAt, ...storedForm({ ...firstSession(), ...details }) };
  const released = JSON.parse(readFileSync(`${ROOT}/test/fixtures/export-4.json`, "utf8"));
  const content = { ...released, sessions: [session], comparisons: [], sweeps: [], searches: [] };
  return fileOf(JSON.stringify(content), "case.trivisit");
}

async function expectAsTeX(page) {
  const formulas = page.locator(".notes math").filter({ visible: true });
  await formulas.nth(4).waitFor();
  await page.evaluate(() => document.fonts.ready);
  const box = (i, selector, k = 0) => formulas.nth(i).locator(selector).nth(k).boundingBox();
  expect((await box(0, ".upstrike")).width).toBeGreaterThan(4);
  const [base, arc] = [await box(1, "mover > mrow"), await box(1, "mover > mo")];
  expect(Math.abs(arc.x + arc.width / 2 - base.x - base.width / 2)).toBeLessThan(2);
  expect((await box(2, "mover > mo")).width).toBeGreaterThan(0.7 * (await box(2, "mover > mrow")).width);
  expect((await box(3, "mi", 1)).x).toBeGreaterThan((await box(3, "mi")).x + 4);
  const [c, x] = [await box(4, "mi", 2), await box(4, "mi", 3)];
  expect(Math.abs(c.x + c.width - x.x - x.width)).toBeLessThan(1);
  expect(await page.locator(".notes").filter({ visible: true }).first().textContent()).toContain(BOMB);
}

inEachHost((host) => {
  test("notes are set as TeX sets them, and a runaway macro stays as typed", async () =>
    expectAsTeX((await open(host, { file: fileWith({ notes: NOTES }) })).page));

  test("a PNG is refused if no font has one of its letters", async () => {
    const app = await open(host, { file: fileWith({ name: "$h_b$ é α \u{30fff}" }) });
    await app.page.locator(".document sub").waitFor();
    for (const button of ["Export", "PNG", "Save…"]) await app.click(button);
    await app.page.getByText(/can print \u{30fff} \(U\+30FFF\), so nothing/u).waitFor();
  });
});

test("a page sets its notes and its title in the same way", async () => {
  const html = await documentPage(
    { kind: "session", content: { ...firstSession(), name: "Worst $R_1$, $h_b$", notes: NOTES } },
    { notes: true },
  );
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(fileOf(html, "page.html")).href);
  await expectAsTeX(page);
  expect([await page.title(), await page.locator("#app h1").innerHTML()]).toEqual([
    "Worst R₁, hb",
    "Worst R₁, h<sub>b</sub>",
  ]);
});
