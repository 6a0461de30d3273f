/** Each stage has threads of its own, so that none waits for another's slow polygon. */
export const LANES = ["explore", "compare", "atlas", "export"] as const;

export type Lane = (typeof LANES)[number];
