import { once } from "node:events";
import { isatty } from "node:tty";
import { plain } from "../files/tables/aligned.ts";

/** One line on stderr. */
export function tell(message: string): void {
  progress("");
  process.stderr.write(`trivisit: ${plain(message).trim()}\n`);
}

/** A line that overwrites itself, on a terminal only. An empty one clears it. */
export function progress(line: string): void {
  if (isatty(2)) process.stderr.write(`\r\x1b[K${line}`);
}

export async function print(chunks: string | Iterable<string | Uint8Array>): Promise<void> {
  progress("");
  for (const chunk of typeof chunks === "string" ? [chunks] : chunks)
    if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
}

export const printJson = (value: unknown): Promise<void> => print(`${JSON.stringify(value, null, 2)}\n`);
