import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { getPriority } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fromAngles, namedPoint, regularPolygon, solve } from "../../../main/index.ts";
import { operationFor } from "../../../main/service/operations.ts";
import { CANCELLED } from "../../../shared/errors.ts";
import { CLI, end, fileOf, ROOT, scratch, scratchLibrary, startTrivisit, trivisit } from "../../support/processes.ts";
import { EVERY_SESSION, openService, query } from "../../support/service.ts";

const anglesAt = (i) => [20.5 + (i % 101), 10.25 + (i % 43)];

function table(rows, last = "") {
  const file = join(scratch(), "cases.csv");
  writeFileSync(
    file,
    `name,angle_b,angle_c\n${Array.from({ length: rows }, (_, i) => `Case ${i},${anglesAt(i)}\n`).join("")}${last}`,
  );
  return file;
}

/** Cancels itself half-way. */
function halfWay() {
  const stop = new AbortController();
  return operationFor(stop.signal, (share) => share > 0.5 && stop.abort());
}

test("a table solved on several threads has solve's own numbers, in order", () => {
  const output = join(scratch(), "out.csv");
  expect(trivisit(["solve", "--file", table(12_000), "--csv", output]).status).toBe(0);
  const rows = readFileSync(output, "utf8")
    .trim()
    .split("\r\n")
    .slice(1)
    .map((line) => line.split(","));
  expect(rows.map(([name]) => name)).toEqual(Array.from({ length: 12_000 }, (_, i) => `Case ${i}`));
  for (let i = 0; i < rows.length; i += 7) {
    const triangle = fromAngles(anglesAt(i));
    const { fleets, ratios, orders } = solve(triangle, namedPoint(triangle, "incenter"));
    const order = fleets[0].routes[0].edges.map((edge) => ({ AB: "L", BC: "D", CA: "R" })[edge]).join("");
    expect(rows[i].slice(13, 26)).toEqual(
      [...fleets.map(({ makespan }) => makespan), ...Object.values(ratios), order, ...Object.values(orders)].map(
        String,
      ),
    );
  }
});

test("a bad last row leaves nothing printed, written or imported", async () => {
  const [file, folder] = [table(12_000, "last,x,1\n"), scratch()];
  const refusal = { status: 2, stdout: "", stderr: expect.stringMatching(/Line 12002, column angle_b/) };
  for (const output of ["-", join(folder, "out.csv")])
    expect(trivisit(["solve", "--file", file, "--csv", output])).toMatchObject(refusal);
  expect(readdirSync(folder)).toEqual([]);
  const { service, names } = openService();
  await expect(service.import({ file, options: {}, skipBadRows: false })).rejects.toThrow(/Line 12002/);
  expect(await names()).toEqual([]);
});

test("a cancelled import or export leaves everything as it was", async () => {
  const { service, call } = openService();
  const request = { file: table(5000), options: {}, skipBadRows: false };
  const total = async () => (await call("listSessions", EVERY_SESSION)).total;
  await expect(service.import(request, halfWay())).rejects.toThrow(/Cancelled/);
  expect(await total()).toBe(0);
  await service.import(request);
  expect(await total()).toBe(5000);
  const folder = scratch();
  writeFileSync(join(folder, "all.json"), "earlier");
  await expect(
    service.exportTo(join(folder, "all.json"), { kind: "sessions", format: "json", ids: null }, halfWay()),
  ).rejects.toThrow(/Cancelled/);
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"))).toEqual(["earlier"]);
});

const THIN_OCTAGON = Array.from({ length: 8 }, (_, i) => [
  Math.cos((i * Math.PI) / 4),
  Math.sin((i * Math.PI) / 4) / 10_000,
]);

test("slow regions hold up no statement, and once cancelled no other regions", async () => {
  const { call } = openService();
  const triangle = fromAngles([60, 60]);
  const finished = [];
  const slow = call("regions", { operation: "slow", shape: THIN_OCTAGON, robots: [1, 1, 1, 1], tolerance: 1e-6 });
  slow.catch(() => null).then(() => finished.push("slow"));
  const waiting = call("regions", { shape: triangle, robots: [3], tolerance: 1e-4 });
  await call("demonstrate", { id: "5.2", apex: [0.4, 0.7], start: [0.4, 0.2] });
  expect(finished).toEqual([]);
  await call("cancelOperation", { operation: "slow" });
  await expect(slow).rejects.toThrow(CANCELLED);
  expect((await waiting)[0].regions).toHaveLength(3);
});

const slowCase = (i) => ({
  name: `Octagon ${i}`,
  shape: regularPolygon(8).map(([x, y], k) => [x + 0.01 * i * Math.sin(k), y / 3]),
  start: [0.5, 0.3],
  startName: null,
});

test("the main thread answers while compared polygons are exported, and Cancel stops that", async () => {
  const { service, call } = openService();
  const cases = [1, 2, 3, 4, 5, 6].map(slowCase);
  const content = { name: "Six", cases, baseline: 0, scale: "saved", robots: 1, layers: [], heat: null };
  const folder = scratch();
  const exporting = service.operations.run("export", (job) =>
    service.exportTo(join(folder, "six.csv"), { kind: "comparison", format: "csv", content }, job),
  );
  await expect.poll(() => call("operationProgress", { operation: "export" }), { interval: 1 }).toBeTypeOf("number");
  await call("cancelOperation", { operation: "export" });
  await expect(exporting).rejects.toThrow(CANCELLED);
  expect(readdirSync(folder)).toEqual([]);
});

test("a search that takes several steps finds what one scan would", async () => {
  const { service, call, db } = openService();
  const rows = Array.from({ length: 21_000 }, (_, i) => `Cäse ${(i * 7919) % 1000},${anglesAt(i)},t${i % 7}\n`);
  const file = fileOf(`name,angle_b,angle_c,tags\n${rows.join("")}`);
  await service.import({ file, options: {}, skipBadRows: false });
  const deleted = query(db, "SELECT id FROM sessions WHERE rowid % 11 = 0").flat();
  await call("remove", { kind: "sessions", ids: deleted });
  for (const [sort, descending, order] of [
    ["name", true, "name_key DESC, rowid DESC"],
    ["R1/R2", false, "r1 / r2, rowid"],
  ]) {
    const found = await call("listSessions", { search: "case 1", tag: "t3", sort, descending, offset: 40, limit: 60 });
    const ids = query(
      db,
      `SELECT id FROM sessions WHERE rowid % 11 > 0 AND rowid % 7 = 4 AND content ->> 'name' LIKE '%1%' ORDER BY ${order}`,
    ).flat();
    expect([found.total, found.rows.map(({ session }) => session.id)]).toEqual([ids.length, ids.slice(40, 100)]);
    expect((await call("listTags")).map(({ tag, count }) => [tag, count])).toEqual(
      query(
        db,
        "SELECT 't' || ((rowid - 1) % 7), count(*) FROM sessions WHERE rowid % 11 > 0 GROUP BY 1 ORDER BY 2 DESC, 1",
      ),
    );
  }
});

test.skipIf(process.platform !== "linux")("no thread of a sweep runs below the process's own priority", async () => {
  const child = startTrivisit(["sweep", "--steps", "1000", "--db", scratchLibrary()]);
  onTestFinished(() => end(child, "SIGKILL"));
  const library = child.spawnargs.at(-1);
  await expect
    .poll(() => existsSync(library) && query(library, "SELECT done FROM sweeps")[0][0])
    .toSatisfy((done) => done > 0);
  const niceness = readdirSync(`/proc/${child.pid}/task`).map((thread) => getPriority(Number(thread)));
  expect(new Set(niceness)).toEqual(new Set([getPriority()]));
});

test.skipIf(process.platform !== "linux").each([
  [["worst", "--preset", "square"], /worst R1\/R2: 1 of 6.*worst R3\/R4: 6 of 6/s],
  [["figure", "--preset", "square", "--layers", "regions", "-o", "figure.svg"], /Tracing the regions: 1 robot/],
  [["solve", "--file", join(ROOT, "test/fixtures/export-1.json")], /Reading the file: 0%.*Solving: 0%/s],
])("on a terminal, %j shows its progress", (args, progress) => {
  const line = [process.execPath, CLI, ...args].map((word) => `'${word}'`).join(" ");
  expect(spawnSync("script", ["-qec", line, "/dev/null"], { cwd: scratch(), encoding: "utf8" }).stdout).toMatch(
    progress,
  );
});
