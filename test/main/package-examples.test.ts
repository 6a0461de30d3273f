// Every function and constant that the package exports has an example in its doc comment, and the example is true.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as trivisit from "../../main/index.ts";
import { ROOT } from "../support/processes.ts";

const folder = join(ROOT, "dist/types");
const declarations = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith(".d.ts"))
  .map((name) => readFileSync(join(folder, name), "utf8"))
  .join("\n");

const rounded = (value) =>
  JSON.stringify(value, (_, part) => (typeof part === "number" ? Number(part.toFixed(6)) : part));

test.each(Object.keys(trivisit))("%s", (name) => {
  const pattern = new RegExp(`@example\\n \\* (.*); // → (.*)\\n \\*/\\nexport declare \\w+ ${name}\\b`);
  const [, code, result] = pattern.exec(declarations) ?? [];
  expect(code, "an example").toContain(name);
  const value = new Function(...Object.keys(trivisit), `return ${code};`)(...Object.values(trivisit));
  expect(rounded(value)).toBe(rounded(JSON.parse(result)));
});
