// electron-builder, on the Electron that the tests have.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./processes.ts";

const runtime = process.env.ELECTRON_OVERRIDE_DIST_PATH;

export function dist(output, ...flags) {
  const offline = runtime
    ? [`-c.electronDist=${runtime}`, `-c.electronVersion=${readFileSync(join(runtime, "version"), "utf8").trim()}`]
    : [];
  execFileSync("npm", ["run", "dist", "--", ...flags, `-c.directories.output=${output}`, ...offline], {
    cwd: ROOT,
    stdio: "pipe",
    env: { ...process.env, CUSTOM_FPM_PATH: join(ROOT, "test/support/fpm.js") },
  });
}

/** Makes `linux-unpacked` in the given folder. */
export function unpackedApp(output) {
  dist(output, "--linux", "--dir");
  const resources = join(output, "linux-unpacked", "resources");
  // An offline runtime may bring its own build of the SQLite addon, and a launcher that must give way to the app.
  if (runtime && existsSync(join(runtime, "better_sqlite3.node"))) {
    copyFileSync(
      join(runtime, "better_sqlite3.node"),
      join(resources, "app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node"),
    );
    rmSync(join(resources, "app"), { recursive: true, force: true });
  }
}
