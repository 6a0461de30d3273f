import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { verify } from "../../../shared/verify.ts";
import { square } from "../../support/forgeries.ts";
import {
  fileOf,
  ROOT,
  scratch,
  scratchLibrary,
  startTrivisit,
  trivisit,
  trivisitJson,
} from "../../support/processes.ts";

const TRAPEZOID = ["--vertices", "5,20 -3,4 -3,-4 5,-20"];

test("the checker, alone in a folder, accepts that the trapezoid's worst R2/R3 is within 1e-6 of 13/5", () => {
  const cwd = scratch();
  expect(trivisit(["certify", ...TRAPEZOID, "--ratio", "R2/R3", "--output", "proof.json"], { cwd }).status).toBe(0);
  copyFileSync(join(ROOT, "dist/verify.mjs"), join(cwd, "verify.mjs"));
  const [, script] = /^node -e '(.*)'$/m.exec(readFileSync("docs/certificates.md", "utf8"));
  const said = execFileSync(process.execPath, ["-e", script], { cwd, encoding: "utf8" });
  const [, lower, upper] = /valid: true.*R2\/R3 is at least ([\d.]+) .* at most ([\d.]+) from every/s.exec(said);
  expect([lower >= 2.599999, lower <= 2.6, upper >= 2.6, upper <= 2.600001]).toEqual([true, true, true, true]);
  expect(readFileSync(join(cwd, "verify.mjs"), "utf8")).toMatch("The fleet, from above");
});

test("verify checks every file, however it was saved, and exits with the worst status", () => {
  const text = JSON.stringify(square(), null, 2);
  const good = [text, `\ufeff${text.replaceAll("\n", "\r\n")}`, Buffer.from(`\ufeff${text}`, "utf16le")].map((bytes) =>
    fileOf(bytes, "good.json"),
  );
  const false1 = fileOf(JSON.stringify({ ...square(), lower: "1.5" }), "false.json");
  expect(trivisit(["verify", ...good])).toMatchObject({ status: 0, stderr: "" });
  expect(trivisit(["verify", false1, ...good])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /false\.json proves nothing\. Its lower bound fails: .* R3\/R4 is at least 1\.5 from its start\. The bound is false, or its proof has been changed or made wrongly\.\n$/,
    ),
    stdout: expect.stringMatching(/^(.*good\.json: Proved\. In the polygon.*\n){3}$/),
  });
  for (const bad of [
    fileOf(text.slice(0, 200)),
    fileOf(""),
    fileOf("[".repeat(1e6)),
    "missing.json",
    "test/fixtures/export-1.json",
    scratch(),
  ])
    expect(trivisit(["verify", bad, false1])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/is no certificate/),
    });
});

test("verify checks each certificate in a ZIP, and refuses a ZIP that is damaged, empty or too large", () => {
  const json = (change) => strToU8(JSON.stringify({ ...square(), ...change }));
  const files = { "table.tex": strToU8("%"), "a.json": json(), "__MACOSX/._a.json": strToU8("\0") };
  const good = zipSync(files);
  expect(trivisit(["verify", fileOf(good, "p.zip")])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^.*p\.zip\/a\.json: Proved\..*\n$/),
  });
  const mixed = trivisit(["verify", "--json", fileOf(zipSync({ ...files, "in/b.json": json({ upper: "2.2" }) }))]);
  expect([mixed.status, JSON.parse(mixed.stdout).map(({ valid }) => valid)]).toEqual([1, [true, false]]);
  expect(mixed.stderr).toMatch(
    "b.json proves nothing. Its upper bound fails: it does not show that R3/R4 is at most 2.2 from every start, such as (1.5, 1). The bound",
  );
  expect(JSON.parse(mixed.stdout)[1].reason).toMatch(/^Cell everywhere\.0, order \[3\]/);
  for (const [bytes, message] of [
    [good.slice(0, 99), "damaged or cut short"],
    [zipSync({ "table.tex": strToU8("%") }), "holds no JSON file"],
    [zipSync({ "a.json": [new Uint8Array(101 << 20), { level: 1 }] }), "too large"],
  ])
    expect(trivisit(["verify", fileOf(bytes)])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("certify says when its enclosure is wider than asked", () => {
  const { status, stdout, stderr } = trivisit([
    "certify",
    ...TRAPEZOID,
    "--ratio",
    "r2/r3",
    "--tolerance",
    "1e-14",
    "-o",
    "-",
  ]);
  expect([status, verify(JSON.parse(stdout)).valid, stderr]).toEqual([
    0,
    true,
    expect.stringMatching(/wider than 1e-14/),
  ]);
});

test.skipIf(process.platform === "win32")("Ctrl-C cancels it, and leaves no file", async () => {
  const file = join(scratch(), "proof.json");
  const child = startTrivisit(["certify", ...TRAPEZOID, "--ratio", "R3/R4", "--tolerance", "1e-9", "-o", file]);
  await pause(1500);
  child.kill("SIGINT");
  const [code, signal] = await once(child, "exit");
  expect([code === 130 || signal === "SIGINT", existsSync(file)]).toEqual([true, false]);
});

test("a search exports a certificate for each entry, and a table of what they prove", () => {
  const [db, zip] = [scratchLibrary(), join(scratch(), "proofs.zip")];
  const found = trivisitJson(["extremes", "--edges", "3", "--largest-angle", "90", "--ratio", "R2/R3", "--db", db]);
  expect(trivisit(["searches", "export", "1", zip, "--db", db]).stderr).toBe("");
  const { "table.tex": table, ...files } = unzipSync(readFileSync(zip));
  const [most, least] = ["supremum", "infimum"].map((end) => JSON.parse(strFromU8(files[`${end}-R2-R3.json`])));
  expect([verify(most).valid, verify(least).valid]).toEqual([true, true]);
  expect(most.shape.map((vertex) => vertex.map(Number))).toEqual(found["R2/R3"].max.shape);
  // The paper's values are 2 and √2.
  expect(Number(most.lower)).toBeCloseTo(2, 4);
  expect(Number(least.upper)).toBeCloseTo(Math.SQRT2, 3);
  expect(strFromU8(table)).toMatch(`$${most.lower}$ & $${least.upper}$`);
});

test("the published certificates prove the manual's table", () => {
  const rows = [...readFileSync("docs/extremes.md", "utf8").matchAll(/^\| (R\d\/R\d) \|(.*)\|$/gm)];
  const expected = rows.flatMap(([, ratio, cells]) =>
    cells.split("|").flatMap((cell, i) => {
      const [bound] = /[\d.]+/.exec(cell) ?? [];
      const name = `${i < 2 ? 4 : 5}-edges/${i % 2 ? "infimum" : "supremum"}-${ratio.replace("/", "-")}.json`;
      return bound ? { name, ratio, bound, edges: i < 2 ? 4 : 5, isUpper: i % 2 === 1 } : [];
    }),
  );
  const published = readdirSync("docs/certificates", { recursive: true }).filter((name) => name.endsWith(".json"));
  expect([expected.length, published.length]).toEqual([32, 32]);
  for (const { name, ratio, bound, edges, isUpper } of expected) {
    const certificate = JSON.parse(readFileSync(join("docs/certificates", name), "utf8"));
    const proved = [
      verify(certificate).valid,
      certificate.ratio,
      certificate.shape.length,
      certificate[isUpper ? "upper" : "lower"],
    ];
    expect(proved, name).toEqual([true, ratio, edges, bound]);
  }
});
