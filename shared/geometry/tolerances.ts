// How near counts as equal. Each is a fraction of the length or the cost in question, unless it says otherwise.

/** Costs are promised to this, so two that are nearer are shown as a tie. */
export const SAME_COST = 1e-9;
/** A start this far outside is on the boundary: a named point of a needle can miss by as much. */
export const ON_BOUNDARY = 1e-9;
/** A count of cells or steps this near a whole number is that number, whichever way it was rounded. */
export const WHOLE_STEP = 1e-9;
/** Angles this near, in degrees or in radians, differ only by the rounding of coordinates or of printed digits. */
export const SAME_ANGLE = 1e-9;
/** A ring with less of the area than this, beside a larger one, is what rounding left along a border. */
export const SPECK = 1e-9;
/** The narrowest enclosure or outline that may be asked for: beyond it, rounding decides. */
export const FINEST = 1e-9;
/** The width of an enclosure, unless another is asked for. */
export const USUAL_GAP = 1e-6;
/** Two computations of one cost or ratio differ by less than this. */
export const COST_ROUNDING = 1e-12;
/** Three typed angles whose sum is within this many degrees of 180° count as adding up exactly. */
export const EXACT_ANGLE_SUM = 1e-6;
/** The sine or cosine of an angle on the screen that cannot be told from zero. */
export const INVISIBLE_SLANT = 1e-6;
/** Two points of a drawing that are within this many pixels count as one. */
export const SAME_PIXEL = 1e-3;
/** The range of tolerances in which the app asks for regions. */
export const REGION_TOLERANCES = { finest: 1e-8, usual: 1e-4, coarsest: 1e-2 } as const;
