// A case as a web page that works by itself: the built template, with the case written into it.

import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { SessionContent } from "../../shared/documents/session.ts";
import { storedJson } from "../../shared/problem/public-names.ts";
import { escapeXml } from "./svg.ts";

export async function writePage({ tags: _, ...content }: SessionContent, folder: string): Promise<string> {
  const parts: Record<string, string> = {
    title: escapeXml(content.name),
    // Only these two can end the script element that holds the text, or keep it from ending.
    case: storedJson(content).replace(/<(?=\/script|!--)/gi, "\\u003c"),
  };
  const template = await readFile(join(folder, "page.html"), "utf8");
  return template.replace(/<!--(title|case)-->/g, (_slot, name: string) => parts[name] ?? "");
}
