import { cyclic } from "../../geometry/sequence.ts";
import type { Colour } from "./scene.ts";

export interface Theme {
  ground: Colour;
  paper: Colour;
  ink: Colour;
  muted: Colour;
  faint: Colour;
  /** Constructions. */
  guide: Colour;
  accent: Colour;
  /** The mark of first place. Text on it is dark in every theme. */
  medal: Colour;
  /** After Okabe and Ito's colour-blind-safe set. Robots carry their numbers too. */
  robots: readonly [Colour, Colour, Colour, ...Colour[]];
  /** How much of a region's colour shows through the paper. */
  tint: number;
  /** The lightnesses (CIE L*) that regions may have, nearest to the paper's first. */
  shades: readonly number[];
  /** Neighbouring regions must differ in lightness even in a triangle, since the figure may be printed in grey. */
  forPaper?: boolean;
}

const LIGHT: Theme = {
  ground: "#fbfaf7",
  paper: "#ffffff",
  ink: "#1f2430",
  muted: "#5a6170",
  faint: "#d9d7d0",
  guide: "#7d8494",
  accent: "#9a4f96",
  medal: "#f6cd5b",
  robots: ["#0072b2", "#c85500", "#00835f", "#b0437f", "#7f6c00", "#5a4fb8", "#007c91", "#7a4a2b"],
  tint: 0.42,
  shades: [94, 88, 82, 76],
};

export const THEMES = {
  light: LIGHT,
  /** For figures that go on a white page. */
  print: { ...LIGHT, ground: "#ffffff", shades: [97, 88, 79, 70, 61], forPaper: true },
  dark: {
    ground: "#14171d",
    paper: "#1d222b",
    ink: "#e9ebf0",
    muted: "#9ba3b3",
    faint: "#343a47",
    guide: "#8891a3",
    accent: "#dc9bd2",
    medal: "#e9c25a",
    robots: ["#56b4e9", "#f0a03c", "#35c79a", "#ee8fc0", "#e3d54e", "#a9a0f5", "#5fd8e6", "#d0a583"],
    tint: 0.4,
    shades: [25, 31, 37, 43],
  },
} satisfies Record<string, Theme>;

export const robotColour = ({ robots }: Theme, robot: number): Colour => cyclic(robots, robot);
