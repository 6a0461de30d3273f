import { expect, test } from "vitest";
import { bandsOf } from "../../../../main/files/figures/bands.ts";

test("bands end where a map's values do, and fill a gap only at its rim", () => {
  const size = 40;
  const square = [
    [0, 0],
    [size, 0],
    [size, size],
    [0, size],
  ];
  // The first column and the right half have no values.
  const values = Float32Array.from({ length: size ** 2 }, (_, k) => (k % size > 0 && k % size < 20 ? 0.5 : Number.NaN));
  const corners = [square[0], square[1], square[3]];
  const [{ rings }] = bandsOf({ kind: "raster", values, width: size, height: size, corners, clip: square });
  const xs = rings
    .flat()
    .filter(([, y]) => y > 5 && y < 35)
    .map(([x]) => x);
  // A band ends at the centre of the last cell that has a value.
  expect([Math.min(...xs), Math.max(...xs)]).toEqual([0, 19.5]);
});
