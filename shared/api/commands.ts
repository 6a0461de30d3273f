// Everything that has a key or a menu item. The native menus, the key handler and the shortcut sheet all read this.
export interface CommandInfo {
  menu: "File" | "Edit" | "View" | "Playback" | "Help";
  title: string;
  /** In Electron's accelerator notation, with Mod for Ctrl or ⌘. */
  keys?: string;
  /** Begins a new group in its menu. */
  group?: boolean;
}

const TABLE = {
  new: { menu: "File", title: "New", keys: "Mod+N" },
  open: { menu: "File", title: "Open…", keys: "Mod+O" },
  save: { menu: "File", title: "Save", keys: "Mod+S", group: true },
  "save-as": { menu: "File", title: "Save As…", keys: "Mod+Shift+S" },
  "save-file": { menu: "File", title: "Save to a File…" },
  "add-to-library": { menu: "File", title: "Add to Library" },
  details: { menu: "File", title: "Name, Notes and Tags…", keys: "F2" },
  import: { menu: "File", title: "Import…", keys: "Mod+I", group: true },
  export: { menu: "File", title: "Export…", keys: "Mod+E" },
  undo: { menu: "Edit", title: "Undo", keys: "Mod+Z" },
  redo: { menu: "Edit", title: "Redo", keys: "Mod+Shift+Z" },
  "copy-case": { menu: "Edit", title: "Copy Case", group: true },
  "copy-figure": { menu: "Edit", title: "Copy Figure", keys: "Mod+Shift+C" },
  pin: { menu: "Edit", title: "Add to Comparison", keys: "C", group: true },
  explore: { menu: "View", title: "Explore", keys: "Mod+1" },
  compare: { menu: "View", title: "Compare", keys: "Mod+2" },
  paper: { menu: "View", title: "Paper", keys: "Mod+3" },
  atlas: { menu: "View", title: "Atlas", keys: "Mod+4" },
  library: { menu: "View", title: "Library", keys: "Mod+5" },
  present: { menu: "View", title: "Present", keys: "P", group: true },
  next: { menu: "View", title: "Next Figure", keys: "PageDown" },
  previous: { menu: "View", title: "Previous Figure", keys: "PageUp" },
  "robots-1": { menu: "View", title: "One Robot", keys: "1", group: true },
  "robots-2": { menu: "View", title: "Two Robots", keys: "2" },
  "robots-3": { menu: "View", title: "Three Robots", keys: "3" },
  "robots-all": { menu: "View", title: "All Fleets", keys: "0" },
  regions: { menu: "View", title: "Regions", keys: "R", group: true },
  unfolding: { menu: "View", title: "Unfolding", keys: "U" },
  "zoom-in": { menu: "View", title: "Zoom In", keys: "=", group: true },
  "zoom-out": { menu: "View", title: "Zoom Out", keys: "-" },
  fit: { menu: "View", title: "Fit", keys: "F" },
  play: { menu: "Playback", title: "Play or Pause", keys: "Space" },
  "next-touch": { menu: "Playback", title: "Next Touch", keys: "." },
  "previous-touch": { menu: "Playback", title: "Previous Touch", keys: "," },
  loop: { menu: "Playback", title: "Loop", keys: "L" },
  tour: { menu: "Help", title: "Tour" },
  manual: { menu: "Help", title: "Manual", keys: "F1" },
  gallery: { menu: "Help", title: "The Paper's Highlights", keys: "G" },
  shortcuts: { menu: "Help", title: "Shortcuts and About", keys: "?" },
} satisfies Record<string, CommandInfo>;

export type Command = keyof typeof TABLE;
export const COMMANDS: Record<Command, CommandInfo> = TABLE;
export const COMMAND_NAMES = Object.keys(TABLE) as Command[];

export const APPEARANCES = ["system", "light", "dark"] as const;
export type Appearance = (typeof APPEARANCES)[number];
