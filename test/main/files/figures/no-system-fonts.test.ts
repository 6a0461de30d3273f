import { expect, onTestFinished, test, vi } from "vitest";
import { printable } from "../../../../main/files/fonts/fonts.ts";
import { spansOf } from "../../../../shared/notation/titles.ts";
import { scratch } from "../../../support/processes.ts";

test("with no system font, numerals and small letters are made of plain ones, and other scripts are refused", () => {
  // Windows' folders of fonts are named by variables, so they can be empty ones.
  const { platform } = process;
  vi.stubEnv("WINDIR", scratch()).stubEnv("LOCALAPPDATA", scratch());
  Object.defineProperty(process, "platform", { value: "win32" });
  onTestFinished(() => {
    Object.defineProperty(process, "platform", { value: platform });
    vi.unstubAllEnvs();
  });
  expect(spansOf(printable("non‑obtuse ‖∕† Ⅱ aₙ", "bold"))).toEqual([
    { text: "non‑obtuse ‖∕† II a" },
    { text: "n", index: "sub" },
  ]);
  expect(() => printable("ქართ ก", "text")).toThrow(/ქ \(U\+10E5\).*ก \(U\+0E01\)/);
});
