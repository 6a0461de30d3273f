import type { JSX } from "preact";
import { version } from "../../package.json";
import { COMMAND_NAMES, COMMANDS } from "../../shared/api/commands.ts";
import { CITATION } from "../../shared/problem/paper.ts";
import { keysOf } from "../controls/buttons.tsx";
import { Dialog } from "../controls/Dialog.tsx";

const commandsIn = (...menus: string[]): string[][] =>
  COMMAND_NAMES.filter((name) => menus.includes(COMMANDS[name].menu) && keysOf(name)).map((name) => [
    COMMANDS[name].title.replace("…", ""),
    keysOf(name) ?? "",
  ]);

const ON_THE_STAGE = [
  ["Go to P or a Vertex", "Tab"],
  ["Nudge It, or Pan", "Arrows"],
  ["Nudge Farther", "Shift"],
  ["Nudge Less; Do Not Snap", "Alt"],
  ["Open the Atlas's Shape", "Enter"],
];

const GROUPS = {
  File: commandsIn("File", "Edit", "Help"),
  View: commandsIn("View"),
  "On the stage": [...commandsIn("Playback"), ...ON_THE_STAGE],
};

export function ShortcutsDialog(): JSX.Element {
  return (
    <Dialog title="Shortcuts" wide>
      <div class="shortcuts">
        {Object.entries(GROUPS).map(([heading, rows]) => (
          <section key={heading}>
            <h3>{heading}</h3>
            <dl>
              {rows.map(([what, keys]) => (
                <div key={what}>
                  <dt>{what}</dt>
                  <dd>
                    <kbd>{keys}</kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p>
        The edges are <b>L</b> = AB (left), <b>D</b> = BC (down) and <b>R</b> = CA (right). An order such as LRD lists
        them as they are touched.
      </p>
      <p class="quiet">
        Trivisit {version}. The problem and its theorems are from {CITATION}.
      </p>
    </Dialog>
  );
}
