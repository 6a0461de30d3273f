// What a launch of the app asks for, and its command line.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { app } from "electron";
import { chosenLibrary } from "../store/location.ts";

/** What a launch asks for. Without `db`, any library that is already open will do. */
export interface Launch {
  db?: string;
  files?: string[];
}

/** Linux desktops pass files as addresses. */
const pathOf = (word: string): string => (word.startsWith("file://") ? fileURLToPath(word) : resolve(word));

function wordsGiven(): { words: string[]; plain: string[] } {
  const words = process.argv.slice(1).flatMap((word) => (word.startsWith("--db=") ? ["--db", word.slice(5)] : word));
  const plain = words.filter(
    (word, i) => !word.startsWith("-") && !["--db", "-r", "--require"].includes(words[i - 1]!),
  );
  return { words, plain: plain.slice(process.defaultApp ? 1 : 0) };
}

/** `[--db FILE] [FILE…]`, among Chromium's own switches and, when not packaged, after the app's folder. */
export function ownArguments(): Launch {
  const { words, plain } = wordsGiven();
  const db = chosenLibrary(words.includes("--db") ? words[words.indexOf("--db") + 1] : undefined);
  return { db, files: plain.map(pathOf) };
}

const COMMAND_FLAGS = ["--help", "-h", "--version", "-V", "--browser"];

/** The words of a command, if that is what the packaged app has been given. A command's name is a bare word, which no system passes for a file. */
export function commandGiven(): string[] | null {
  const { words, plain } = wordsGiven();
  const isCommand = /^[a-z]+$/.test(plain[0] ?? "") || words.some((word) => COMMAND_FLAGS.includes(word));
  if (!isCommand || process.defaultApp) return null;
  // The scripts in installer/ add words for Electron. On Windows it refuses to start after a word such as worst:R1/R3 without "--".
  return process.argv.slice(process.argv[1] === "--" ? 2 : 1).filter((word) => !word.startsWith("--log-level="));
}

/** The arguments with which this program would make that launch. */
export const argumentsFor = ({ db, files = [] }: Launch): string[] => [
  ...(process.defaultApp ? [app.getAppPath()] : []),
  ...process.argv.slice(1).filter((word) => word.startsWith("--") && !/^--(db|require)\b/.test(word)),
  `--db=${db}`,
  ...files,
];
