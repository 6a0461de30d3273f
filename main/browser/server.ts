// The same service and renderer over loopback HTTP. Everything lives under a secret path that is new for each run.
import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { rm } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { SAVE_REQUEST } from "../../shared/api/contract.ts";
import { type Reply, replyTo } from "../../shared/api/reply.ts";
import { pack, unpack, WIRE_TYPE } from "../../shared/api/wire.ts";
import { check } from "../../shared/documents/schema.ts";
import { REQUEST_BYTES } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { temporaryFolder } from "../files/temporary.ts";
import { assetsIn, SECURITY_HEADERS } from "../hosting/assets.ts";
import type { Service } from "../service/service.ts";

class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** The part of the path after the token, if the request may be answered. */
function admit({ headers, url = "" }: IncomingMessage, port: number, token: string): string {
  if (headers.host !== `127.0.0.1:${port}` && headers.host !== `localhost:${port}`)
    throw new Refusal(403, "Foreign Host.");
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`)
    throw new Refusal(403, "Foreign Origin.");
  const prefix = Buffer.from(`/${token}/`);
  const given = Buffer.from(url).subarray(0, prefix.length);
  if (given.length !== prefix.length || !timingSafeEqual(given, prefix))
    throw new Refusal(403, "Open the whole address that Trivisit printed when it started.");
  return url.slice(prefix.length).split("?")[0]!;
}

async function bodyOf(request: IncomingMessage): Promise<unknown> {
  const tooLarge = new Refusal(413, "The request is too large.");
  if (Number(request.headers["content-length"]) > REQUEST_BYTES) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > REQUEST_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  try {
    return unpack(Buffer.concat(chunks));
  } catch {
    throw new Refusal(400, "The request is not valid MessagePack.");
  }
}

function answer(response: ServerResponse, reply: Reply): void {
  response.writeHead(200, { ...SECURITY_HEADERS, "Content-Type": WIRE_TYPE }).end(pack(reply));
}

/** The file is finished before its first byte is sent, so that a failure is an error and not half a download. */
async function download(service: Service, body: unknown, response: ServerResponse): Promise<void> {
  const made = await replyTo(() => temporaryFolder());
  if (!made.ok) return answer(response, made);
  const folder = made.value;
  try {
    const file = join(folder, "download");
    const reply = await replyTo(() => {
      const { content, operation } = check(SAVE_REQUEST, body, "Invalid save request");
      return service.operations.run(operation, (running) => service.exportTo(file, content, running));
    });
    if (!reply.ok) return answer(response, reply);
    await pipeline(
      createReadStream(file),
      response.writeHead(200, { ...SECURITY_HEADERS, "Content-Type": "application/octet-stream" }),
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function serve(
  service: Service,
  rendererFolder: string,
  wantedPort: number,
): Promise<{ url: string; close: () => void }> {
  const token = randomBytes(24).toString("base64url");
  const asset = assetsIn(rendererFolder);
  const port = (): number => (server.address() as AddressInfo).port;

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = admit(request, port(), token);
    if (request.method === "POST" && path.startsWith("api/"))
      return answer(response, await service.call(path.slice(4), await bodyOf(request)));
    if (request.method === "POST" && path === "save") return download(service, await bodyOf(request), response);
    const found = request.method === "GET" && asset(path);
    if (!found) throw new Refusal(404, "Not found.");
    response.writeHead(200, found.headers).end(found.bytes);
  }

  const server = createServer((request, response) => {
    route(request, response).catch((error) => {
      if (response.headersSent) return response.destroy();
      const { status, message } = error instanceof Refusal ? error : new Refusal(500, "The request failed.");
      return response
        .writeHead(status, { ...SECURITY_HEADERS, "Content-Type": "text/plain", Connection: "close" })
        .end(message);
    });
  });
  await once(server.listen(wantedPort, "127.0.0.1"), "listening").catch((error) => {
    throw new InputError(
      `Port ${wantedPort} ${error.code === "EADDRINUSE" ? "is in use" : `cannot be used (${error.code})`}; choose another with --port.`,
    );
  });
  return { url: `http://127.0.0.1:${port()}/${token}/`, close: () => server.close().closeAllConnections() };
}
