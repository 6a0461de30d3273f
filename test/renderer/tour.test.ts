import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { solve } from "../../main/solver/routes/solve.ts";
import { lineThrough, reflect } from "../../shared/geometry/line.ts";
import { add, distance, lerp, norm, scale, sub, towards } from "../../shared/geometry/point.ts";
import { centroid } from "../../shared/geometry/polygon.ts";
import { neutralStart } from "../../shared/problem/question.ts";
import { visit } from "../support/pages.ts";
import { ROOT, scratch, trivisit } from "../support/processes.ts";
import { controlsOf, inEachHost, open } from "../support/screen.ts";

const FILE = join(ROOT, "docs/tour.trivisit");
const STEPS = JSON.parse(readFileSync(FILE, "utf8")).comparisons[0].cases;
/** The two predictions, as their own texts work them out. */
const VALUES = { R3: "3", R2: "5 + 8" };

/** For each robot, where its best route stops, and the name of the edge or the vertex there. */
const bestStops = ({ triangle, start, rules, attempt }) =>
  solve(triangle, start, { rules }).fleets[attempt.routes.length - 1].routes.map(({ path, edges }) =>
    edges
      .map((edge, i) => ({
        at: path[i + 1],
        name: "ABC"[triangle.findIndex((p) => distance(p, path[i + 1]) < 1e-9)] ?? edge,
      }))
      .filter(({ name }, i, all) => name !== all[i - 1]?.name),
  );
const isMet = (page) => controlsOf(page).sees(".attempt", "You have it.");

/** Where points of the plane are on the screen, measured from two of the first robot's stops. */
async function placesBy(page, [p, first], [q, second]) {
  const { place } = controlsOf(page);
  const surface = page.locator(".surface");
  const [a, b] = [await place(`Robot 1, stop 1, at ${first}`), await place(`Robot 1, stop 2, at ${second}`)];
  const [zoom, top] = [distance(a, b) / distance(p, q), (await surface.boundingBox()).y];
  return async ([x, y]) => {
    await surface.scrollIntoViewIfNeeded();
    const scrolled = (await surface.boundingBox()).y - top;
    return [a[0] + zoom * (x - p[0]), a[1] + scrolled - zoom * (y - p[1])].map(Math.round);
  };
}

/** The same before anything is drawn, from two stops that are then removed. */
async function placesOn(page, { triangle }, press) {
  for (const name of ["A", "C"]) await press(`Go to vertex ${name}`);
  const placeOf = await placesBy(page, [triangle[0], "A"], [triangle[2], "C"]);
  for (const stop of [2, 1]) await press(`Remove stop ${stop}`);
  return placeOf;
}

/** Takes P towards the triangle's centre, `stride` pixels at a time, until the ratio on show is nearly 4. `moveTo` gives false if P has not moved. */
async function walkToCentre(page, { triangle }, stride, moveTo) {
  const [from, to] = [neutralStart(triangle), centroid(triangle)];
  const way = towards([from[0], -from[1]], [to[0], -to[1]]);
  const ratio = page.locator("[data-result=own]");
  for (let gone = stride; gone < 400; gone += stride) {
    const before = await ratio.textContent();
    // The ratio follows P with a delay, and going on meanwhile would overshoot. It stays as it is while P is snapped.
    if ((await moveTo(scale(way, gone))) !== false)
      await ratio
        .filter({ hasNotText: before })
        .waitFor({ timeout: 5000 })
        .catch(() => null);
    if (Number(await ratio.textContent()) > 3.9) return;
  }
}

/** `pointer` has a mouse's or a finger's `press`, `down`, `move` and `up`. */
async function playByPointer(page, step, pointer) {
  const controls = controlsOf(page);
  const { ask } = step.question;
  if (VALUES[ask]) {
    const { x, y } = await controls.field("Your answer").boundingBox();
    await pointer.press([x + 9, y + 9]);
    return page.keyboard.type(`${VALUES[ask]}\n`);
  }
  if (ask) {
    await page.locator(".surface").scrollIntoViewIfNeeded();
    const from = await controls.place("Start P");
    await pointer.down(from);
    await walkToCentre(page, step, 4, (by) => pointer.move(add(from, by)));
    return pointer.up();
  }
  const placeOf = await placesOn(page, step, controls.click);
  for (const [robot, stops] of bestStops(step).entries()) {
    if (robot > 0) await controls.click(new RegExp(`^Robot ${robot + 1}: `));
    for (const { at } of stops) await pointer.press(await placeOf(at));
  }
}

async function tabTo(page, control) {
  const hasFocus = () => control.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 60 && !(await hasFocus()); presses++) await page.keyboard.press("Tab");
  expect(await hasFocus()).toBe(true);
}

const arrowFor = ([x, y]) => `Arrow${Math.abs(x) > Math.abs(y) ? (x > 0 ? "Right" : "Left") : y > 0 ? "Down" : "Up"}`;

async function playByKeyboard(page, step) {
  const { button, field, place } = controlsOf(page);
  const { keyboard } = page;
  const enter = (name) => tabTo(page, button(name)).then(() => keyboard.press("Enter"));
  const { ask } = step.question;
  if (VALUES[ask]) return tabTo(page, field("Your answer")).then(() => keyboard.type(`${VALUES[ask]}\n`));
  if (ask) {
    await tabTo(page, button(/^Start P/));
    const from = await place("Start P");
    return walkToCentre(page, step, 1.5, async (by) => {
      const left = sub(add(from, by), await place("Start P"));
      return norm(left) > 1 && keyboard.press(arrowFor(left));
    });
  }
  let placeOf = await placesOn(page, step, enter);
  const middleOf = ({ name }) => [lerp(...[...name].map((letter) => step.triangle["ABC".indexOf(letter)]), 0.5), name];
  for (const [robot, stops] of bestStops(step).entries()) {
    if (robot > 0) await enter(new RegExp(`^Robot ${robot + 1}: `));
    for (const { name } of stops) await enter(`Go to ${name.length > 1 ? "edge" : "vertex"} ${name}`);
    // The view makes room for the mirror image.
    if (step.view.layers.includes("unfolding")) placeOf = await placesBy(page, ...stops.map(middleOf));
    for (const [index, { name, at }] of stops.entries()) {
      if (name.length === 1) continue;
      await tabTo(page, button(new RegExp(`^Robot ${robot + 1}, stop ${index + 1}, at`)));
      const here = () => place(`Robot ${robot + 1}, stop ${index + 1}, at ${name}`);
      const goal = await placeOf(at);
      for (const [shift, pixels] of [
        ["Shift+", 20],
        ["", 2],
      ]) {
        const left = sub(goal, await here());
        for (let presses = Math.round(norm(left) / pixels); presses > 0; presses--)
          await keyboard.press(shift + arrowFor(left));
      }
    }
  }
}

inEachHost((host) => {
  test("the tour is finished by mouse, is left and taken up again, and leaves the open work alone", async () => {
    const app = await open(host, { asNew: true });
    const { page } = app;
    const mouse = {
      press: (at) => page.mouse.click(...at),
      down: (at) => page.mouse.move(...at).then(() => page.mouse.down()),
      move: (at) => page.mouse.move(...at),
      up: () => page.mouse.up(),
    };
    await app.drag("Start P", ([x, y]) => [x + 9, y + 14]);
    await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
    const mine = await page.locator("[data-result=R1]").textContent();
    await app.click("Take the tour");
    await app.click("Go to edge CA");
    await app.sees("[data-verdict]", `Not yet. ${STEPS[0].question.hint}`);
    expect(await page.content()).not.toContain(STEPS[0].question.why);
    await app.click("Begin this step again");
    for (const [i, step] of STEPS.entries()) {
      await app.sees(".tour h1", step.name);
      await playByPointer(page, step, mouse);
      await isMet(page);
      await app.sees(".why", step.question.why);
      await app.click(i < STEPS.length - 1 ? "Next" : "Go on in Explore");
      if (i !== 3) continue;
      await app.click("Leave the tour");
      await app.result("R1").toBe(mine);
      await page.reload();
      await app.click("Continue the tour");
      await app.button("Step 4: A corner, done").waitFor();
    }
    // The last case would replace the changed case, so the user is asked.
    await app.click(/^Don.t save|^Discard/);
    await app.result("R2").toBe("13.000");
    await app.sees(".notes-field", "can you find one?");
  }, 240_000);
});

test("a stop is dragged by its mirror image too", async () => {
  const app = await open("browser", { asNew: true });
  const { page } = app;
  for (const name of ["Take the tour", /^Step 3/, "Go to edge CA", "Go to edge BC"]) await app.click(name);
  const [a, b, c] = STEPS[2].triangle;
  const placeOf = await placesBy(page, [lerp(c, a, 0.5), "CA"], [lerp(b, c, 0.5), "BC"]);
  const imageOf = (along) => placeOf(reflect(lineThrough(c, a), lerp(b, c, along)));
  await page.mouse.move(...(await imageOf(0.5)));
  await page.mouse.down();
  await page.mouse.move(...(await imageOf(0.8)), { steps: 3 });
  await page.mouse.up();
  const wanted = await placeOf(lerp(b, c, 0.8));
  await expect.poll(async () => distance(await app.place("Robot 1, stop 2, at BC"), wanted)).toBeLessThan(3);
});

test("the tour is finished by keyboard, and opens as a comparison", async () => {
  const app = await open("browser", { asNew: true });
  await app.click("Help and appearance");
  await app.button("Tour").press("Enter");
  for (const step of STEPS) {
    await app.sees(".tour h1", step.name);
    await playByKeyboard(app.page, step);
    await isMet(app.page);
    await app.page.keyboard.press("PageDown");
  }
  await app.button("Open in Compare").press("Enter");
  await expect.poll(() => app.page.locator(".case-list > li").count()).toBe(STEPS.length);
}, 240_000);

test("the tour, exported as a page, is finished with a finger on a phone", async () => {
  const path = join(scratch(), "tour.html");
  expect(trivisit(["figure", "--file", FILE, "--exercise", "--notes", "--output", path]).status).toBe(0);
  const page = await visit(path, { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });
  const session = await page.context().newCDPSession(page);
  const touch = (type, at) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints: at ? [{ x: at[0], y: at[1] }] : [] });
  const finger = {
    press: (at) => page.touchscreen.tap(...at),
    down: (at) => touch("touchStart", at),
    move: (at) => touch("touchMove", at),
    up: () => touch("touchEnd"),
  };
  for (const [i, step] of STEPS.entries()) {
    await controlsOf(page).sees(".goal", step.question.goal);
    await playByPointer(page, step, finger);
    await isMet(page);
    if (i < STEPS.length - 1) await controlsOf(page).button("Next").tap();
  }
}, 240_000);
