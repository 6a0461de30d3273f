// Tables for a terminal.

/** Users' text must not steer the terminal. */
export const plain = (text: string): string => text.replace(/\p{Cc}+/gu, " ");

/** Columns padded to their widest cell, or to `least` if that is wider, so that pages of one table line up. */
export function columns(rows: string[][], least: number[] = []): string {
  const widths =
    rows[0]?.map((_, i) => rows.reduce((widest, row) => Math.max(widest, row[i]?.length ?? 0), least[i] ?? 0)) ?? [];
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, i) => plain(cell).padEnd(widths[i]!))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
