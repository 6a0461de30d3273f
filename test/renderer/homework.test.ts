// Worksheets that ask for routes, a start and a value: what they hold, what comes back, and its marks.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { visit } from "../support/pages.ts";
import { fileOf, ROOT, scratch, trivisit } from "../support/processes.ts";
import { controlsOf, inEachHost, open } from "../support/screen.ts";

const PHONE = { viewport: { width: 375, height: 553 }, hasTouch: true, isMobile: true };
const TOUR = join(ROOT, "docs/tour.trivisit");
const tour = () => JSON.parse(readFileSync(TOUR, "utf8"));
const RIGHT = ["--vertices", "0,3 0,0 4,0"];

function pageOf(...flags) {
  const path = join(scratch(), "sheet.html");
  expect(trivisit(["figure", ...flags, "--exercise", "--output", path]).stderr).toBe("");
  return path;
}
const dataIn = (path) => JSON.parse(/id="data">(.*?)<\/script>/.exec(readFileSync(path, "utf8"))[1]);

async function handIn(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), controlsOf(page).click("Save my answers")]);
  const path = join(scratch(), download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

inEachHost((host) => {
  test("the tour's last three steps become withheld homework, and a table of marks comes back", async () => {
    const steps = tour().comparisons[0].cases;
    const app = await open(host, { size: [1024, 680], asNew: true });
    await app.drop(fileOf(readFileSync(TOUR), "tour.trivisit"));
    for (let left = steps.length; left > 3; left--)
      await app.page
        .getByRole("button", { name: /^Remove/ })
        .first()
        .click();
    for (const name of ["Export", "Worksheet", "Withheld"]) await app.click(name);
    await app.sees(".sheet-preview", steps.at(-1).question.goal);
    expect(await app.page.locator(".sheet-preview canvas").count()).toBe(3);
    const sheet = await app.saved(() => app.click("Save…"));
    for (const name of ["Export", "Worksheet", "Answer key"]) await app.click(name);
    const key = await visit(await app.saved(() => app.click("Save…")));
    await controlsOf(key).sees(".still", /greatest R1\/R3 is 4\.0000.*least time is.*R2 is 13\.000.*Why\. Two robots/s);

    const page = await visit(sheet, PHONE);
    const student = controlsOf(page);
    await student.field("Your name").fill("Alexander Smith");
    // P stops at the vertex that is nearest to the pointer.
    const { x, y, width, height } = await page.locator(".surface").boundingBox();
    const reach = (to) => student.drag("Start P", () => to).then(() => student.place("Start P"));
    const [a, b] = [await reach([x + width / 2, y + 1]), await reach([x + 1, y + height - 1])];
    await reach([a[0], (a[1] + 2 * b[1]) / 3]);
    await student.field("Your reasoning").pressSequentially("All edges are as far.");
    for (const name of ["Next", "Go to edge CA", "Go to edge AB", "Go to edge BC", "Next"]) await student.click(name);
    await student.type("Your answer", "10");
    await student.sees(".hand-in", "3 of 3 answered");
    const first = await handIn(page);
    await page.reload();
    await student.value("Your answer").toBe("10");
    await student.field("Your answer").fill("5 + 8");
    const corrected = await handIn(page);
    await student.field("Your name").fill("Alexander Jones");
    await student.click("Start afresh");
    await student.click("Question c");
    await student.type("Your answer", "6.5");
    const other = await handIn(page);

    await app.click("Library");
    await app.drop(corrected, other, first);
    await app.click(/^Import \d+ sessions/);
    await app.sees(".marks tbody", /^Alexander Jones UnansweredUnanswered50\.0%1Alexander Smith 0\.\d%\d+\.\d%0\.0%3$/);
    for (const name of ["Export the marks…", "CSV"]) await app.click(name);
    const [, jones, smith] = Papa.parse(readFileSync(await app.saved(() => app.click("Save…")), "utf8"), {
      dynamicTyping: true,
    }).data;
    // Through the edges' midpoints and back, against the orthic triangle, whose perimeter is 8 area² / abc.
    const { start, triangle } = steps.at(-2);
    const length = (path) =>
      path.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - path[i][0], y - path[i][1]), 0);
    const [[A, B, C], mid] = [triangle, (p, q) => p.map((value, axis) => (value + q[axis]) / 2)];
    const area = Math.abs((B[0] - A[0]) * (C[1] - A[1]) - (B[1] - A[1]) * (C[0] - A[0])) / 2;
    const orthic = (8 * area ** 2) / (length([A, B]) * length([B, C]) * length([C, A]));
    const loss = 100 * (length([start, mid(C, A), mid(A, B), mid(B, C), start]) / orthic - 1);
    expect(jones).toEqual(["Alexander Jones", null, null, expect.closeTo(50), 1, null]);
    expect(smith).toEqual([
      "Alexander Smith",
      expect.closeTo(0, -0.3),
      expect.closeTo(loss),
      expect.closeTo(0),
      3,
      null,
    ]);
    const marks = app.page.locator(".marks tr", { hasText: "Smith" }).getByRole("button");
    // A right prediction reveals the truth by itself, which must leave nothing to save.
    await marks.last().click();
    await app.button("Hide the answer").waitFor();
    expect(await app.field("Unsaved changes").count()).toBe(0);
    await app.click("Library");
    await marks.first().click();
    await app.sees(".notes-field", "All edges are as far.");
  });
});

test("a withheld sheet holds no solver, no hint, no reason and no searched start", async () => {
  const file = tour();
  const { cases } = file.comparisons[0];
  const sought = cases.find(({ question }) => question?.ask === "worst:R1/R3");
  Object.assign(sought, { start: [5, 2.886751345948129], startName: "incenter", answer: { placed: true } });
  Object.assign(sought.view, { heat: "R1/R3", rival: "LRD", layers: ["regions"] });
  cases.at(-1).answer = { value: 12.98765, revealed: true };
  const flags = ["--file", fileOf(JSON.stringify(file), "tour.json")];
  const [practice, withheld] = [pageOf(...flags), pageOf(...flags, "--withhold")];
  const words = cases.flatMap(({ question }) => [question?.hint, question?.why].flatMap((text) => text ?? []));
  const giveaways = [
    ...words.map((text) => JSON.stringify(text).slice(1, 30)),
    "Pull tight",
    "Reveal",
    "To draw it again",
    "ever thinner",
    "csc²",
  ];
  const heldBy = (path, texts) => texts.filter((text) => readFileSync(path, "utf8").includes(text));
  expect(heldBy(practice, giveaways)).toEqual(giveaways);
  expect(heldBy(withheld, [...giveaways, "2.88675", "13.000", "12.98765"])).toEqual([]);
  expect(JSON.stringify(dataIn(withheld))).not.toMatch(/incenter|LRD|regions|"heat":"|"placed"/);

  const ask = async (path) => {
    const page = await visit(path);
    return page.evaluate(async ({ shape, start }) => {
      const request = { shape, start, routes: [[]], quantities: ["R1"], rule: "best:R1" };
      const replies = ["solve", "review", "values", "searchStart", "analyse"].map((name) =>
        trivisit.call(name, request),
      );
      return (await Promise.all(replies)).map((reply) =>
        /"(makespan|optimalTime|startName)":[^0]|\[\d[\d.]*\]/.test(JSON.stringify(reply)),
      );
    }, dataIn(path).questions.at(-1));
  };
  expect([await ask(practice), await ask(withheld)]).toEqual([Array(5).fill(true), Array(5).fill(false)]);
});

test("the column ask mixes the kinds, and --ask sets them all", () => {
  const table = fileOf("angle_b,angle_c,ask\n60,50,\n60,50,worst:R1/R3\n60,50,min r2\n60,50,R1/R2\n");
  const asked = (...flags) => dataIn(pageOf("--file", table, ...flags)).questions.map((one) => one.question?.ask);
  expect(asked()).toEqual([undefined, "worst:R1/R3", "best:R2", "R1/R2"]);
  expect(asked("--ask", "area")).toEqual(Array(4).fill("area"));
  const refusal = (...flags) => trivisit(["figure", ...RIGHT, ...flags, "--output", join(scratch(), "a.html")]).stderr;
  expect(refusal("--ask", "R1")).toMatch(/--ask is for an --exercise/);
  expect(refusal("--exercise", "--ask", "loss")).toMatch(/"loss" is a number of your own routes/);
  expect(refusal("--exercise", "--ask", "worst:R1/R3", "--touch", "AB,BC")).toMatch(/Question \(a\) has no answer/);
});

test("an exercise is a worksheet of one question, whose reasoning comes back as its notes", async () => {
  const page = await visit(pageOf(...RIGHT, "--start", "1,1", "--ask", "R2"), PHONE);
  const student = controlsOf(page);
  await student.type("Your answer", "2");
  await student.field("Your reasoning").pressSequentially("One goes to B.");
  await student.click("Reveal");
  await student.result("truth").toMatch(/1\.4142\. Yours is 41\.4% more/);
  expect(await page.locator(".tabs").count()).toBe(0);
  await student.field("Your name").fill("Ada");
  expect(JSON.parse(readFileSync(await handIn(page), "utf8")).sessions).toMatchObject([
    { question: { ask: "R2" }, answer: { value: 2 }, notes: "One goes to B.", tags: ["Ada", "Touching every edge"] },
  ]);
});

test("on a small phone the tour's goal, a hint after a miss and the tick are in sight without scrolling", async () => {
  const page = await visit(pageOf("--file", TOUR, "--notes"), PHONE);
  const reader = controlsOf(page);
  const isInSight = (selector) =>
    page.locator(selector).evaluate((element) => {
      const { x, y } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + 20, y + 10));
    });
  const index = tour().comparisons[0].cases.findIndex(({ question }) => question.ask === "worst:R1/R3");
  const tab = `Question ${"abcdefghijkl"[index]}`;
  await reader.click(tab);
  await reader.drag("Start P", ([x, y]) => [x - 4, y]);
  await reader.sees(".loss", "Not yet");
  expect([await isInSight(".figure > .goal"), await isInSight("[data-verdict]")]).toEqual([true, true]);
  expect(await reader.button(`${tab}, answered`).count()).toBe(0);
  for (const name of ["Reveal", "Put P there", `${tab}, answered`]) await reader.click(name);
  for (const name of ["Next", "Next"]) await reader.click(name);
  expect(await isInSight(".prediction input")).toBe(true);
});

test("a sheet takes over the routes that the released version of it had stored", async () => {
  const path = pageOf(...RIGHT, "--start", "1,1", "--withhold");
  const page = await visit(path);
  await controlsOf(page).result("untouched").toMatch("Untouched");
  await page.evaluate(() => {
    const attempts = [{ routes: [[{ edge: 1, along: 0 }]], revealed: true }];
    localStorage.setItem(localStorage.key(0), JSON.stringify({ reader: "1-2-3", name: "Ada", current: 0, attempts }));
  });
  await page.reload();
  await controlsOf(page).result("own").toBe("1.4142");
});
