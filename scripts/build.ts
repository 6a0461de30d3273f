// Builds everything into dist/.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { buildPage } from "./build-page.ts";
import { bundleMain, bundleRenderer } from "./bundles.ts";

rmSync("dist", { recursive: true, force: true });
await bundleMain();
await bundleRenderer();
await buildPage();
// The fonts from which an SVG's glyphs are taken.
for (const [name, wanted] of [
  ["@fontsource-variable/inter", /-wght-normal\.woff2$/],
  ["@fontsource/stix-two-text", /-latin-400-italic\.woff2$/],
  ["@fontsource/stix-two-math", /\.woff2$/],
] as const) {
  const folder = `node_modules/${name}`;
  for (const file of readdirSync(`${folder}/files`))
    if (wanted.test(file)) cpSync(`${folder}/files/${file}`, `dist/fonts/${file}`);
  cpSync(`${folder}/LICENSE`, `dist/fonts/LICENSE-${name.split("/")[1]}`);
}
chmodSync("dist/cli.cjs", 0o755);
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "main/tsconfig.types.json"], {
  stdio: "inherit",
});
// TypeScript takes a declaration's module format from the nearest package.json, so `require` needs a copy of its own.
cpSync("dist/types", "dist/types-cjs", { recursive: true });
writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
