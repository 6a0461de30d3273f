// The templates of exported pages, such as dist/page.html: the solver and the stage, with their styles and fonts, in one file.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import subsetFont from "subset-font";
import { build, type Rolldown } from "vite";
import { BROWSERS } from "./bundles.ts";

/** Gives the text of those of its files whose names have this ending. */
type Bundle = (ending: string) => string;

/** The stage imports the paper's results for what it says of solved cases. In a withheld page's source they would be answers. */
const RESULTS = /shared\/problem\/(?:paper|worst-ratio|round-trips)\.ts$/;

/** Whatever is imported from a module that is `leftOut` is undefined. */
async function bundle(entry: string, leftOut?: RegExp): Promise<Bundle> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: "error",
    plugins: [{ name: "leave-out", load: (id) => (leftOut?.test(id) ? "export {};" : null) }],
    define: { "process.env.NODE_ENV": '"production"' },
    build: {
      write: false,
      target: BROWSERS,
      license: { fileName: "licences.md" },
      rolldownOptions: { shimMissingExports: !!leftOut },
      lib: { entry, name: "page", formats: ["iife"] },
    },
  })) as [Rolldown.RolldownOutput];
  return (ending) =>
    output
      .filter(({ fileName }) => fileName.endsWith(ending))
      .map((file) => String(file.type === "chunk" ? file.code : file.source))
      .join("\n");
}

const lettersFrom = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));

const LATIN = `${lettersFrom(0x20, 0xff)}−–—‘’“”′″…`;
/** Mathematical italics, and the symbols that the statements use. */
const MATHS = `${lettersFrom(0x1d434, 0x1d467)}ℎℓπβγϵζ𝜋𝛽𝛾𝜖𝜁√≤≥→⟨⟩‖∥₁₂`;

/** Other letters come from the reader's own fonts. */
async function withSmallFonts(css: string): Promise<string> {
  let small = css;
  for (const [, font = ""] of css.matchAll(/font\/woff2;base64,([\w+/=]+)/g)) {
    const glyphs = await subsetFont(Buffer.from(font, "base64"), LATIN + MATHS, {
      targetFormat: "woff2",
      noLayoutClosure: true,
    });
    small = small.replace(font, glyphs.toString("base64"));
  }
  return small;
}

async function writeTemplate(file: string, parts: Bundle[]): Promise<void> {
  const all = (ending: string): string => parts.map((part) => part(ending)).join("\n");
  // The host is a script of its own, since it starts a worker from its own text.
  const scripts = parts.flatMap((part) => part(".js").replace(/<(?=\/script|!--)/gi, "\\x3C") || []);
  const hashes = scripts.map((script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`);
  const policy = `default-src 'none'; script-src ${hashes.join(" ") || "'none'"}; worker-src blob:; style-src 'unsafe-inline'; font-src data:; img-src data:`;
  writeFileSync(
    file,
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title><!--title--></title>
<link rel="icon" href="data:,">
<script type="application/json" id="data"><!--data--></script>
<style>${await withSmallFonts(all(".css"))}</style>
<section class="still"><!--still--></section>
<div id="app" hidden></div>
<footer><!--footer--></footer>
${scripts.map((script) => `<script>${script}</script>`).join("\n")}
<!-- Trivisit is under the MIT licence. The fonts, Inter and STIX Two, are under the SIL Open Font License 1.1.
${all(".md").replaceAll("--", "- -")}
-->
</html>
`,
  );
}

export async function buildPage(): Promise<void> {
  const [solver, withheld] = [await bundle("main/page/host.ts"), await bundle("renderer/page/withheld.tsx", RESULTS)];
  await writeTemplate("dist/page.html", [solver, await bundle("renderer/page/main.tsx")]);
  await writeTemplate("dist/comparison.html", [solver, await bundle("renderer/page/comparison.tsx")]);
  await writeTemplate("dist/worksheet.html", [solver, await bundle("renderer/page/practice.tsx")]);
  await writeTemplate("dist/withheld.html", [await bundle("main/page/withheld-host.ts"), withheld]);
  // An answer key is a still page, so it takes only a worksheet's styles.
  await writeTemplate("dist/key.html", [(ending) => (ending === ".css" ? withheld(ending) : "")]);
  await writeTemplate("dist/statement.html", [
    await bundle("main/page/statement-host.ts"),
    await bundle("renderer/page/statement.tsx"),
  ]);
}
