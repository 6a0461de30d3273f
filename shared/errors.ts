/**
 * Something that the caller gave is wrong. The message says what, in words fit to show.
 *
 * @example
 * new InputError("No such ratio.") instanceof Error; // → true
 */
export class InputError extends Error {
  override name = "InputError";
}

/** A save would replace a revision that the user has not seen. */
export class ConflictError extends InputError {
  readonly revision: string;

  constructor(message: string, revision: string) {
    super(message);
    this.revision = revision;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Users' text inside a one-line message. */
export function quote(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, " ");
  return `"${line.length > 60 ? `${line.slice(0, 57)}…` : line}"`;
}

export function requireOneOf<T extends string | number>(value: unknown, allowed: readonly T[], what: string): T {
  if (allowed.includes(value as T)) return value as T;
  throw new InputError(`Unknown ${what} ${quote(String(value))}; use one of ${allowed.join(", ")}.`);
}

export function requireWholeNumber(value: unknown, least: number, most: number, what: string): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InputError(`${what} must be a whole number from ${least} to ${most}, not ${String(value)}.`);
}

/** The message of the error that ends cancelled work. */
export const CANCELLED = "Cancelled. Nothing has been changed.";

/** The words in the message of any error that comes from another program's lock on the library. */
export const LOCKED = "is locked by another program";
