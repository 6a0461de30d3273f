// The bridge when the app is served in a browser. Addresses are relative, so they carry the run's secret path.
import { signal } from "@preact/signals";
import type { Bridge } from "../../shared/api/contract.ts";
import type { Reply } from "../../shared/api/reply.ts";
import { pack, unpack, WIRE_TYPE } from "../../shared/api/wire.ts";
import { download } from "./download.ts";

export const HOST_GONE = "Trivisit is no longer running behind this page.";
export const hostGone = signal(false);

async function post(path: string, body: unknown): Promise<Response> {
  const response = await fetch(path, {
    method: "POST",
    headers: { "Content-Type": WIRE_TYPE },
    body: pack(body),
    // This one request is sent as the page goes away.
    keepalive: path === "api/closeWindow",
  }).catch(() => null);
  // A new run on the same port has a new secret, and refuses the old one.
  hostGone.value = !response || response.status === 403;
  if (!response || hostGone.peek()) throw new Error(HOST_GONE);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

const replyIn = async <T>(response: Response): Promise<Reply<T>> =>
  unpack(new Uint8Array(await response.arrayBuffer())) as Reply<T>;

export const httpBridge: Bridge = {
  call: async (method, params) => replyIn(await post(`api/${method}`, params)),

  async save(request) {
    const response = await post("save", request);
    if (response.headers.get("Content-Type") === WIRE_TYPE) return replyIn(response);
    download(await response.blob(), request.fileName);
    return { ok: true, value: { id: 0, name: request.fileName } };
  },

  onCommand() {
    // A browser has no native menus to hear from.
  },
};
