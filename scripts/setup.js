// Installs and builds whatever is missing or out of date. Plain JavaScript, since it must start on Node 20.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const NODE = join("node_modules", "node", "bin", process.platform === "win32" ? "node.exe" : "node");

function digest(paths) {
  const hash = createHash("sha256");
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((name) => join(path, name)) : path,
  );
  for (const file of files.sort()) if (statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

function run(command, args, { env, tries = 1 } = {}) {
  // Output goes to stderr, so that `npm pack --json` stays JSON.
  const { status } = spawnSync(command, args, {
    stdio: ["ignore", 2, 2],
    shell: command === "npm" && process.platform === "win32",
    env: { ...process.env, ...env },
  });
  if (status !== 0 && tries > 1) run(command, args, { env, tries: tries - 1 });
  else if (status !== 0) process.exit(status ?? 1);
}

/** Does `work` unless `stamp` says that it was done for these very inputs. */
function once(stamp, inputs, work) {
  const current = digest(inputs);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === current) return;
  work();
  writeFileSync(stamp, current);
}

// `npm ci` runs this script again, as `prepare`; the outer run does the building.
if (!process.env.TRIVISIT_INSTALLING) {
  once(join("node_modules", ".installed"), ["package-lock.json"], () => {
    // After npm's own install there is nothing to do, unless it left the tools out, as a global one from git does.
    if (process.env.npm_lifecycle_event === "prepare" && existsSync(NODE) && existsSync("node_modules/vite")) return;
    console.error("Installing packages…");
    const local = { npm_config_global: "false", npm_config_location: "project", npm_config_dry_run: "false" };
    const args = [
      "ci",
      "--include=dev",
      "--prefix=.",
      "--prefer-offline",
      "--no-audit",
      "--no-fund",
      "--loglevel=error",
    ];
    // npm gives up on a download that breaks off half-way.
    run("npm", args, { env: { ...local, TRIVISIT_INSTALLING: "1" }, tries: 3 });
  });
  once(
    join("dist", ".built"),
    ["main", "renderer", "shared", "scripts/build.ts", "package.json", "package-lock.json"],
    () => {
      console.error("Building…");
      run(NODE, ["scripts/build.ts"]);
    },
  );
}
