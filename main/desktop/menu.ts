import { app, Menu, type MenuItemConstructorOptions } from "electron";
import { COMMAND_NAMES, COMMANDS, type Command, type CommandInfo } from "../../shared/api/commands.ts";

import { shorten } from "../../shared/notation/format.ts";
import type { Settings } from "../store/settings.ts";

const MAC = process.platform === "darwin";
const LINE: MenuItemConstructorOptions = { type: "separator" };

function recentMenu(settings: Settings, open: (path: string) => void): MenuItemConstructorOptions {
  const files = settings.recentFiles().map(({ id, name, folder }) => ({
    // A single ampersand would mark the item's key.
    label: `${name}  (${shorten(folder, 50)})`.replaceAll("&", "&&"),
    click: () => open(settings.pathOf(id) ?? name),
  }));
  function clear(): void {
    settings.clearRecentFiles();
    app.clearRecentDocuments();
  }
  const submenu = [...files, LINE, { label: "Clear Menu", enabled: files.length > 0, click: clear }];
  return { id: "recent", label: "Open Recent", submenu };
}

export function installMenu(settings: Settings, send: (command: Command) => void, open: (path: string) => void): void {
  const items = (menu: CommandInfo["menu"]): MenuItemConstructorOptions[] =>
    COMMAND_NAMES.filter((command) => COMMANDS[command].menu === menu).flatMap((command) => {
      const { title, keys, group } = COMMANDS[command];
      // The page handles the keys, since it knows when a text field has the focus; the menu only shows them.
      // macOS cannot show a key without taking it, so there the plain ones are left to the shortcut sheet.
      const accelerator = MAC && !keys?.startsWith("Mod") ? undefined : keys?.replace("Mod", "CommandOrControl");
      return [
        ...(group ? [LINE] : []),
        { id: command, label: title, accelerator, registerAccelerator: false, click: () => send(command) },
        ...(command === "open" ? [recentMenu(settings, open)] : []),
      ];
    });

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(MAC ? [{ role: "appMenu" } as const] : []),
      { label: "&File", submenu: [...items("File"), LINE, { role: MAC ? "close" : "quit" }] },
      {
        label: "&Edit",
        submenu: [...items("Edit"), LINE, { role: "cut" }, { role: "copy" }, { role: "paste" }, { role: "selectAll" }],
      },
      { label: "&View", submenu: [...items("View"), LINE, { role: "togglefullscreen" }] },
      { label: "&Playback", submenu: items("Playback") },
      ...(MAC ? [{ role: "windowMenu" } as const] : []),
      { label: "&Help", role: "help", submenu: items("Help") },
    ]),
  );
}
