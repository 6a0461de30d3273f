// Every request here goes to the host that this test starts.
import { once } from "node:events";
import { request } from "node:http";
import { afterAll, expect, test } from "vitest";
import { pack, unpack } from "../../../shared/api/wire.ts";
import { REQUEST_BYTES } from "../../../shared/documents/transfer.ts";
import { end, scratchLibrary, startHost, trivisit } from "../../support/processes.ts";
import { content, EVERY_SESSION, post } from "../../support/service.ts";

const { url, child } = await startHost(scratchLibrary());
const { hostname, port, pathname: base } = new URL(url);
afterAll(() => end(child));

/** Unlike fetch, this sends the path and the headers just as they are given. */
async function statusOf(path, headers = {}, body = undefined) {
  const sent = request({ hostname, port, path, headers, method: body ? "POST" : "GET" }).end(body);
  const [response] = await once(sent, "response");
  sent.destroy();
  return response.statusCode;
}

test("it serves the app on loopback under a secret that is new each run, with a strict policy", async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
  const policy = (await fetch(url)).headers.get("content-security-policy");
  expect(policy).toContain("default-src 'none'; script-src 'self';");
  expect(policy).not.toContain("unsafe");
  const other = await startHost(scratchLibrary());
  await end(other.child);
  expect(new URL(other.url).pathname).not.toBe(base);
  expect(trivisit(["--browser", "--no-open", "--port", port])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/is in use/),
  });
});

test("a missing or wrong token, and a foreign Origin or Host, are refused", async () => {
  const body = pack({});
  expect(await statusOf(`${base}api/startUp`, { origin: `http://127.0.0.1:${port}` }, body)).toBe(200);
  for (const path of ["/", "/index.html", "/api/startUp", `/${"x".repeat(32)}/`, base.slice(0, -2)])
    expect(await statusOf(path, {}, body), path).toBe(403);
  for (const origin of ["https://example.com", "null", `http://127.0.0.1:${Number(port) + 1}`])
    expect(await statusOf(`${base}api/startUp`, { origin }, body), origin).toBe(403);
  for (const host of ["example.com", `example.com:${port}`, "127.0.0.1"])
    expect(await statusOf(base, { host }), host).toBe(403);
});

test("a path outside the app is refused", async () => {
  expect(await statusOf(`${base}icon.svg`)).toBe(200);
  for (const path of [
    "../index.js",
    "..%2findex.js",
    "%2e%2e/index.js",
    "..\\index.js",
    "/../../package.json",
    "index.html%00.js",
  ]) {
    expect(await statusOf(base + path), path).toBe(404);
  }
});

test("malformed and oversized requests are refused, and the host lives on", async () => {
  expect(await statusOf(`${base}api/solve`, {}, Buffer.from([0xc1]))).toBe(400);
  expect(await statusOf(`${base}api/solve`, { "content-length": REQUEST_BYTES + 1 }, "x")).toBe(413);
  expect(await statusOf(`${base}api/solve`, { "transfer-encoding": "chunked" }, Buffer.alloc(REQUEST_BYTES + 1))).toBe(
    413,
  );
  const { shape: triangle } = content();
  const refusals = [
    ["constructor", {}, /no such request/],
    ["solve", null, /Invalid solve request/],
    ["startUp", null, /Invalid startUp request/],
    ["solve", { shape: triangle, start: [Number.NaN, 0] }, /“start\[0\]” must be a number/],
    [
      "heat",
      { shape: triangle, quantity: "R1", bounds: { minX: 0, minY: 0, maxX: 1, maxY: 1 }, width: 1e6, height: 1e6 },
      /“width” must be at most/,
    ],
    ["saveSession", { id: null, content: content({ name: "x".repeat(1001) }) }, /at most 1000 characters/],
    ["saveSession", { id: null, content: content({ start: [9, 9] }) }, /outside the triangle/],
    ["remove", { kind: "sessions; DROP TABLE sessions", ids: [] }, /Unknown kind/],
    ["remove", { kind: "sessions", ids: Array(100_001).fill(0) }, /at most 100000/],
    ["listSessions", { ...EVERY_SESSION, sort: "1; --" }, /“sort” must/],
    ["previewImport", { upload: "../package.json", options: {} }, /no such upload/],
    ["upload", { id: "../x", bytes: new Uint8Array(1) }, /no such upload/],
  ];
  for (const [method, params, message] of refusals)
    await expect(post(url, method, params), method).rejects.toThrow(message);
  const save = await fetch(`${url}save`, {
    method: "POST",
    body: pack({ fileName: "../x.csv", content: { kind: "sessions", format: "csv", ids: null } }),
  });
  expect(unpack(new Uint8Array(await save.arrayBuffer())).message).toMatch(/plain file name/);
  expect((await post(url, "listSessions", EVERY_SESSION)).total).toBe(0);
});
