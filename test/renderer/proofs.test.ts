import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { verify } from "../../shared/verify.ts";
import { square } from "../support/forgeries.ts";
import { fileOf, scratchLibrary, trivisit } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

inEachHost((host) => {
  test("a worst start is proved, shown as cells, exported, and unproved when the shape changes", async () => {
    const app = await open(host);
    await app.choose("Preset", "Square");
    await app.click("Prove the worst R1/R4");
    await app.result("proved R1/R4").toBe("Proved: 4.2426406 to 4.2426415");
    const [[ax, ay], [cx, cy]] = [await app.place("Vertex A"), await app.place("Vertex C")];
    await app.page.mouse.move(0.8 * ax + 0.2 * cx, 0.45 * ay + 0.55 * cy);
    await app.sees(".tip", /The plan for 1 robot: (\w\w–\u2060){3}\w\wToo slow: .*BC.*4 robots cannot avoid/);
    const saved = await app.saved(() => app.click("Export the certificate for R1/R4"));
    expect(verify(JSON.parse(readFileSync(saved, "utf8"))).claim).toMatch("R1/R4 is at least 4.2426406");
    await app.click("Export");
    expect(readFileSync(await app.saved(() => app.click("Save…")), "utf8")).toMatch(THEMES.print.accent);

    await app.type("C x", "1.01");
    await app.button("Prove the worst R1/R4").waitFor();
    expect(await app.page.locator(".proved").count()).toBe(0);
    await app.click("Undo");
    await app.result("proved R1/R4").toMatch("4.2426406");
  });

  test("a long proof can be cancelled", async () => {
    const app = await open(host);
    await app.page.evaluate(() => navigator.clipboard.writeText("5,20 -3,4 -3,-4 5,-20"));
    await app.page.keyboard.press("ControlOrMeta+v");
    await app.field("Race 3 robots").check();
    await app.page.getByLabel(/Narrow to/).check();
    await app.choose("Chosen ratio", "R3/R4");
    for (const name of ["Prove the worst R3/R4", "Cancel the proof"]) await app.click(name);
    await app.choose("Chosen ratio", "R2/R3");
    await app.click("Prove the worst R2/R3");
    await app.result("proved R2/R3").toMatch("2.5999999999 to 2.6000000008");
    expect(await app.page.locator(".proved, .notice.error").count()).toBe(1);
  });

  test("a proof goes on through another Prove and another screen, and says when it is done", async () => {
    const app = await open(host);
    await app.page.evaluate(() => navigator.clipboard.writeText("5,20 -3,4 -3,-4 5,-20"));
    await app.page.keyboard.press("ControlOrMeta+v");
    await app.field("Race 3 robots").check();
    await app.result("max R3/R4").toMatch(/\d/);
    // In one task of the page, so that no proof can finish first.
    await app.page.evaluate(async () => {
      const choice = document.querySelector('[aria-label="Chosen ratio"]');
      for (const ratio of ["R1/R3", "R2/R3"]) {
        choice.selectedIndex = [...choice.options].findIndex(({ text }) => text === ratio);
        choice.dispatchEvent(new Event("change"));
        for (let i = 0; i < 10; i++) await null;
        document.querySelector(`[aria-label="Prove the worst ${ratio}"]`).click();
      }
      [...document.querySelectorAll("header button")].find(({ textContent }) => textContent === "Library").click();
    });
    await app.sees(
      ".notice",
      /worst R1\/R3 of the quadrilateral that you left in Explore is \d.*\n.*R2\/R3 .* is 2\.5999999 to 2\.6000008/,
    );
    await app.click("Explore");
    await app.result("proved R2/R3").toBe("Proved: 2.5999999 to 2.6000008");
    expect(await app.page.locator(".proved").count()).toBe(2);
  });

  test("a dropped certificate is checked and shown, and a forged one is refused", async () => {
    const app = await open(host, { asNew: true });
    await app.drop(fileOf(JSON.stringify(square()), "square.json"));
    await app.result("proved R3/R4").toMatch(/^Proved: 1 to 2\.236/);
    await app.button("Export the certificate for R3/R4").waitFor();
    await app.page.getByText("Exact values").click();
    await app.value("C x").toBe("2");
    await app.sees(".notice", "square.json: Proved.");
    await app.drop(fileOf(JSON.stringify({ ...square(), upper: "2.2" }), "forged.json"));
    await app.sees(".notice", /^forged\.json proves nothing\. Its upper bound fails: .* at most 2\.2 from every start/);
  });

  test("several certificates dropped together each get a verdict, and a table among them is previewed", async () => {
    const app = await open(host);
    await app.drop(
      fileOf(JSON.stringify(square()), "square.json"),
      fileOf("angle_b,angle_c\n60,60\n", "table.csv"),
      fileOf(JSON.stringify({ ...square(), lower: "1.5" }), "forged.json"),
    );
    await app.sees(
      "dialog",
      /Refused: 1 of 2 files.*forged\.json proves nothing\. Its lower.*square\.json: the worst R3\/R4 is 1 to/,
    );
    await app.click("Show square.json");
    await app.result("proved R3/R4").toMatch("1 to 2.236");
    await app.button("Import 1 session").waitFor();
  });
});

test("a search proves every bound, and exports the certificates", async () => {
  const db = scratchLibrary();
  trivisit(["extremes", "--edges", "4", "--ratio", "R1/R4", "--goal", "max", "--db", db]);
  const app = await open("browser", { db });
  await app.click("Atlas");
  await app.click(/^Quadrilaterals/);
  await app.click("Prove every bound");
  await app.sees(".entry-summary", "Proved: the supremum is at least 4.24264");
  for (const name of ["Export", "Certificates"]) await app.click(name);
  const zip = await app.saved(() => app.click("Save…"));
  const files = unzipSync(readFileSync(zip));
  expect(Object.keys(files)).toEqual(["table.tex", "supremum-R1-R4.json"]);
  await app.result("max R1/R4").toBe(JSON.parse(Buffer.from(files["supremum-R1-R4.json"])).lower);
  await app.drop(zip);
  await app.sees(".notice", /\.zip\/supremum-R1-R4\.json: Proved\./);
});
