// dist/page.html, the template of an exported page: the solver and the stage, with their styles and fonts, in one file.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import subsetFont from "subset-font";
import { build, type Rolldown } from "vite";

async function bundle(entry: string): Promise<(ending: string) => string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: "error",

    define: { "process.env.NODE_ENV": '"production"' },
    build: {
      write: false,
      target: "chrome114",
      license: { fileName: "licences.md" },
      lib: { entry, name: "page", formats: ["iife"] },
    },
  })) as [Rolldown.RolldownOutput];
  return (ending) =>
    output
      .filter(({ fileName }) => fileName.endsWith(ending))
      .map((file) => String(file.type === "chunk" ? file.code : file.source))
      .join("\n");
}

const LATIN = `${String.fromCharCode(...Array.from({ length: 224 }, (_, i) => 32 + i))}−–—‘’“”′…`;

/** Other letters come from the reader's own fonts. */
async function withSmallFonts(css: string): Promise<string> {
  let small = css;
  for (const [, font = ""] of css.matchAll(/font\/woff2;base64,([\w+/=]+)/g)) {
    const glyphs = await subsetFont(Buffer.from(font, "base64"), LATIN, {
      targetFormat: "woff2",
      noLayoutClosure: true,
    });
    small = small.replace(font, glyphs.toString("base64"));
  }
  return small;
}

export async function buildPage(): Promise<void> {
  const parts = [await bundle("main/page/host.ts"), await bundle("renderer/page/main.tsx")];
  const all = (ending: string): string => parts.map((part) => part(ending)).join("\n");
  const script = all(".js").replace(/<(?=\/script|!--)/gi, "\\x3C");
  const policy = `default-src 'none'; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'; style-src 'unsafe-inline'; font-src data:; img-src data:`;
  writeFileSync(
    "dist/page.html",
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title><!--title--></title>
<link rel="icon" href="data:,">
<script type="application/json" id="case"><!--case--></script>
<style>${await withSmallFonts(all(".css"))}</style>
<div id="app"><noscript>This figure needs JavaScript.</noscript></div>
<script>${script}</script>
<!-- Trivisit is under the MIT licence. The fonts, Inter and STIX Two, are under the SIL Open Font License 1.1.
${all(".md").replaceAll("--", "- -")}
-->
</html>
`,
  );
}
