import { ConflictError, InputError, messageOf } from "../errors.ts";

/** Errors cross a thread or a transport as data. `input` marks those that the caller can mend, and `code` is Node's or SQLite's. */
export type Reply<T = unknown> =
  { ok: true; value: T } | { ok: false; message: string; input: boolean; conflict?: string; code?: string };

export async function replyTo<T>(work: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    const conflict = error instanceof ConflictError ? { conflict: error.revision } : {};
    const { code } = (error ?? {}) as { code?: string };
    return { ok: false, message: messageOf(error), input: error instanceof InputError, code, ...conflict };
  }
}

export function unwrap<T>(reply: Reply<T>): T {
  if (reply.ok) return reply.value;
  if (reply.conflict) throw new ConflictError(reply.message, reply.conflict);
  throw reply.input ? new InputError(reply.message) : Object.assign(new Error(reply.message), { code: reply.code });
}
