import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { open } from "../support/screen.ts";

const DOCS = readdirSync("docs").filter((name) => name.endsWith(".md"));

const anchorsIn = (file) =>
  [...readFileSync(file, "utf8").matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link, anchor and picture in the docs resolves", () => {
  const files = ["README.md", "CONTRIBUTING.md", "CHANGELOG.md", ...DOCS.map((name) => join("docs", name))];
  const links = files.flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/\]\((?!https:)([\w./-]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
      file,
      target: path ? join(dirname(file), path) : file,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(100);
  const broken = links.filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test("the app's manual has every page for users, with its pictures", async () => {
  const { page } = await open("browser", { asNew: true });
  await page.keyboard.press("F1");
  for (const file of DOCS.filter((name) => !["architecture.md", "performance.md"].includes(name))) {
    const text = readFileSync(join("docs", file), "utf8");
    const [, title] = /^# (.*)/.exec(text);
    await page.locator(".manual nav .page-title").getByText(title, { exact: true }).click();
    await page.locator(".manual article h2").getByText(title, { exact: true }).waitFor();
    const loaded = () =>
      page.locator(".manual img").evaluateAll((all) => all.filter((one) => one.naturalWidth > 0).length);
    await expect.poll(loaded).toBe(text.split("![").length - 1);
  }
});
