import { computed } from "@preact/signals";
import { Presentation, Save, Share } from "lucide-preact";
import type { JSX } from "preact";
import { capitalised } from "../../shared/notation/format.ts";
import { Button, IconButton, keysOf } from "../controls/buttons.tsx";
import { Title } from "../controls/Title.tsx";
import { compared } from "../state/comparison.ts";
import { SCREEN_NAMES, screen, showScreen } from "../state/window.ts";
import { runCommand } from "./commands.tsx";
import { documentName, documentUnsaved, frontDraft } from "./document.ts";
import { FileMenu, HelpMenu } from "./HeaderMenus.tsx";

const fileName = computed(() => frontDraft.value?.file?.name);

const count = computed(() => compared.value.cases.length);

export function Header(): JSX.Element {
  const name = documentName.value;
  return (
    <header class="top">
      <h1>
        <img src="./icon.png" alt="" decoding="async" />
        Trivisit
      </h1>
      <nav aria-label="Screens">
        {SCREEN_NAMES.map((name) => (
          <button
            type="button"
            key={name}
            aria-current={screen.value === name && "page"}
            title={keysOf(name)}
            onClick={() => showScreen(name)}
          >
            {capitalised(name)}
            {name === "compare" && count.value > 0 && (
              <small class="count" aria-hidden="true">
                {count.value}
              </small>
            )}
          </button>
        ))}
      </nav>
      <div class="document">
        {name !== null && (
          <button
            type="button"
            title={`${name}\nClick to rename (${keysOf("details")})`}
            onClick={() => runCommand("details")}
          >
            <span class="clipped">
              <Title text={name} />
            </span>
            {fileName.value && <small class="clipped">{fileName.value}</small>}
            {documentUnsaved.value && (
              <span class="unsaved" role="img" aria-label="Unsaved changes" title="Unsaved changes" />
            )}
          </button>
        )}
      </div>
      {fileName.value && (
        <Button title="Keep a copy of this file in the library" onClick={() => runCommand("add-to-library")}>
          Add to library
        </Button>
      )}
      {/* These stay in their places, whatever can be done just now. */}
      <FileMenu />
      <Button icon={Save} title={keysOf("save")} disabled={name === null} onClick={() => runCommand("save")}>
        Save
      </Button>
      <Button icon={Share} title={keysOf("export")} onClick={() => runCommand("export")}>
        Export
      </Button>
      <IconButton icon={Presentation} label="Present" command="present" onClick={() => runCommand("present")} />
      <HelpMenu />
    </header>
  );
}
