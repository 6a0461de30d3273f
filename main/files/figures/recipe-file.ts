import { decodeXML } from "entities";
import { RECIPE_MARK } from "../../../shared/documents/provenance.ts";
import type { Recipe } from "../../../shared/documents/recipe.ts";
import { recipeSchema } from "../../../shared/documents/recipe-schema.ts";
import { restoreRecipe } from "../../../shared/documents/restore.ts";
import { check } from "../../../shared/documents/schema.ts";
import { InputError } from "../../../shared/errors.ts";
import { readSource, type Source, wholeOf } from "../source.ts";

const MOST_MEGABYTES = 100;
const MOST_BYTES = MOST_MEGABYTES * 1e6;

const RECIPE = `${RECIPE_MARK}(\\{"moment":[ -~]*\\})`;
/** A title may quote the mark, but not at the start of a line, where Trivisit writes the recipe. */
const AS_WRITTEN = new RegExp(`[\\r\\n](?:[ \\t]*% ?)?${RECIPE}`);
/** The elements that hold the recipe in an SVG and in a PDF's XMP. */
const ELEMENT = /<(?:[\w.-]{1,40}:)?(?:metadata|origin)(?:\s[^<>]{0,2000})?>(?:\s*<!\[CDATA\[)?([^<]*)/g;

/** An XML tool that saves the file again may write entities, indent or fold lines, and use UTF-16. */
function jsonIn(bytes: Buffer): string | undefined {
  // The recipe is ASCII, so in UTF-16 it differs only by zeros.
  const text = bytes.toString("latin1");
  const narrow = /^(\xff\xfe|\xfe\xff)/.test(text) ? text.replaceAll("\0", "") : text;
  for (const [, content = ""] of narrow.matchAll(ELEMENT)) {
    const unfolded = decodeXML(content)
      .split("\n")
      .map((line) => line.trim())
      .join(" ");
    const [, json] = new RegExp(RECIPE).exec(unfolded) ?? [];
    if (json) return json;
  }
  return AS_WRITTEN.exec(narrow)?.[1];
}

export async function readRecipe(path: string): Promise<Recipe> {
  function requireSize({ size }: Source): void {
    if (size > MOST_BYTES)
      throw new InputError(`${path} is larger than ${MOST_MEGABYTES} MB, which is the limit for a figure.`);
  }
  const json = jsonIn(readSource(path, requireSize, wholeOf));
  if (!json) throw new InputError("The file holds no recipe. Only a figure that Trivisit exported can be drawn again.");
  let stored: unknown;
  try {
    stored = JSON.parse(json);
  } catch {
    throw new InputError("The recipe in the file has been changed, and is no longer valid JSON.");
  }
  return check(recipeSchema, restoreRecipe(stored, "The figure's recipe"), "The figure's recipe");
}
