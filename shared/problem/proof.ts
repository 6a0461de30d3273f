// A certificate as the app and the command use it: what it proves, and its cells as polygons.
import { type Bounds, boundsOf, grow, heightOf, overlap, widthOf } from "../geometry/box.ts";
import { cross, lerp, type Point, sub } from "../geometry/point.ts";
import { edgeAt, meanOf, type Polygon, signedArea, windingOf } from "../geometry/polygon.ts";
import type { Segment } from "../geometry/segment.ts";
import { least } from "../geometry/sequence.ts";
import { formatPointIn } from "../notation/format.ts";
import type { Certificate, CertificateNode, Verdict } from "../verify.ts";
import type { Ratio } from "./quantities.ts";

/** A certificate that Trivisit has made. A checker ignores the fields that the format does not name. */
export interface Certified extends Certificate {
  /** Why the enclosure is wider than was asked for. */
  limit?: "work" | "rounding";
  /** For a very small shape: the power of ten by which the printed one is larger. */
  magnified?: string;
}

export const LIMIT_REASONS = {
  work: "a narrower proof would pass the work limit",
  rounding: "rounding allows no narrower proof for this shape",
};

/** The start of a reason that is about one cell: its half of the certificate, and the part that leads to it at each cut. */
const CELL_PATH = /^(?:Cell )?(atStart|everywhere)((?:\.[01])*)/;

/** Why a well-formed certificate fails, with the checker's name for a cell turned into a place in the shape. */
function failureOf({ shape: vertices, ratio, lower, upper, everywhere }: Certificate, reason: string): string {
  const [, half, path] = CELL_PATH.exec(reason) ?? [];
  if (!half) return reason;
  const cause = "The bound is false, or its proof has been changed or made wrongly.";
  if (half === "atStart")
    return `Its lower bound fails: it does not show that ${ratio} is at least ${lower} from its start. ${cause}`;
  const shape = vertices.map(pointOf);
  let cell: ProofCell = { node: everywhere!, corners: shape };
  for (const part of path!.split(".").slice(1)) cell = split(cell)!.cells[Number(part)]!;
  const place = path ? `, such as ${formatPointIn(shape, meanOf(cell.corners))}` : "";
  return `Its upper bound fails: it does not show that ${ratio} is at most ${upper} from every start${place}. ${cause}`;
}

/** What the checker made of one file. */
export interface CheckedFile {
  file: string;
  verdict: Verdict;
  /** The verdict in plain words, with the file's name. */
  text: string;
  proof?: Proof;
}

/** `content` is the file's JSON, if it could be read. */
export function checkedFile(file: string, verdict: Verdict, content?: unknown): CheckedFile {
  const certificate = content as Certificate;
  if (verdict.valid)
    return { file, verdict, text: `${file}: Proved. ${verdict.claim}`, proof: proofOf(certificate, verdict.claim) };
  const { reason, malformed } = verdict;
  const why = malformed
    ? `is no certificate. ${reason.replace(CELL_PATH, "Under “$1”")}`
    : `proves nothing. ${failureOf(certificate, reason)}`;
  return { file, verdict, text: `${file} ${why}` };
}

/** A certificate that has been verified. */
export interface Proof {
  /** Its vertices and start, as doubles. */
  shape: Polygon;
  start: Point;
  ratio: Ratio;
  lower: string;
  upper?: string;
  claim: string;
  limit?: Certified["limit"];
  /** The certificate's JSON. */
  text: string;
}

/**
 * The digits of whatever is marked as proved, which are the certificate's own. For a search's entry it is the one bound that
 * its `goal` needs, if the proof has that; otherwise it is the whole enclosure.
 */
export function provedText({ lower, upper }: Proof, goal?: "max" | "min"): string | undefined {
  if (goal) return goal === "max" ? lower : upper;
  return upper ? `${lower} to ${upper}` : `at least ${lower}`;
}

export const pointOf = ([x, y]: readonly string[]): Point => [Number(x), Number(y)];

export const proofOf = (certificate: Certificate, claim: string): Proof => ({
  shape: certificate.shape.map(pointOf),
  start: pointOf(certificate.start),
  ratio: certificate.ratio as Ratio,
  lower: certificate.lower,
  upper: certificate.upper,
  claim,
  text: `${JSON.stringify(certificate)}\n`,
});

type Cut = NonNullable<CertificateNode["cut"]>;

/** The two parts that a cut from `p` to `q` makes of a cell's corners. */
export const partsOf = <T>(corners: readonly T[], { from: [i], to: [j] }: Cut, p: T, q: T): [T[], T[]] => [
  [p, ...corners.slice(i + 1, j + 1), q],
  [q, ...corners.slice(j + 1), ...corners.slice(0, i + 1), p],
];

export interface ProofCell {
  node: CertificateNode;
  corners: Polygon;
}

function split({ node: { cut, parts }, corners }: ProofCell): { chord: Segment; cells: ProofCell[] } | null {
  if (!cut || !parts) return null;
  const [p, q] = [cut.from, cut.to].map(([side, fraction]) => lerp(...edgeAt(corners, side), Number(fraction))) as [
    Point,
    Point,
  ];
  return { chord: [p, q], cells: partsOf(corners, cut, p, q).map((part, i) => ({ node: parts[i]!, corners: part })) };
}

export const MOST_CUTS_DRAWN = 2000;
/** A cell that is smaller than this fraction of the view is drawn whole. */
const SMALLEST_DRAWN = 0.002;

/** The cuts that can be seen in or near a view, coarsest first. */
export function cutsIn(root: ProofCell, view: Bounds): Segment[] {
  const size = Math.max(widthOf(view), heightOf(view));
  const [cells, cuts]: [ProofCell[], Segment[]] = [[root], []];
  for (const cell of cells) {
    const box = boundsOf(cell.corners);
    const shows = overlap(box, grow(view, size)) && Math.max(widthOf(box), heightOf(box)) > SMALLEST_DRAWN * size;
    const parts = shows && split(cell);
    if (!parts) continue;
    if (cuts.push(parts.chord) === MOST_CUTS_DRAWN) break;
    cells.push(...parts.cells);
  }
  return cuts;
}

/** The cells that hold a point of the shape, from the whole shape down to a closed one. */
export function cellsAt(root: ProofCell, point: Point): ProofCell[] {
  const [chain, winding] = [[root], windingOf(root.corners)];
  for (let parts = split(root); parts; parts = split(chain.at(-1)!)) {
    const [p, q] = parts.chord;
    // In an anticlockwise shape the first part lies to the right of the chord. A chord of no length leaves one part whole.
    const side = winding * cross(sub(q, p), sub(point, p));
    const larger = least(parts.cells, ({ corners }) => -Math.abs(signedArea(corners)));
    chain.push(side === 0 ? larger : parts.cells[side < 0 ? 0 : 1]!);
  }
  return chain;
}
