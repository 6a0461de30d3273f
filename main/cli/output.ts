import { once } from "node:events";

/** Users' text must not steer the terminal. */
const plain = (text: string): string => text.replace(/\p{Cc}+/gu, " ");

/** One line on stderr. */
export function tell(message: string): void {
  progress("");
  process.stderr.write(`trivisit: ${plain(message).trim()}\n`);
}

/** A line that overwrites itself, on a terminal only. An empty one clears it. */
export function progress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
}

export async function print(chunks: string | Iterable<string>): Promise<void> {
  progress("");
  for (const chunk of typeof chunks === "string" ? [chunks] : chunks)
    if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
}

export const printJson = (value: unknown): Promise<void> => print(`${JSON.stringify(value, null, 2)}\n`);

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

export function* inPages<T>(items: readonly T[]): Generator<T[]> {
  for (let i = 0; i < items.length; i += 500) yield items.slice(i, i + 500);
}

export function* mapped<T, U>(items: Iterable<T>, change: (item: T) => U): Generator<U> {
  for (const item of items) yield change(item);
}
