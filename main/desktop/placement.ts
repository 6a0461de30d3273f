// The window's size and place from last time. It is kept apart from the library, which may be locked or damaged.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { app, type BrowserWindow, type Rectangle, screen } from "electron";
import { z } from "zod";

const stored = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().positive(),
  height: z.int().positive(),
  maximised: z.boolean(),
});
const file = (): string => join(app.getPath("userData"), "window.json");

export function recallPlacement(): Partial<Rectangle> & { maximised?: boolean } {
  try {
    const { x, y, ...size } = stored.parse(JSON.parse(readFileSync(file(), "utf8")));
    // The display that it was on may be gone.
    const area = screen.getDisplayMatching({ x, y, width: size.width, height: size.height }).workArea;
    const reachable =
      x + size.width > area.x + 100 && x < area.x + area.width - 100 && y >= area.y && y < area.y + area.height - 100;
    return reachable ? { x, y, ...size } : size;
  } catch {
    const { width, height } = screen.getPrimaryDisplay().workAreaSize;
    return { width: Math.min(1440, width), height: Math.min(900, height) };
  }
}

export function rememberPlacement(window: BrowserWindow): void {
  try {
    writeFileSync(file(), JSON.stringify({ ...window.getNormalBounds(), maximised: window.isMaximized() }));
  } catch {
    // A forgotten size is no reason to stop the window from closing.
  }
}
