// Says in a sentence what a schema found wrong with a field, which is named as the user's file names it.
import type { z } from "zod";
import { quote } from "../errors.ts";
import { withPublicShape } from "../problem/public-names.ts";

const TYPES: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "an object",
};

function described(value: unknown): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function bound(origin: string, words: string, limit: number | bigint): string {
  const unit = origin === "string" ? "character" : origin === "array" ? "item" : null;
  return unit ? `must have ${words} ${limit} ${unit}${limit === 1 ? "" : "s"}` : `must be ${words} ${limit}`;
}

const oneOf = (values: readonly unknown[], input: unknown): string =>
  `must be one of ${values.slice(0, 12).map(String).join(", ")}${values.length > 12 ? " and so on" : ""}, not ${described(input)}`;

/** In place of zod's own messages. Each begins with "must", so that it can follow the field's name. */
export function requirementOf(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case "invalid_type":
      return `must be ${TYPES[issue.expected] ?? issue.expected}, not ${described(issue.input)}`;
    case "too_big":
      return bound(issue.origin, issue.inclusive === false ? "less than" : "at most", issue.maximum);
    case "too_small":
      return bound(issue.origin, issue.inclusive === false ? "more than" : "at least", issue.minimum);
    case "invalid_value":
      return oneOf(issue.values, issue.input);
    default:
      return issue.code === "invalid_format" && issue.format === "datetime"
        ? "must be a time such as 2024-05-17T09:30:00Z"
        : `must have another value than ${described(issue.input)}`;
  }
}

/** A path as JavaScript writes it, such as cases[1].triangle[0], and what is there. */
function follow(root: unknown, path: readonly PropertyKey[]): { place: string; found: unknown } {
  let [place, found] = ["", root];
  for (const key of path) {
    const parent = found as Record<PropertyKey, unknown> | null;
    found = parent?.[key];
    // A search's best shape is the one that files call "shape".
    const isRenamed = key === "shape" && Array.isArray(found) && !place.endsWith("best");
    const [name] = isRenamed ? Object.keys(withPublicShape({ shape: found as [] })) : [String(key)];
    place += typeof key === "number" ? `[${key}]` : `${place && "."}${name}`;
  }
  return { place, found };
}

/** `what` names the `value` that has the issue. */
export function sentenceFor({ path, message }: z.core.$ZodIssue, value: unknown, what: string): string {
  const { place, found } = follow(value, path);
  if (found === undefined && typeof path.at(-1) === "string") return `${what} lacks the field “${place}”.`;
  const ended = /[.?]$/.test(message) ? message : `${message}.`;
  if (!message.startsWith("must ")) return `${what}${place && `, in “${place}”`}: ${ended}`;
  return place ? `${what}: “${place}” ${ended}` : `${what} ${ended}`;
}
