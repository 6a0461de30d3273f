#!/usr/bin/env node
// Stands in for fpm, which electron-builder would download. It makes a deb from the same arguments, with dpkg-deb.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const words = process.argv.slice(2).filter((word) => word !== "--force");
const root = mkdtempSync(join(tmpdir(), "trivisit-deb-"));
const flags = {};
for (let i = 0; i < words.length; i++) {
  if (words[i].startsWith("-")) flags[words[i]] = [...(flags[words[i]] ?? []), words[++i]];
  else cpSync(words[i].split("=")[0], join(root, words[i].split("=")[1]), { recursive: true, verbatimSymlinks: true });
}
const control = {
  Package: flags["--name"],
  Version: flags["--version"],
  Architecture: flags["--architecture"],
  Maintainer: flags["--maintainer"],
  Depends: flags["-d"].join(", "),
  Description: flags["--description"][0].trim(),
};
chmodSync(root, 0o755);
mkdirSync(join(root, "DEBIAN"));
writeFileSync(
  join(root, "DEBIAN/control"),
  Object.entries(control)
    .map(([field, value]) => `${field}: ${value}\n`)
    .join(""),
);
for (const [flag, name] of [
  ["--after-install", "postinst"],
  ["--after-remove", "postrm"],
]) {
  cpSync(flags[flag][0], join(root, "DEBIAN", name));
  chmodSync(join(root, "DEBIAN", name), 0o755);
}
execFileSync("dpkg-deb", ["-Znone", "--root-owner-group", "--build", root, flags["--package"][0]]);
rmSync(root, { recursive: true });
