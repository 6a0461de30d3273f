// "Best for…" and "Worst for…" are starts like the incenter. The command, run on the saved shape, says where they belong.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { trivisitJson } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

async function exported(app, format) {
  for (const name of ["Export", format]) await app.click(name);
  return app.saved(() => app.click("Save…"));
}

const savedCase = async (app) => {
  const { sessions, comparisons } = JSON.parse(readFileSync(await exported(app, "JSON"), "utf8"));
  return sessions[0] ?? comparisons[0].cases[0];
};

const solvedFrom = ({ triangle, polygon }, start) =>
  trivisitJson(["solve", `--vertices=${(triangle ?? polygon).join(" ")}`, "--start", start]).fleets.map(
    ({ makespan }) => makespan,
  );

inEachHost((host) => {
  test("the best start follows a dragged vertex in Explore, is saved, and is given up by dragging it", async () => {
    const app = await open(host);
    await app.choose("Start at", "Best for 2 robots");
    await app.drag("Vertex A", ([x, y]) => [x + 70, y + 25]);
    const saved = await savedCase(app);
    expect([saved.startName, saved.variation]).toEqual(["best:R2", undefined]);
    await app.result("R2").toBe(solvedFrom(saved, "best:R2")[1].toFixed(4));
    const [{ fleets }] = trivisitJson(["solve", "--file", await exported(app, "CSV")]);
    expect(fleets[1].makespan).toBeCloseTo(solvedFrom(saved, "best:R2")[1], 9);
    await app.page.reload();
    await app.sees('[aria-label="Start at"] :checked', "Best for 2 robots");
    await app.drag("Start P", ([x, y]) => [x + 25, y + 9]);
    await app.sees('[aria-label="Start at"] :checked', "Free point");
  });

  test("an export that is asked for during the search has the start that the search finds", async () => {
    const app = await open(host);
    for (const name of ["Compare", "Add Square"]) await app.click(name);
    await app.choose("Move every start to", "The worst for R1/R4");
    await app.result("0 R1/R4").toBe("4.2426");
    await app.button(/^Vertex A of/).focus();
    // Both keys come in one turn, so no search can answer between them.
    await app.page.evaluate(() => {
      for (const init of [
        { key: "ArrowLeft", shiftKey: true },
        { key: "e", ctrlKey: true },
      ])
        document.activeElement.dispatchEvent(
          new KeyboardEvent("keydown", { ...init, bubbles: true, cancelable: true }),
        );
    });
    await app.click("JSON");
    const [saved] = JSON.parse(readFileSync(await app.saved(() => app.click("Save…")), "utf8")).comparisons[0].cases;
    const close = solvedFrom(saved, "worst:R1/R4").map((time) => expect.closeTo(time, 6));
    expect(solvedFrom(saved, saved.start.join(","))).toEqual(close);
  });

  test("a polygon's worst start follows a dragged vertex in Compare", async () => {
    const app = await open(host);
    for (const name of ["Compare", "Add Square"]) await app.click(name);
    await app.choose("Move every start to", "The worst for R1/R4");
    await app.result("0 R1/R4").toBe("4.2426");
    await app.drag("Vertex A of \\(a\\)", ([x, y]) => [x + 60, y + 30]);
    const saved = await savedCase(app);
    const times = solvedFrom(saved, "worst:R1/R4");
    expect(saved.startName).toBe("worst:R1/R4");
    await app.result("0 R1/R4").toBe((times[0] / times[3]).toFixed(4));
    await app.click("Undo");
    await app.result("0 R1/R4").toBe("4.2426");
  });
});
