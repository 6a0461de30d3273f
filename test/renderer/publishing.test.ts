// A page carries none of its author's words that the author has not been shown.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fileOf, libraryOf, scratch, trivisit } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

const TABLE = "name,notes,tags,angle_b,angle_c\nFirst,ANSWER LRD,SECRETTAG,60,50\nSecond,ANSWER RLD,,70,40\n";
const secretsIn = (path) =>
  [...new Set(readFileSync(path, "utf8").match(/ANSWER \w+|SECRETTAG|"hidden":true/g))].sort();

test.each([[[]], [["--exercise"]], [["--exercise", "--withhold"]]])("notes leave only with --notes: %j", (flags) => {
  const page = join(scratch(), "page.html");
  const made = (...more) => {
    expect(trivisit(["figure", "--file", fileOf(TABLE), ...flags, ...more, "--output", page]).status).toBe(0);
    return secretsIn(page);
  };
  expect(made()).toEqual([]);
  expect(made("--notes")).toEqual(["ANSWER LRD", "ANSWER RLD"]);
});

test("--notes is refused for a figure, which has no place for them", () => {
  const output = join(scratch(), "figure.svg");
  expect(trivisit(["figure", "--preset", "square", "--notes", "--output", output]).stderr).toMatch(/--notes is for/);
});

test.each([
  ["--no-headings", /cannot leave out the cases' names/],
  ["--no-routes", /cannot leave out the routes/],
])("a page is refused with %s, since it would publish what was to be left out", (flag, message) => {
  const output = join(scratch(), "page.html");
  expect(trivisit(["figure", "--file", fileOf(TABLE), flag, "--output", output]).stderr).toMatch(message);
  expect(existsSync(output)).toBe(false);
});

inEachHost((host) => {
  test("the dialog shows a page's words and notes, and the notes leave only once their box is ticked", async () => {
    const app = await open(host, { db: libraryOf(TABLE), size: [1024, 680], dark: true });
    for (const name of ["Library", /^Open First/, "Question", "Go to vertex B", "Question"]) await app.click(name);
    async function check(format, words) {
      for (const ticked of [false, true]) {
        for (const name of ["Export", format]) await app.click(name);
        await app.sees(".page-words", words);
        const box = app.field("Publish the notes too");
        expect(await box.isChecked()).toBe(false);
        await box.setChecked(ticked);
        expect(secretsIn(await app.saved(() => app.click("Save…")))).toEqual(ticked ? ["ANSWER LRD"] : []);
      }
    }
    await check("Web page", /^First\nANSWER LRD$/);
    await check("Worksheet", /^First · \(a\) First\n\(a\) ANSWER LRD$/);
    for (const name of ["Add to the comparison", "Compare"]) await app.click(name);
    for (const format of ["Web page", "Worksheet"]) await check(format, /^Comparison · \(a\) First\n\(a\) ANSWER LRD$/);
  });
});
