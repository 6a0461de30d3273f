// Installs and builds whatever is missing or out of date, and then runs the script that it is given, if any.
// Plain JavaScript, since it must start on Node 20.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { isNewEnough, LOCAL_NPM, newEnoughNode } from "../main/cli/node-runtime.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** @param {string[]} paths */
function digest(paths) {
  const hash = createHash("sha256");
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true, encoding: "utf8" }).map((name) => join(path, name))
      : path,
  );
  for (const file of files.sort()) if (statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

/**
 * Does `work` unless `stamp` says that it was done for these very inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} work
 */
function once(stamp, inputs, work) {
  const current = digest(inputs);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === current) return;
  work();
  writeFileSync(stamp, current);
}

/** @param {string[]} script */
function setUp(script) {
  const node = newEnoughNode(console.error);
  // Tools that start `node` by name get this one too.
  const env = isNewEnough() ? process.env : { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH };
  const flags = isNewEnough() && !process.features.typescript ? ["--experimental-strip-types", "--no-warnings"] : [];
  // Set-up's own output goes to stderr, so that `npm pack --json` stays JSON.
  /** @type {import("node:child_process").SpawnSyncOptions} */
  const aside = { stdio: ["ignore", 2, 2], env };

  once(join("node_modules", ".installed"), ["package-lock.json"], () => {
    // npm's own install may have done it all, unless it left out the tools, or their binaries on an old Node.
    const toolsLoad = () => spawnSync(node, ["-e", 'require("vite")'], { stdio: "ignore" }).status === 0;
    if (process.env.npm_lifecycle_event === "prepare" && toolsLoad()) return;
    console.error("Installing packages…");
    // No package needs its install script, and npm 10 would try to compile SQLite's ready-made addon.
    const args = "ci --ignore-scripts --include=dev --prefix=. --prefer-offline --no-audit --no-fund --loglevel=error";
    const npm = process.env.npm_execpath;
    const options = { ...aside, env: { ...env, ...LOCAL_NPM, TRIVISIT_INSTALLING: "1" } };
    const install = () =>
      npm?.endsWith("npm-cli.js")
        ? spawnSync(node, [npm, ...args.split(" ")], options)
        : spawnSync(`npm ${args}`, { ...options, shell: true });
    // npm gives up on a download that breaks off half-way.
    if (![1, 2, 3].some(() => install().status === 0)) throw new Error("The packages could not be installed.");
  });
  const sources = [
    "main",
    "renderer",
    "shared",
    "docs",
    "scripts/build.ts",
    "scripts/bundles.ts",
    "scripts/build-page.ts",
    "package.json",
    "package-lock.json",
  ];
  once(join("dist", ".built"), sources, () => {
    console.error("Building…");
    if (spawnSync(node, [...flags, "scripts/build.ts"], aside).status !== 0) throw new Error("The build failed.");
  });
  if (script.length > 0)
    process.exitCode = spawnSync(node, [...flags, ...script], { stdio: "inherit", env }).status ?? 1;
}

// Some versions of `npm ci` run this script again, as `prepare`; the outer run does the building.
if (!process.env.TRIVISIT_INSTALLING) {
  try {
    setUp(process.argv.slice(2));
  } catch (error) {
    console.error(`trivisit: ${/** @type {Error} */ (error).message}`);
    process.exitCode = 1;
  }
}
