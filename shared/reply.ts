import { InputError, messageOf } from "./errors.ts";

/** Errors cross a thread or a transport as data. `input` marks those that the caller can mend. */
export type Reply<T = unknown> = { ok: true; value: T } | { ok: false; message: string; input: boolean };

export async function replyTo<T>(work: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, message: messageOf(error), input: error instanceof InputError };
  }
}

export function unwrap<T>(reply: Reply<T>): T {
  if (reply.ok) return reply.value;
  throw reply.input ? new InputError(reply.message) : new Error(reply.message);
}
