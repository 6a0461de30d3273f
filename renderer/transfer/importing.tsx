// The ways in for a file: the dialog, drag and drop, paste, and the command line.
import type { Upload } from "../../shared/documents/transfer.ts";
import { dialogIsOpen, showDialog } from "../controls/dialog-stack.tsx";
import { call, upload } from "../host/api.ts";
import { isTyping, screen } from "../state/window.ts";
import { ImportDialog } from "./ImportDialog.tsx";

/** Rows that are pasted on the Compare screen join the comparison instead of the library. */
const preview = (file: Upload, pasted = false): void =>
  showDialog(<ImportDialog file={file} toCompare={pasted && screen.peek() === "compare"} />);

async function bringIn(blob: Blob, name: string, pasted = false): Promise<void> {
  preview({ id: await upload(blob), name }, pasted);
}

export function chooseFile(): void {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: ".csv,.tsv,.txt,.dat,.md,.xlsx,.json,.geojson,.wkt",
  });
  input.addEventListener("change", () => input.files?.[0] && bringIn(input.files[0], input.files[0].name));
  input.click();
}

export async function takeOfferedFile(): Promise<void> {
  const file = await call("takeOfferedFile", {});
  if (file) preview(file);
}

/** `take` gets the first look at pasted text, and returns whether it used it. */
export function acceptDropsAndPastes(take: (text: string) => boolean): void {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", async (event) => {
    const [file, other] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    if (other) throw new Error("Drop one file at a time.");
    if (!dialogIsOpen()) await bringIn(file, file.name);
  });
  addEventListener("paste", async ({ clipboardData }) => {
    const text = clipboardData?.getData("text/plain") ?? "";
    // A search box takes a word; several lines can only be a table.
    const inSearch = document.activeElement?.matches("[type=search]") && /\n./.test(text);
    if (!text.trim() || dialogIsOpen() || (isTyping() && !inSearch)) return;
    if (!take(text)) await bringIn(new Blob([text]), "pasted cells", true);
  });
}
