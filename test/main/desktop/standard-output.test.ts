import { closeSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { overwriteEmptyLine } from "../../../main/desktop/standard-output.ts";
import { scratch } from "../../support/processes.ts";

test.each([
  ["\r\n", "name,R1\nnext"],
  ["earlier\r\n", "earlier\r\nname,R1\nnext"],
])("output after %j loses Electron's empty line, and nothing else", (before, expected) => {
  const path = join(scratch(), "out.csv");
  const descriptor = openSync(path, "w");
  writeSync(descriptor, before);
  writeSync(descriptor, overwriteEmptyLine(descriptor, Buffer.from("name,R1\n")));
  writeSync(descriptor, "next");
  closeSync(descriptor);
  expect(readFileSync(path, "utf8")).toBe(expected);
});
