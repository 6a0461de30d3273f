// The converters of the records that are stored or exported. Changing one changes a released format.
import { CASE, each, holding, shaped } from "../problem/public-names.ts";

export const SESSION = shaped();
export const COMPARISON = holding({ cases: each(CASE) });

/** A draft, a save or an export whose `content` is a session or a comparison. */
export const WITH_CONTENT = holding({ content: shaped({ cases: each(CASE) }) });

export const RECIPE = holding({ subject: shaped({ content: COMPARISON }) });
