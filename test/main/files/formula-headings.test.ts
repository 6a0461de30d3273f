import { expect, test } from "vitest";
import { comparisonTex } from "../../../main/files/latex/comparison-table.ts";
import { comparisonOf } from "../../../shared/documents/comparison.ts";

test("a formula's heading in LaTeX has subscripts, a minus sign and a dot", () => {
  const table = { quantities: ["(R1 - R2)/R3", "2*R3", "sin A"], rows: [], scaleNote: "" };
  const tex = comparisonTex(comparisonOf([]), table);
  for (const heading of ["($R_1$ $-$ $R_2$)/$R_3$", "2$\\cdot$$R_3$", "sin A"]) expect(tex).toContain(heading);
});
