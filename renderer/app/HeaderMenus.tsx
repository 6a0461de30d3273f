// The header's two menus. A browser has no native ones.
import { useSignal } from "@preact/signals";
import { CircleHelp, FolderOpen } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { APPEARANCES, COMMANDS, type Command } from "../../shared/api/commands.ts";
import type { RecentFile } from "../../shared/documents/document-file.ts";
import { capitalised } from "../../shared/notation/format.ts";
import { keysOf, Segmented } from "../controls/buttons.tsx";
import { Popover } from "../controls/Popover.tsx";
import { call } from "../host/api.ts";
import { setter } from "../host/follow.ts";
import { appearance } from "../stage/appearance.ts";
import { openRecent } from "../transfer/importing.tsx";
import { runCommand } from "./commands.tsx";
import { documentName } from "./document.ts";

type Closing = { close: () => void };

const Item = ({ command, disabled, close }: { command: Command; disabled?: boolean } & Closing): JSX.Element => (
  <button
    type="button"
    disabled={disabled}
    onClick={() => {
      close();
      runCommand(command);
    }}
  >
    {COMMANDS[command].title}
    <small aria-hidden="true">{keysOf(command)}</small>
  </button>
);

function RecentFiles({ close }: Closing): JSX.Element | null {
  const files = useSignal<RecentFile[]>([]);
  useEffect(() => void call("recentFiles", {}).then(setter(files)), []);
  return files.value.length === 0 ? null : (
    <fieldset aria-label="Recent files">
      <h3>Recent</h3>
      {files.value.map(({ id, name, folder }) => (
        <button
          type="button"
          key={id}
          title={folder}
          onClick={() => {
            close();
            openRecent(id);
          }}
        >
          <span class="clipped">{name}</span>
        </button>
      ))}
    </fieldset>
  );
}

export const FileMenu = (): JSX.Element => (
  <Popover label="File" icon={FolderOpen} text="File">
    {(close) => (
      <div class="menu">
        {(["new", "open", "import"] as const).map((command) => (
          <Item key={command} command={command} close={close} />
        ))}
        <fieldset>
          {(["save-as", "save-file", "copy-case"] as const).map((command) => (
            <Item key={command} command={command} disabled={documentName.value === null} close={close} />
          ))}
        </fieldset>
        <RecentFiles close={close} />
      </div>
    )}
  </Popover>
);

export const HelpMenu = (): JSX.Element => (
  <Popover label="Help and appearance" icon={CircleHelp}>
    {(close) => (
      <div class="menu">
        {(["tour", "manual", "shortcuts"] as const).map((command) => (
          <Item key={command} command={command} close={close} />
        ))}
        <fieldset>
          <h3>Appearance</h3>
          <Segmented
            label="Appearance"
            value={appearance.value}
            options={APPEARANCES.map((name) => [name, capitalised(name)])}
            onChange={setter(appearance)}
          />
        </fieldset>
      </div>
    )}
  </Popover>
);
