import type {
  Bridge,
  ExportContent,
  LongMethod,
  Method,
  Params,
  Result,
  SavedFile,
} from "../../shared/api/contract.ts";
import { type Reply, unwrap } from "../../shared/api/reply.ts";
import { unpack } from "../../shared/api/wire.ts";
import { FILE_LIMITS, tooLarge, UPLOAD_CHUNK } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { fileNameFor } from "./download.ts";
import { httpBridge } from "./http-bridge.ts";
import { poll } from "./polling.ts";

export const bridge: Bridge = (window as { trivisit?: Bridge }).trivisit ?? httpBridge;

export async function call<M extends Method>(method: M, params: Params<M>): Promise<Result<M>> {
  const reply = await bridge.call(method, params);
  return unwrap(reply instanceof Uint8Array ? (unpack(reply) as Reply) : reply) as Result<M>;
}

type OnProgress = (fraction: number | null) => void;

/** Runs a request that may take long, under the name that `work` is given. `signal` cancels it in the main process. */
export async function watched<T>(
  signal: AbortSignal | undefined,
  work: (operation: string) => Promise<T>,
  onProgress?: OnProgress,
): Promise<T> {
  // The name is not made by `randomUUID`, which an exported page does not have on a site without HTTPS.
  const operation = String(Math.random());
  let isOver = false;
  const stopPolling =
    onProgress && poll(() => call("operationProgress", { operation }).then((now) => isOver || onProgress(now)));
  const cancel = (): unknown => call("cancelOperation", { operation }).catch(() => null);
  signal?.addEventListener("abort", cancel);
  try {
    return await work(operation);
  } finally {
    isOver = true;
    stopPolling?.();
    signal?.removeEventListener("abort", cancel);
  }
}

export const callUntil = <M extends LongMethod>(
  signal: AbortSignal | undefined,
  method: M,
  params: Params<M>,
  onProgress?: OnProgress,
): Promise<Result<M>> => watched(signal, (operation) => call(method, { ...params, operation }), onProgress);

/** Hands a file to the main process in pieces, and returns its id there. */
export async function upload(blob: Blob): Promise<string> {
  if (blob.size > FILE_LIMITS.archiveBytes) throw new InputError(tooLarge(FILE_LIMITS.archiveBytes, "any file"));
  let id: string | null = null;
  for (let from = 0; id === null || from < blob.size; from += UPLOAD_CHUNK) {
    id = await call("upload", { id, bytes: new Uint8Array(await blob.slice(from, from + UPLOAD_CHUNK).arrayBuffer()) });
  }
  return id;
}

/** Asks where to save, and writes the file. False if the user cancels. */
export async function saveFile(
  name: string,
  extension: string,
  content: ExportContent | Blob,
  operation?: string,
): Promise<SavedFile | false> {
  if (content instanceof Blob) {
    const id = await upload(content);
    return saveFile(name, extension, { kind: "upload", id }).finally(() => call("discardUpload", { id }));
  }
  return unwrap(await bridge.save({ fileName: fileNameFor(name, extension), content, operation }));
}
