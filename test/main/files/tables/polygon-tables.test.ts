// Polygons as tables, GIS programs and scripts hold them, and files that change while they are read.
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openImport } from "../../../../main/files/read.ts";
import { fileOf, trivisit, trivisitJson } from "../../../support/processes.ts";
import { parseImport } from "../../../support/reading.ts";
import { openService } from "../../../support/service.ts";
import { workbookOf } from "../../../support/workbook.ts";

const RECTANGLE = [
  [0, 0],
  [4, 0],
  [4, 3],
  [0, 3],
];
const TRIANGLE = [
  [0, 0],
  [4, 0],
  [0, 3],
];
const WKT = "POLYGON ((0 0, 4 0, 4 3, 0 3, 0 0))";
const geometry = (...rings) => ({ type: "Polygon", coordinates: rings.map((ring) => [...ring, ring[0]]) });
const feature = (properties, ...rings) => ({ type: "Feature", properties, geometry: geometry(...rings) });
const rowsOf = (ring, row) => ring.map((point, i) => `${row(...point, i)}\n`).join("");

async function shapesIn(input) {
  const { cases, problems } = await parseImport(input);
  expect(problems).toEqual([]);
  return cases.map(({ triangle, polygon }) => triangle ?? polygon);
}

test.each([
  "x1,y1,x2,y2,x3,y3,x4,y4\n0,0,4,0,4,3,0,3",
  "x0,y0,x1,y1,x2,y2,x3,y3\n0,0,4,0,4,3,0,3",
  "ax,ay,bx,by,cx,cy,dx,dy\n0,0,4,0,4,3,0,3",
  "xA;yA;xB;yB;xC;yC;xD;yD\n0;0;4,0;0;4;3;0;3",
  "P1_x (m),P1_y (m),P2_x,P2_y,P3_x,P3_y,P4_x,P4_y\n0,0,4,0,4,3,0,3",
  "x1,x2,x3,x4,x5,y1,y2,y3,y4,y5\n0,4,4,0,0,0,0,3,3,0",
  "x1,y1,z1,x2,y2,z2,x3,y3,z3,x4,y4,z4\n0,0,2,4,0,2,4,3,2,0,3,2",
  "polygon,x1,y1,x2,y2,x3,y3,x4,y4\nRoom 1,0,0,4,0,4,3,0,3",
  `WKT,name\n"${WKT}",room`,
  `Polygon\nid;geometry\n1;${WKT}`,
  `polygon,x,y\n"0,0 4,0 4,3 0,3",2,1.5`,
  `WKT\n${WKT}`,
  `geom\nMULTIPOLYGON Z (((0 0 7, 4 0 7, 4 3 7, 0 3 7, 0 0 7)))`,
  `x,y\n${rowsOf(RECTANGLE, (x, y) => [x, y])}`,
  `X Y Z\n${rowsOf(RECTANGLE, (x, y) => `${x} ${y} 2.5`)}`,
  `,x,y\n${rowsOf(RECTANGLE, (x, y, i) => [i, x, y])}`,
  `id,x,y\n${rowsOf(RECTANGLE, (x, y, i) => [i + 1, x, y])}`,
  `polygon,x,y\n${rowsOf([...RECTANGLE, [0, 0]], (x, y) => ["room", x, y])}`,
  "name,x,y\nC,4,3\nA,0,0\nP,2,1.5\nB,4,0\nD,0,3",
  JSON.stringify(geometry(RECTANGLE)),
  JSON.stringify({ type: "FeatureCollection", features: [feature({ name: "room", area: 12 }, RECTANGLE)] }, null, 2),
])("%j is the rectangle", async (input) => {
  expect(await shapesIn(input)).toEqual([RECTANGLE]);
  expect((await parseImport(input)).cases[0].start).toEqual([2, 1.5]);
});

test.each([
  "x1,y1,x2,y2,x3,y3,x4,y4\n0,0,4,0,4,3,0,3\n0,0,4,0,0,3,,\n",
  "x0,y0,x1,y1,x2,y2,x3,y3\n0,0,4,0,4,3,0,3\n0,0,4,0,0,3,NA,NA\n",
  `shape,x,y\n${rowsOf(RECTANGLE, (x, y) => ["room", x, y])}${rowsOf(TRIANGLE, (x, y) => ["sail", x, y])}`,
  `Raum;x;y\n${rowsOf(RECTANGLE, (x, y, i) => `${i ? "" : "a"};${x};${y}`)}\n${rowsOf(TRIANGLE, (x, y, i) => `${i ? "" : "b"};${x};${y}`)}`,
  "id,vertex,x,y\n1,2,4,0\n2,1,0,0\n1,1,0,0\n2,2,4,0\n1,3,4,3\n2,3,0,3\n1,4,0,3",
  workbookOf({
    Rooms: [["name", "x", "y"], ...RECTANGLE.map((p) => ["a", ...p]), ...TRIANGLE.map((p) => ["b", ...p])],
  }),
])("table %# is the rectangle and then a triangle", async (input) => {
  expect(await shapesIn(input)).toEqual([RECTANGLE, TRIANGLE]);
});

test("the command solves such a table as polygons, with their own columns", () => {
  const file = fileOf("x1,y1,x2,y2,x3,y3,x4,y4\n0,0,4,0,4,3,0,3");
  expect(trivisitJson(["solve", "--file", file])[0].fleets[0].makespan).toBeCloseTo(7.5, 12);
  expect(trivisit(["solve", "--file", file, "--csv"]).stdout).toContain("(0, 0), (4, 0), (4, 3), (0, 3)");
});

test("x0, y0 is still the start where it cannot be a vertex", async () => {
  for (const input of ["x0,y0,x1,y1,x2,y2,x3,y3\n1,1,0,0,4,0,0,3", "x1,y1,x2,y2,x3,y3,x0,y0\n0,0,4,0,0,3,1,1"])
    expect((await parseImport(input)).cases).toMatchObject([{ triangle: TRIANGLE, start: [1, 1] }]);
});

test.each([
  ["side_a,side_b,side_c,side_d\n4,3,4,3", /"side_d".*sides or angles alone fix no polygon/],
  ["a,b,c,d\n4,3,4,3", /"d".*alone fix no polygon/],
  ["AB,BC,CD,DA\n4,3,4,3", /"CD".*alone fix no polygon/],
  ["angle_a,angle_b,angle_c,angle_d\n60,60,120,120", /"angle_d"/],
  ["ax,ay,bx,by,cx,cy,dx\n0,0,4,0,4,3,0", /"dx" looks like part of the shape/],
  ["x1,y1,x2,y2,x3,y3,x5,y5\n0,0,4,0,4,3,0,3", /"x5" looks like part of the shape/],
  ["ax,ay,bx,by,cx,cy,x4,y4\n0,0,4,0,4,3,0,3", /"x4" looks like a fourth vertex/],
  ['// my cases\n{"format": "trivisit", "version": 1}', /not valid JSON: line 1 has a comment/],
  ['{\n  // mine\n  "format": "trivisit"}', /not valid JSON: line 2 has a comment/],
])("%j is refused", (input, message) => expect(parseImport(input)).rejects.toThrow(message));

const HOLE = [
  [1, 1],
  [2, 1],
  [1, 2],
];
test.each([
  [JSON.stringify(feature(null, RECTANGLE, HOLE)), /^Feature 1.*a hole, or several rings/],
  ['WKT\n"MULTIPOLYGON (((0 0, 4 0, 0 3, 0 0)), ((5 5, 6 5, 5 6, 5 5)))"', /a hole, or several rings/],
  [
    `id,ring,x,y\n${rowsOf(RECTANGLE, (x, y) => [1, 0, x, y])}${rowsOf(HOLE, (x, y) => [1, 1, x, y])}`,
    /^Line 6.*a hole/,
  ],
  [`x,y,z\n${rowsOf(RECTANGLE, (x, y) => [x, y, y])}`, /^Line 4, column z.*does not lie flat/],
  ["x,y\n0,0\n4,oops\n0,3", /^Line 3, column y: "oops"/],
  ["x1,y1,x2,y2,x3,y3,x4,y4,x5,y5\n0,0,4,0,4,3,,,0,3", /column x4: A number is missing/],
  ['ax,ay,bx,by,cx,cy,vertices\n0,0,4,0,4,3,"0,0 4,0 4,3 0,3"', /lists more vertices/],
])("%j has a bad row", async (input, problem) => {
  expect(await parseImport(input)).toMatchObject({ cases: [], problems: [expect.stringMatching(problem)] });
});

test("a file that is rewritten between a table's readings is refused", async () => {
  const file = fileOf("angle_b,angle_c\n60,60\n");
  const table = await openImport(file, {});
  writeFileSync(file, "angle_b,angle_c\n45,45\n");
  expect(() => [...table.blocks()]).toThrow(/changed while it was being read/);
  table.close();
});

test("what is imported is what was previewed", async () => {
  const { service, call, names } = openService();
  const file = fileOf("name,angle_b,angle_c\nSeen,60,60\n");
  service.uploads.offer(file);
  const request = { upload: (await call("takeOfferedFiles"))[0].id, options: {} };
  await call("previewImport", request);
  writeFileSync(file, "name,angle_b,angle_c\nUnseen,60,60\n");
  await call("commitImport", { ...request, skipBadRows: false });
  expect(await names()).toEqual(["Seen"]);
});

test("an empty vertices cell is named", async () => {
  const { problems } = await parseImport('name,vertices\nSquare,"0,0 1,0 1,1 0,1"\nNothing,\n');
  expect(problems).toEqual(["Line 3, column vertices: the cell is empty, so the row has no shape."]);
});
