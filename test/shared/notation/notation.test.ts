import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solve } from "../../../main/index.ts";
import { InputError } from "../../../shared/errors.ts";
import { anglesOf, sidesOf } from "../../../shared/geometry/triangle.ts";
import { parseNumber } from "../../../shared/notation/number.ts";
import { readPoint, readPoints } from "../../../shared/notation/points.ts";
import { parseAngles, parseSides, parseStart, parseVertices } from "../../../shared/notation/triangles.ts";

const ROOT_3 = Math.sqrt(3);
const RIGHT = [
  [0, 3],
  [0, 0],
  [4, 0],
];

/** The result and the notes. */
function noted(read, ...args) {
  const notes = [];
  return [read(...args, { note: (text) => notes.push(text) }), notes.join(" ")];
}

const each = (table) => Object.entries(table).flatMap(([value, texts]) => texts.map((text) => [text, Number(value)]));

describe("numbers", () => {
  test.each(
    each({
      0.5: [
        "0,5",
        ",5",
        ".5",
        "1/2",
        "½",
        "1⁄2",
        "\\frac{1}{2}",
        "$\\dfrac12$",
        "np.float64(0.5)",
        "Fraction(1, 2)",
        "2^-1",
        "0{,}5",
        "5e-1",
      ],
      1.5: ["1½", "1 ½", "1 1/2", "1,5"],
      "-1.5": ["-1½", "−1 1/2"],
      3.75: ["1,5 + 2,25"],
      [ROOT_3]: [
        "Sqrt[3]",
        "\\sqrt{3}",
        "sqrt3",
        "sqrt 3",
        "np.sqrt(3)",
        "math.sqrt(3)",
        "√3",
        "√(3)",
        "3**0.5",
        "3^{1/2}",
      ],
      [ROOT_3 / 2]: ["sqrt(3)/2", "sqrt3/2", "\\frac{\\sqrt{3}}{2}", "½√3"],
      [2 * ROOT_3]: ["2√3", "2 Sqrt[3]", "2\\sqrt3"],
      6: ["2⋅3", "2·3", "2×3", "2 \\cdot 3", "2(1+2)", "2\\left(1+2\\right)"],
      8: ["2³", "2**3", "4\\sqrt[3]{8}"],
      0.001: ["1×10⁻³", "1 \\times 10^{-3}", " 1e-3 ", "1E-03"],
      "-4": ["-2^2"],
      4: ["(-2)^2"],
      512: ["2^3^2"],
      [2 * Math.PI]: ["2π", "2*np.pi", "2 Pi"],
      0: ["cos(90°)", "cos(pi/2)", "np.cos(np.radians(90))", "Cos[90 Degree]"],
      1: ["SIN(90)", "\\sin 90^\\circ"],
      12: ["１２"],
      1234.5: ["1,234.5", "1.234,5", "1 234,5", "1'234.5"],
    }),
  )("%s is %d, with no note", (text, value) => expect(noted(parseNumber, text, "length")).toEqual([value, ""]));

  test.each(
    each({
      60: ["60°", "60 deg", "180°/3", "60º", "60^\\circ", "60^{\\circ}", "pi/3 rad", "acos(1/2)", "degrees(pi/3)"],
      60.5: ["60°30′", "60°30'", "60° 30’"],
      60.51: ["60°30′36″", "60°30'36''"],
      36.869898: ["atan(3/4)", "arctan(0.75)", "atan(3/4)*180/pi", "np.degrees(np.arctan(3/4))"],
      58.29578: ["1°+1 rad", "1 rad + 1°"],
      65.729578: ["pi/3 + 0.1 rad"],
      57.29578: ["1*180/pi", "1 rad", "1rad"],
    }),
  )("the angle %s is %d°, with no note", (text, value) =>
    expect(noted(parseNumber, text, "angle")).toEqual([expect.closeTo(value, 6), ""]),
  );

  test.each([
    ["pi/3", "angle", 60, "radians"],
    ["ArcTan[1]", "angle", 45, "radians"],
    ["np.sin(1)", "length", Math.sin(1), "radians"],
  ])("%s is in radians, and says so", (text, measure, value, note) =>
    expect(noted(parseNumber, text, measure)).toEqual([expect.closeTo(value, 13), expect.stringContaining(note)]),
  );

  test.each([
    ["1/2√3", ROOT_3 / 2, 1 / (2 * ROOT_3)],
    ["8/2sqrt(2)", 4 * Math.SQRT2, 2 * Math.SQRT2],
    ["3*1/2π", 1.5 * Math.PI, 1.5 / Math.PI],
    ["6/2(1+2)", 9, 1],
    ["1,000", 1, 1000],
    ["12,345", 12.345, 12345],
    ["4*atan(1)", Math.PI, 180],
    ["acos(-1)", Math.PI, 180],
    ["sin(1)", Math.sin(Math.PI / 180), Math.sin(1)],
    ["cos(1/2)", Math.cos(Math.PI / 360), Math.cos(0.5)],
    ["log(100)", Math.log(100), 2],
    ["e^2π", Math.exp(2) * Math.PI, Math.exp(2 * Math.PI)],
    ["1e^-3", 0.001, Math.exp(-3)],
  ])("%s is refused, with a spelling for %d and one for %d", (text, ...values) => {
    let spellings = [];
    try {
      parseNumber(text);
    } catch ({ message }) {
      spellings = /is ambiguous: .* Write it like (.*)\.$/.exec(message)[1].split(" or ");
    }
    expect(spellings.map((spelling) => parseNumber(spelling))).toEqual(
      values.map((value) => expect.closeTo(value, 12)),
    );
  });

  test.each(["e^2u", "2^-0.5u"])("%s is refused, since the letter could be in the exponent", (text) =>
    expect(() => parseNumber(text, "length", { parameter: { letter: "u", value: 3 } })).toThrow(/in the exponent/),
  );

  test.each([
    ["1+abs(u)", 3.5],
    ["|u|", 2.5],
    ["2|u - 1|+1", 8],
    ["||u|-3|", 0.5],
    ["u|u|", -6.25],
    ["\\left|u\\right|", 2.5],
    ["Abs[u]", 2.5],
    ["1+|2-5|", 4],
    ["ln(-u)", Math.log(2.5)],
    ["ln|u|", Math.log(2.5)],
    ["np.log(-u)", Math.log(2.5)],
    ["log10(100) + \\log_2 8", 5],
    ["e^u", Math.exp(-2.5)],
    ["2e^{u}", 2 * Math.exp(-2.5)],
    ["exp(u)", Math.exp(-2.5)],
    ["floor(u)", -3],
    ["round(u)", -3],
    ["e^2*u + e^(2u) + u^2π", -2.5 * Math.exp(2) + Math.exp(-5) + 6.25 * Math.PI],
    ["⌈u⌉", -2],
    ["\\lfloor u \\rfloor", -3],
    ["sin^2(12u)", 0.25],
    ["sin²(12u) + \\cos^{2}(12u)", 1],
    ["cot(18u)", -1],
    ["sin(sin^-1(u/5))", -0.5],
    ["cosh(u)", Math.cosh(2.5)],
    ["max(u,1) + min(u; 0,5)", -1.5],
  ])("%s is %d at u = −2.5", (text, value) =>
    expect(parseNumber(text, "length", { parameter: { letter: "u", value: -2.5 } })).toBeCloseTo(value, 12),
  );

  test.each([
    ["1,000/3", /1,000 could be a decimal or a thousand/],
    ["1 e-3", /not a number/],
    ["max(1,2,3)", /takes two numbers/],
    ["", /missing/],
    ["1/0", /not a finite/],
    ["sqrt(-1)", /not a finite/],
    ["1 2", /"2" cannot be read. Write it like 0.5/],
    ["2 apples", /"apples" cannot be read/],
    ["1,2,3", /do not belong together/],
    ["sqrt(3", /not closed/],
    ["60°", /is an angle/],
    ["process.exit(1)", /not a number/],
    ["constructor(1)", /not a number/],
    ["'1'", /not a number/],
    ["0x10", /not a number/],
    ["sin pi/3", /use brackets/],
    ["\\cos 2\\pi/5", /Write it like \\cos\(2\\pi\/5\) or \\cos\(2\)\\pi\/5\.$/],
    ["√2π", /√\(2π\) or √\(2\)π/],
    ["2\\frac{3}{2}", /2 \+ 3\/2 or 2 \* 3\/2/],
    ["int(2.7)", /cut off the decimals/],
    ["ArcTan[1,2]", /second argument/],
    ["0.5`3", /not a number/],
    ["sin(pi^2)", /which in radians/],
    ["sin(30)*2°", /is an angle/],
    ["(".repeat(5000), /too long/],
  ])("%s is refused", (text, message) => expect(() => parseNumber(text)).toThrow(message));

  test("a unit on one term alone is refused", () =>
    expect(() => parseNumber("30 + 1 rad", "angle")).toThrow(/only one of its terms has a unit/));

  test.each(["60°30", "60°75′", "180 - pi/3", "90° - pi/3"])("the angle %s is refused", (text) =>
    expect(() => parseNumber(text, "angle")).toThrow(/not a number.*Write it like 60/),
  );
});

describe("vertices", () => {
  test.each([
    "0,3 0,0 4,0",
    "0,3;0,0;4,0",
    "0, 3  0, 0  4, 0",
    "0;3,0 0;0 4;0",
    "0,3 0,0 4,0 0,3",
    "(0, 3), (0, 0), (4, 0)",
    "(0,3)(0,0)(4,0)",
    "(0;3,0) (0;0) (4;0)",
    "[(0, 3), (0, 0), (4, 0)]",
    "tri = [\n  (0, 3),\n  (0, 0),\n  (4, 0),\n]",
    "[[0,3],[0,0],[4,0]]",
    "array([[0., 3.],\n       [0., 0.],\n       [4., 0.]], dtype=float32)",
    "Out[7]: np.array([[0, 3], [0, 0], [4, 0]])",
    "[[0. 3.]\n [0. 0.]\n [4. 0.]]",
    "[[0.e+00 3.e+00] [0.e+00 0.e+00] [4.e+00 0.e+00]]",
    "[(np.float64(0.0), np.float64(3.0)), (np.float64(0.0), np.int64(0)), (4, 0)]",
    "{{0, 3}, {0, 0}, {4, 0}}",
    "Triangle[{{0, Sqrt[9]}, {0, 0}, {4, 0}}]",
    "[0 3; 0 0; 4 0]",
    "P = [0, 3; 0, 0; 4, 0];",
    "0\t3\r\n0\t0\r\n4\t0\r\n",
    "0,0\t3,0\n0,0\t0,0\n4,0\t0,0",
    "x\ty\n0\t3\n0\t0\n4\t0",
    "y,x\n3,0\n0,0\n0,4",
    "Point\tx\ty\nB\t0\t0\nA\t0\t3\nC\t4\t0",
    "A = (0, 3) B = (0, 0) C = (4, 0)",
    "C = (4, 0)\nA = (0, 3)\nB = (0, 0)",
    "B(0|0), A(0|3,0), C(4 | 0)",
    "{'B': (0, 0), 'C': (4, 0), 'A': (0, 3)}",
    '[{"x": 0, "y": 3}, {"y": 0, "x": 0}, {"y": 0, "x": 4}]',
    "Polygon((0, 3), (0, 0), (4, 0))",
    "Triangle(Point2D(0, 3), Point2D(0, 0), Point2D(4, 0))",
    "POLYGON ((0 3, 0 0, 4 0, 0 3))",
    "POLYGON((0 3,0 0,4 0,0 3))",
    '{"type":"Polygon","coordinates":[[[0,3],[0,0],[4,0],[0,3]]]}',
    '{"type":"Feature","id":7,"bbox":[0,0,4,3],"geometry":{"type":"Polygon","coordinates":[[[0,3,0],[0,0,0],[4,0,0],[0,3,0]]]}}',
    "(0,3) -- (0,0) -- (4,0) -- cycle",
    "\\draw[line width=2pt, fill=blue!20] (0,3)--(0,0)--(4,0)--cycle;",
    "\\draw (0,0) node[left] {$B$} -- (4,0) node {$C$} -- (90:3) node[above] {$A$} -- cycle;",
    "\\coordinate (B) at (0,0);\n\\coordinate (A) at (0,3);\n\\coordinate (C) at (4,0);\n\\draw (A)--(B)--(C)--cycle;",
    "(0, sqrt(9)), (1 - 1, 0), ((6 + 2)/2, 0)",
    "0,sqrt(9) 0,0 2(1+1),0",
    "（0，3），（0，0），（4，0）",
  ])("%s", (text) => expect(noted(parseVertices, text)).toEqual([RIGHT, ""]));

  test.each([
    ["0,3,0,0,4,0", "in pairs"],
    ["x = [0, 0, 4]; y = [3, 0, 0]", "every x"],
    ["y = [3, 0, 0]; x = [0, 0, 4]", "every y, and"],
    ["[0 0 4; 3 0 0]", "every x"],
    ["P(0, 3) Q(0, 0) R(4, 0)", "P, Q, R became A, B, C in"],
    ["1 0 3\n2 0 0\n3 4 0", "only counts"],
    ["0,0,3;1,0,0;2,4,0", "only counts"],
    ["   x  y\n0  0  3\n1  0  0\n2  4  0", "only counts"],
    ["0\t3\t5\n0\t0\t5\n4\t0\t5", "z = 5"],
    ["\\begin{tikzpicture}[x=1cm,y=1cm] \\draw (0,3) -- (0,0) -- (4,0);", "were left out"],
    ["\\begin{tikzpicture}[thick, rotate=30] \\draw (0,3) -- (0,0) -- (4,0);", "were left out"],
  ])("%s, with a note", (text, note) =>
    expect(noted(parseVertices, text)).toEqual([RIGHT, expect.stringContaining(note)]),
  );

  test("a polygon's letters, and a ring that closes but for rounding", () => {
    expect(noted(parseVertices, "P(0,0) Q(4,0) R(4,3) S(0,3)")[1]).toContain("became A, B, C, D in");
    const ring = [0, 1, 2, 3, 4, 5].map((i) => [Math.cos, Math.sin].map((part) => part((2 * Math.PI * i) / 5)));
    expect(parseVertices(JSON.stringify(ring))).toEqual(ring.slice(0, 5));
    expect(solve(ring, [0, 0]).fleets[0].makespan).toBeCloseTo(3.935649, 6);
  });

  test("of two ways to cut a list, the one that makes a shape is taken", () => {
    expect(parseVertices("1,5 2,5\n3,5 0,5\n7,5 9,5").flat()).toEqual([1.5, 2.5, 3.5, 0.5, 7.5, 9.5]);
    expect(parseVertices("0,0 4,0\n4,3 0,3").flat()).toEqual([0, 0, 4, 0, 4, 3, 0, 3]);
  });

  test("signs, formulas and decimal commas stay with their numbers", () => {
    expect(readPoints("[0 -1; -1 - 1 2; 0,5 -0,5]")).toEqual([
      [0, -1],
      [-2, 2],
      [0.5, -0.5],
    ]);
    expect(readPoints("(1/2, sqrt(3)/2) (0,5; 1,5) (1,5, 2,5)")).toEqual([
      [0.5, ROOT_3 / 2],
      [0.5, 1.5],
      [1.5, 2.5],
    ]);
    for (const text of [
      "(1/2, sqrt(3)/2)",
      "P = [0.5 sqrt(3)/2]",
      "P(0,5|√3/2)",
      "{1/2, Sqrt[3]/2}",
      "x=0.5, y=sqrt(3)/2",
    ])
      expect(readPoint(text), text).toEqual([0.5, ROOT_3 / 2]);
  });

  test.each([
    ["(1,000, 0) (0, 0) (0, 700)", /1,000 could be a decimal or a thousand. Write it like 1.000 or 1000/],
    ["(0,0), (1,000,0), (0,700)", /1,000 could be a decimal or a thousand/],
    ["0,0 2,0\n3,1 2,2\n0,2 -1,1", /can be cut into numbers in two ways/],
    ["(1.200; 0) (0; 0) (0; 700,5)", /1.200 could be a decimal or a thousand/],
    ["(0, 1/2√3), (0, 0), (4, 0)", /under the bar/],
    ["(0, 4*atan(1)), (0, 0), (4, 0)", /an angle is being used as a length/],
    ["(0,0), (4,0), (3; 1)", /could be x and y, or polar/],
    ["(0,0,0), (1,0,1), (2,1,0)", /has 3/],
    ["\\draw[xscale=2] (0,3) -- (0,0) -- (4,0) -- cycle;", /may draw another shape/],
    ["0,1 1,0", /not three vertices but 2. Write it like \(0, 3\)/],
    ["(0, 3), (0, oops), (4, 0)", /"oops" is not a number/],
    ["(0, 3), (0, 0), (4, 0", /"\(4, 0" is not closed. Write it like/],
    ["(0, 3, 1), (0, 0, 1), (4, 0, 2)", /\(0, 3, 1\) has 3/],
    ["7 0 0\n3 4 0\n9 4 3\n2 0 3", /the third column/],
    ["(0,0) to[bend left] (4,0) -- (0,3)", /not straight/],
    ["(0,0) + (4,0) -- (0,3)", /"\+" is not part of any point/],
    ["2*(0, 3), (0, 0), (4, 0)", /"2" is not part of any point/],
    ["(0,0) rectangle (1,1) -- (2,0)", /"rectangle"/],
    ["angle_b\tangle_c\n60\t60\n45\t45\n30\t70", /"angle_b" is not a number/],
  ])("%s is refused", (text, message) => expect(() => parseVertices(text)).toThrow(message));
});

describe("sides and angles", () => {
  test.each([
    "5,4,3",
    "5 4 3",
    "[5, 4, 3]",
    "{5,4,3}",
    "5;4;3,0",
    "5,0 4,0 3,0",
    "5\t4\t3",
    "c(5, 4, 3)",
    "array([5., 4., 3.])",
    "c = 3, a = 5, b = 4",
    "AB=3 BC=5 AC=4",
  ])("the sides %s", (text) =>
    expect(noted((...args) => sidesOf(parseSides(...args)), text)).toEqual([
      [5, 4, 3].map((side) => expect.closeTo(side, 12)),
      "",
    ]),
  );

  const anglesIn = (text) => noted((...args) => anglesOf(parseAngles(...args)), text);
  const near = (angles, digits) => angles.map((angle) => expect.closeTo(angle, digits));

  test.each(["60,45", "75° 60° 45°", "[60 45]", "A = 75, C = 45", "α=75°; β=60°", "pi/3 rad, 0.7853981633974483 rad"])(
    "the angles %s",
    (text) => expect(anglesIn(text)).toEqual([near([75, 60, 45], 9), ""]),
  );

  test("a sum that rounding explains is rescaled, and no other", () => {
    for (const text of [
      "70.53,54.74,54.74",
      "70.5,54.7,54.7",
      "70°32′, 54°44′, 54°45′",
      "1.231 rad, 0.955 rad, 0.955 rad",
    ])
      expect(anglesIn(text), text).toEqual([near([70.53, 54.735, 54.735], 1), expect.stringContaining("rescaled")]);
    for (const text of ["70.53,54.74,54.75", "60,60,61", "90,45.0,45.2"])
      expect(() => parseAngles(text)).toThrow(/not 180°/);
  });

  test("what looks like radians needs its unit", () => {
    expect(() => parseAngles("1.047,0.785")).toThrow("Write 1.047°, 0.785° or 1.047 rad, 0.785 rad.");
    expect(anglesIn("1.047°, 0.785°")).toEqual([near([178.168, 1.047, 0.785], 9), ""]);
    expect(() => parseAngles("1.309,1.047,0.785")).toThrow(/look like radians/);
    for (const text of ["1,2", "0.5,0.5", "0.01,0.02"]) expect(anglesIn(text)[0][0]).toBeGreaterThan(176);
  });

  test("1,200 in a list is refused, unless another number shows the decimal mark", () => {
    for (const text of ["900 900 1,200", "900; 900,5; 1.200", "1.5 1,5 1,200"])
      expect(() => parseSides(text), text).toThrow(/could be a decimal or a thousand/);
    for (const text of ["0,900 0,900 1,200", "0,9; 0,9; 1,200", "0.9 0.9 1.200"])
      expect(parseSides(text), text).toEqual(parseSides("0.9 0.9 1.2"));
    expect(parseSides("300,400,500")).toEqual(parseSides("300 400 500"));
    expect(parseSides("5|sqrt(16)|3")).toEqual(parseSides("5 4 3"));
  });
});

test("a start that rounding has put outside moves onto the vertex or the edge", () => {
  const triangle = parseSides("10,14,13");
  for (const text of ["(3.65, 12.477079)", "3.65,12.48"])
    expect(noted(parseStart, triangle, text)).toEqual([
      { start: triangle[0], startName: null },
      expect.stringContaining("vertex A"),
    ]);
  const [{ start }, note] = noted(parseStart, RIGHT, "2.6667,1");
  expect([3 * start[0] + 4 * start[1], start[1], note]).toEqual([
    expect.closeTo(12, 12),
    expect.closeTo(1, 4),
    expect.stringContaining("boundary"),
  ]);
  expect(() => parseStart(RIGHT, "2.68,1")).toThrow(/outside the triangle/);
});

test("any text gives a value, or an error of one line that names the cause", () => {
  const scraps = [
    ..."0123.,,;|+-*/^()[]{}\"'\\:=\n\t  °√π½³xyAB",
    "sqrt",
    "sin",
    "atan",
    "\\frac",
    "rad",
    "1e308",
    "np.",
    "--",
    "(0, 3)",
    "4,0",
    "\ud800",
  ];
  const texts = fc.oneof(
    fc.array(fc.constantFrom(...scraps), { maxLength: 14 }).map((parts) => parts.join("")),
    fc.string({ unit: "binary" }),
  );
  const long = ["(", "1,", "1 ", "-", "[1,2],", "√", "1\t1\n", "a."].flatMap((scrap) =>
    [150, 3000, 50_000].map((n) => [scrap.repeat(n)]),
  );
  const readers = [parseNumber, (text) => parseNumber(text, "angle"), readPoint, readPoints, parseSides, parseAngles];
  const outcomes = new Set();
  fc.assert(
    fc.property(texts, (text) => {
      for (const [i, read] of readers.entries()) {
        try {
          if (![read(text)].flat(2).every(Number.isFinite)) return false;
          outcomes.add(`${i} read`);
        } catch (error) {
          if (!(error instanceof InputError) || !/^[^\n]{15,}\.$/.test(error.message)) throw error;
          outcomes.add(`${i} refused`);
        }
      }
      return true;
    }),
    { numRuns: 8000, examples: [...long, ["3 4 5"]] },
  );
  expect(outcomes.size).toBe(2 * readers.length);
});
