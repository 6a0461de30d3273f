import { expect, test } from "vitest";
import { formatNumber } from "../../shared/notation/format.ts";
import { regionColour, scaleColour } from "../../shared/scene/primitives/palette.ts";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { between, gap, incenterOf, standard } from "../support/cases.ts";
import { direct, directCost } from "../support/direct.ts";
import { inEachHost, open } from "../support/screen.ts";
import { query } from "../support/service.ts";

const [, SECOND_ROBOT] = THEMES.light.robots;
const SCALENE = standard([75, 60, 45]);
const FIRST = direct(SCALENE, [0.42, 0.3]);

inEachHost((host) => {
  test("the panels keep up with a vertex that is still held", async () => {
    const { page, place, value, result } = await open(host);
    const [x, y] = await place("Vertex A");
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 40, y + 25, { steps: 8 });
    await value("Angle A").not.toBe("75");
    await result("R1").not.toBe("0.8962");
    await page.mouse.up();
    await page.keyboard.press("Control+z");
    await result("R1").toBe("0.8962");
  });

  test("drag, play, save, restart and reopen", async () => {
    const app = await open(host);
    await app.drag("Start P", ([x, y]) => [x + 45, y + 35]);
    await app.value("Start x").not.toBe("0.42");
    const start = [Number(await app.field("Start x").inputValue()), Number(await app.field("Start y").inputValue())];
    const expected = direct(standard([75, 60, 45]), start);
    for (const name of ["R1", "R2", "R3"]) await app.result(name).toBe(formatNumber(expected[name]));

    await app.field("Time").fill("0");
    // At the start there are only the robots, and no routes.
    await app.pixels(SECOND_ROBOT).toBeLessThan(300);
    await app.choose("Speed", "4×");
    await app.click("Play");
    await app.sees(".time", `= ${formatNumber(expected.R1, 4)}`);
    await app.button("Play").waitFor();
    await app.pixels(SECOND_ROBOT).toBeGreaterThan(350);

    await app.click("2 robots");
    await app.click("Save");
    await app.field("Tags").fill("lecture, one");
    await app.type("Name", "<b>Mine</b>");
    await app.sees(".notice", "Saved");
    await app.fromFileMenu("New");
    await app.result("R1").toBe(formatNumber(FIRST.R1));
    await app.quit();

    const again = await open(host, { db: app.db });
    await again.click("Library");
    await again.sees(".card", /<b>Mine<\/b>.*lectureone/);
    await again.click(/^Open <b>Mine<\/b> /);
    await again.result("R1").toBe(formatNumber(expected.R1));
    expect(await again.button("2 robots").getAttribute("aria-pressed")).toBe("true");
  });

  test("unsaved work is back after a quit and after a crash, and is not replaced unasked", async () => {
    const first = await open(host);
    await first.choose("Preset", "3-4-5");
    await first.value("Angle A").toBe("90");
    await first.quit();
    const second = await open(host, { db: first.db, faulty: true });
    await second.value("Angle A").toBe("90");
    await second.type("Angle A", "100");
    await expect
      .poll(() => query(first.db, "SELECT content ->> '$.content.triangle[0][1]' FROM drafts")[0]?.[0])
      .toBeLessThan(2.3);
    await second.kill();
    const third = await open(host, { db: first.db });
    await third.value("Angle A").toBe("100");
    await third.fromFileMenu("New");
    await third.click("Cancel");
    await third.value("Angle A").toBe("100");
  });

  test("typing, errors, snapping, nudging and undo", async () => {
    const app = await open(host);
    await app.choose("Start at", "Incenter");
    await app.click("Vertices");
    await app.type("A x", "0,5");
    await app.type("A y", "sqrt(3)/2");
    await app.result("R1/R3").toBe("4.0000");
    await app.type("A y", "0");
    await app.sees(".problem", "collinear");
    await app.type("Start y", "5");
    await app.sees(".problem", "outside the triangle");
    await app.click("Sides");
    await app.type("Side a", "5");
    await app.sees(".problem", "Impossible sides");
    await app.type("Side b", "4");
    await app.type("Side c", "3");
    await app.result("R3").toBe("1.0000");
    expect(await app.page.locator(".problem").count()).toBe(0);

    await app.click("Angles");
    await app.type("Angle B", "30°");
    await app.type("Angle C", "25");
    await app.value("Angle A").toBe("125");
    await app.sees(".badge", "beyond the paper's theorems");
    await app.field("Keep non-obtuse").check();
    await app.value("Angle A").toBe("90");
    await app.field("Keep non-obtuse").uncheck();

    await app.choose("Preset", "Scalene");
    await app.click("1 robot");
    await app.result("R3").toBe(formatNumber(direct(SCALENE, incenterOf(SCALENE)).R3));
    const [B, C] = [await app.place("Vertex B"), await app.place("Vertex C")];
    await app.drag("Vertex A", () => [between(B, C)[0] + 3, B[1] - gap(B, C) / 2 + 2]);
    await app.result("R2/R3").toBe("1.4142");
    await app.value("Angle B").toBe("45");
    await app.button(/^Start P/).press("Shift+ArrowRight");
    await app.value("Start x").not.toBe("0.5");
    await app.page.keyboard.press("ControlOrMeta+z");
    await app.value("Start x").toBe("0.5");
    await app.click("Undo");
    await app.value("Angle B").toBe("60");
    await app.click("Redo");
    await app.value("Angle B").toBe("45");

    const base = gap(await app.place("Vertex B"), await app.place("Vertex C"));
    await app.click("Zoom in");
    await expect
      .poll(async () => gap(await app.place("Start P"), await app.place("Vertex A")) / base)
      .toBeCloseTo(1.4 * (1 - Math.SQRT1_2), 2);
  });

  test("pasted lists set the shape, and a field says how it read what had two readings", async () => {
    const app = await open(host);
    async function paste(text) {
      await app.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await app.page.keyboard.press("ControlOrMeta+v");
    }
    await app.choose("Start at", "Incenter");
    await app.click("Vertices");
    await paste("C = (4, 0)\nA = (0, 3)\nB = (0, 0)");
    await app.result("R1").toBe("3.4059");
    await paste("(0, 3), (0, 0), (0, 4)");
    await app.sees(".notice.error", "collinear");
    await app.field("B y").click();
    await paste("0\t6\r\n0\t0\r\n8\t0\r\n");
    await app.result("R3").toBe("2.0000");
    await app.type("A x", "(0,3) (0,0) (4,0)");
    await app.value("C x").toBe("4");
    await app.type("A y", "(1/2, sqrt(9))");
    await app.value("A x").toBe("0.5");
    await app.type("A x", "1/2√4");
    await app.sees(".problem", "Write it like (1/2)*√4 or 1/(2*√4)");
    await app.type("A x", "0");
    await app.sees(".problem", /^$/);
    await app.type("Start x", "(2.6667, 1)");
    await app.sees(".remark", "moved onto the boundary");
    await app.click("Angles");
    await app.type("Angle A", "70.53 54.74 54.74");
    await app.sees(".remark", "rescaled");
    await app.type("Angle A", "60°30′");
    await app.value("Angle A").toBe("60.5");
  });

  test("steps, rivals, regions, heat maps, the worst start and a lemma", async () => {
    const app = await open(host);
    await app.click("3 robots");
    await app.field("Time").fill("0");
    await app.click("Next touch");
    await app.sees(".time", formatNumber(directCost(SCALENE, [0.42, 0.3], "R"), 4));
    expect(await app.page.locator('.lane[data-critical="true"]').getAttribute("title")).toMatch(
      /Robot 2: BC in 0.3000/,
    );
    await app.click(/^LDR/);
    await app.sees(".track-name", "1 robot\nOrder LDR");
    await app.click(/^By the largest angle/);
    await app.sees(".track-name", "2 robots\nBy the largest angle");

    await app.click(/R1\/R2 ?2\.866/);
    await app.result("R1/R2").toBe("2.8660");

    await app.click("Paper");
    await app.click(/^One robot, right isosceles/);
    await app.sees(".outcome", "The solver agrees");
    await app.click("Open in Explore");
    await app.click("Discard changes");
    await app.pixels(regionColour("DLR = DRL", THEMES.light)).toBeGreaterThan(20_000);
    // The parabola y = 1/4 − (x − 1/2)²/3 passes through here.
    const [B, C] = [await app.place("Vertex B"), await app.place("Vertex C")];
    const onParabola = [B[0] + 0.6 * gap(B, C), B[1] - (0.25 - 0.01 / 3) * gap(B, C)];
    await app.page.mouse.move(...onParabola);
    await app.sees(".tip", "Parabola between");
    await app.page.mouse.click(...onParabola);
    await expect
      .poll(async () => gap(await app.place("Vertex B"), await app.place("Vertex C")))
      .toBeLessThan(0.5 * gap(B, C));
    await app.click("Fit");

    await app.type("Heat map", "R3");
    await app.pixels(scaleColour(0.3)).toBeGreaterThan(2000);
    await app.page.mouse.move(B[0] + 0.5 * gap(B, C), (await app.place("Vertex A"))[1] + 30);
    await app.sees(".tip", /R3 = 0\.4\d+/);
  });

  test("it plays by itself at first, and then asks for no frames", async () => {
    const { page, button, sees } = await open(host, { motion: true });
    await button("Pause").waitFor();
    await button("Play").waitFor();
    await sees(".time", formatNumber(FIRST.R1, 4));
    const frames = () =>
      page.evaluate(async () => {
        let count = 0;
        const original = requestAnimationFrame;
        window.requestAnimationFrame = (callback) => ++count && original(callback);
        await new Promise((resolve) => setTimeout(resolve, 700));
        window.requestAnimationFrame = original;
        return count;
      });
    await frames();
    expect(await frames()).toBe(0);
    await page.keyboard.press("Space");
    expect(await frames()).toBeGreaterThan(0);
  });
});
