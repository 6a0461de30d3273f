export const HINTS = {
  SVG: "A vector figure, for the web and for drawing programs.",
  PDF: "A vector figure with its fonts, cropped, for \\includegraphics.",
  PNG: "A picture, for slides and messages.",
  TikZ: "LaTeX source with named coordinates, for editing and for papers.",
  GIF: "The whole playback, looping, at the speed set on the timeline.",
  Video: "The whole playback for slides: MP4 where this system can make it, otherwise WebM.",
  "Web page": "One file that plays by itself and lets its reader drag P and the vertices. It needs no server.",
  Worksheet:
    "One web page with a question for each case. Its readers save their answers as a file, which you drop on the Library to mark.",
  "LaTeX table": "The whole table, to \\input into a paper. It needs no package.",
  Certificates: "A zip file with a certificate for each entry, and a LaTeX table of the bounds that they prove.",
  CSV: "A table for spreadsheets, with every digit.",
  JSON: "Trivisit's own file, which imports again without loss.",
  Everything: "The whole library as one JSON file: every session, comparison, sweep and search.",
};

export type Format = keyof typeof HINTS;

const EXTENSIONS: Record<string, string> = { "image/svg+xml": "svg", "text/x-tex": "tex" };

export const extensionOf = ({ type }: Blob): string => EXTENSIONS[type] ?? type.split("/")[1]!;
