// What a launch of the app asks for, and its command line.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { app } from "electron";
import { chosenLibrary } from "../store/location.ts";

/** With no library, any that is open will do. */
export interface Launch {
  db?: string;
  files?: string[];
}

/** Linux desktops pass files as addresses. */
const pathOf = (word: string): string => (word.startsWith("file://") ? fileURLToPath(word) : resolve(word));

/** `[--db FILE] [FILE…]`, among Chromium's own switches and, when not packaged, after the app's folder. */
export function ownArguments(): Launch {
  const words = process.argv.slice(1).flatMap((word) => (word.startsWith("--db=") ? ["--db", word.slice(5)] : word));
  const plain = words.filter(
    (word, i) => !word.startsWith("-") && !["--db", "-r", "--require"].includes(words[i - 1]!),
  );
  const db = chosenLibrary(words.includes("--db") ? words[words.indexOf("--db") + 1] : undefined);
  return { db, files: plain.slice(process.defaultApp ? 1 : 0).map(pathOf) };
}

/** The arguments with which this program would make that launch. */
export const argumentsFor = ({ db, files = [] }: Launch): string[] => [
  ...(process.defaultApp ? [app.getAppPath()] : []),
  ...process.argv.slice(1).filter((word) => word.startsWith("--") && !/^--(db|require)\b/.test(word)),
  `--db=${db}`,
  ...files,
];
