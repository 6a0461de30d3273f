// Starting the app where that is hard. The mirror, the proxy and the failing Electrons are all made here.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { explainFileError } from "../../../main/files/disk.ts";
import manifest from "../../../package.json" with { type: "json" };
import lock from "../../../package-lock.json" with { type: "json" };
import { end, firstLine, ROOT, scratch, scratchLibrary, startTrivisit } from "../../support/processes.ts";

function start(env, ...args) {
  const quiet = { https_proxy: "", HTTPS_PROXY: "", http_proxy: "", HTTP_PROXY: "", no_proxy: "", NO_PROXY: "" };
  const base = { ...quiet, DISPLAY: ":0", XDG_CACHE_HOME: scratch(), ELECTRON_OVERRIDE_DIST_PATH: "" };
  const child = startTrivisit(["--no-open", "--db", scratchLibrary(), ...args], { ...base, ...env });
  onTestFinished(() => end(child));
  let said = "";
  child.stderr.on("data", (text) => {
    said += text;
  });
  return { child, says: (pattern) => expect.poll(() => said).toMatch(pattern) };
}

async function expectServed({ child }) {
  expect(await (await fetch(await firstLine(child.stdout))).text()).toContain("<title>Trivisit</title>");
}

function standIn(script) {
  const folder = scratch();
  writeFileSync(join(folder, "electron"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return folder;
}

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

describe.skipIf(process.platform !== "linux")("without a working Electron", () => {
  test.each([
    [{ DISPLAY: "", WAYLAND_DISPLAY: "" }, /There is no display, so the app is served in the browser/],
    [
      { ELECTRON_OVERRIDE_DIST_PATH: "/nonexistent" },
      /could not be downloaded, so the app is served.*\n.*\/nonexistent/,
    ],
  ])("%j: it says so and serves the app", async (env, message) => {
    const run = start(env);
    await run.says(message);
    await expectServed(run);
  });

  test("an Electron that fails before its page works is replaced by the browser, however long that took", async () => {
    const clock = join(scratch(), "clock.cjs");
    writeFileSync(clock, "const { now } = Date; let calls = 0; Date.now = () => now() + 60000 * calls++;");
    const folder = standIn('echo "Trivisit could not start: No pages today" >&2; exit 1');
    const run = start({ ELECTRON_OVERRIDE_DIST_PATH: folder, NODE_OPTIONS: `--require ${clock}` });
    await run.says(/Electron could not start, so the app is served.*\n.*No pages today/);
    await expectServed(run);
  });

  test("one that fails after that is reported", async () => {
    const run = start({ ELECTRON_OVERRIDE_DIST_PATH: standIn("echo TRIVISIT_STARTED >&2; exit 3") });
    await run.says(/stopped unexpectedly \(exit code 3\)/);
  });

  test("a sandbox that cannot start: the whole remedy, and no second try without it", async () => {
    const fatal = `The SUID sandbox helper binary was found, but is not configured correctly. Rather than run without sandboxing I am aborting now. You need to make sure that chrome-sandbox is owned by root and has mode 4755.`;
    const folder = standIn(
      `echo "$@" >> "$0.log"; echo "[1:FATAL:setuid_sandbox_host.cc(163)] ${fatal}" >&2; exit 133`,
    );
    // As someone other than root, for whom Chromium has no sandbox at all.
    writeFileSync(join(folder, "user.cjs"), "process.getuid = () => 1000;");
    const env = { ELECTRON_OVERRIDE_DIST_PATH: folder, NODE_OPTIONS: `--require ${join(folder, "user.cjs")}` };
    const run = start(env);
    await expectServed(run);
    await run.says(fatal);
    await run.says(`sudo chown root:root '${folder}/chrome-sandbox' && sudo chmod 4755 '${folder}/chrome-sandbox'`);
    await run.says("trivisit --no-sandbox");
    await expectServed(start(env, "--no-sandbox"));
    const tries = readFileSync(join(folder, "electron.log"), "utf8").trim().split("\n");
    expect(tries.map((line) => line.includes("--no-sandbox"))).toEqual([false, true]);
  });

  describe.skipIf(existsSync(join(ROOT, "node_modules/electron/dist")))("its download", () => {
    test("goes through the proxy, says what it is doing, and lands in the user's cache", async () => {
      const name = `electron-v${manifest.peerDependencies.electron}-linux-${process.arch}.zip`;
      const zip = zipSync({ electron: [Buffer.from("#!/bin/sh\necho started\n"), { os: 3, attrs: 0o100755 << 16 }] });
      const sums = `${createHash("sha256").update(zip).digest("hex")} *${name}\n`;
      const mirror = await listen(createServer(({ url }, response) => response.end(url.endsWith(".zip") ? zip : sums)));
      let tunnels = 0;
      const proxy = await listen(
        createServer().on("connect", (_, client) => {
          tunnels++;
          client.write("HTTP/1.1 200 OK\r\n\r\n");
          const onward = connect(new URL(mirror).port, "127.0.0.1");
          for (const socket of [client, onward]) socket.on("error", () => null);
          client.pipe(onward).pipe(client);
        }),
      );
      const cache = scratch();
      const env = { ELECTRON_MIRROR: `${mirror}/`, electron_use_remote_checksums: "1", XDG_CACHE_HOME: cache };
      const run = start({ ...env, HTTP_PROXY: proxy, http_proxy: proxy });
      expect(await firstLine(run.child.stdout)).toBe("started");
      await run.says("Downloading Electron");
      expect(tunnels).toBeGreaterThan(0);
      expect(
        existsSync(join(cache, `trivisit/electron-${manifest.peerDependencies.electron}-${process.arch}/electron`)),
      ).toBe(true);
    });

    test("a failure to unpack it is not blamed on the proxy", async () => {
      const name = `electron-v${manifest.peerDependencies.electron}-linux-${process.arch}.zip`;
      const sums = `${createHash("sha256").update("no zip").digest("hex")} *${name}\n`;
      const mirror = await listen(
        createServer(({ url }, response) => response.end(url.endsWith(".zip") ? "no zip" : sums)),
      );
      const run = start({ ELECTRON_MIRROR: `${mirror}/`, electron_use_remote_checksums: "1" });
      await run.says(/could not be unpacked.*\n.*virus scanner/);
    });

    test.each([
      [403, /The cause: Response code 403/],
      [200, /The cause: .*checksum/],
    ])("names the cause of a failure (%i)", async (status, message) => {
      const mirror = await listen(createServer((_, response) => response.writeHead(status).end("A sign-in page")));
      const run = start({ ELECTRON_MIRROR: `${mirror}/` });
      await run.says(message);
      await expectServed(run);
    });
  });
});

test("the lock file keeps npm 10 from compiling SQLite's addon, which npm forgets when it rewrites the file", () => {
  expect(lock.packages["node_modules/better-sqlite3"].gypfile).toBe(false);
});

test("on Windows a file that cannot be replaced is said to be open elsewhere", () => {
  const explained = (syscall, platform) =>
    explainFileError({ code: "EPERM", syscall }, "write", "a.csv", platform).message;
  expect(explained("rename", "win32")).toMatch(/a.csv: it is open in another program, such as Excel/);
  expect([explained("open", "win32"), explained("rename", "linux")]).toEqual(
    Array(2).fill("Could not write a.csv: permission is denied."),
  );
});
