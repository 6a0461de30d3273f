// Whether a line such as "#old,5,5,6" or "//old,5,5,6" is a comment, or a row whose name begins with that sign.
import { quote } from "../../../shared/errors.ts";
import { OpenQuestion } from "../question.ts";
import type { TableLine } from "./lines.ts";

/** The error for a table with such a line among rows that begin otherwise. */
export function hashQuestion({ number, source, cells }: TableLine): OpenQuestion {
  const fault = `Line ${number}, ${quote(source.trim() || cells.join(", "))}, could be a comment or a row`;
  return new OpenQuestion(`${fault}. Say which such lines are (--hash comment or row).`, {
    option: "hash",
    text: `${fault}. What are such lines?`,
    choices: [
      { value: "comment", label: "Comments", example: "Leave them out" },
      { value: "row", label: "Rows", example: "Read them like the others" },
    ],
  });
}
