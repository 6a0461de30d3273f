import { useSignal } from "@preact/signals";
import { Copy } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { DataExport } from "../../shared/api/contract.ts";
import { noteOnTex } from "../../shared/documents/transfer.ts";
import { requireWholeNumber } from "../../shared/errors.ts";
import type { Point } from "../../shared/geometry/point.ts";
import { firstOf } from "../../shared/geometry/sequence.ts";
import { shorten } from "../../shared/notation/format.ts";
import { FRAGMENT_SIZE } from "../../shared/scene/crop.ts";
import { type Figure, THE_END } from "../../shared/scene/figure.ts";
import { THEMES } from "../../shared/scene/themes.ts";
import { Button, Segmented } from "../controls/buttons.tsx";
import { Dialog, useWork } from "../controls/Dialog.tsx";
import { Check, Choice } from "../controls/fields.tsx";
import { bridge, saveFile } from "../host/api.ts";
import { setter } from "../host/follow.ts";
import { notify } from "../state/notices.ts";
import type { Subject } from "../state/subject.ts";
import { copy } from "./clipboard.ts";
import { extensionOf, type Format, HINTS, render } from "./formats.ts";
import { useJob } from "./job.ts";
import { Preview } from "./Preview.tsx";

const LOOKS = [
  ["print", "White"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;
const RASTER: Format[] = ["PNG", "GIF", "Video"];
const [SMALLEST, LARGEST] = [200, 4000];

export function ExportDialog({ subject }: { subject: Subject }): JSX.Element {
  const { name, data, picture, stage, page, exercise } = subject;
  const formats: Format[] = [
    ...(picture ? (["SVG", "PNG"] as const) : []),
    ...(stage && picture ? (["TikZ"] as const) : []),
    ...(picture && stage?.clock.playback.peek().plays.length ? (["GIF", "Video"] as const) : []),
    ...(page ? (["Web page"] as const) : []),
    ...(exercise ? (["Exercise"] as const) : []),
    ...(subject.table ? (["LaTeX table"] as const) : []),
    ...(data ? (["CSV", "JSON"] as const) : []),
    ...(subject.offersEverything ? (["Everything"] as const) : []),
  ];
  const work = useWork();
  const settings = useSignal({
    format: firstOf(formats),
    /** Null until one is typed. */
    size: null as Point | null,
    crop: true,
    alone: false,
    resolution: 1,
    look: "print" as keyof typeof THEMES,
    caption: name !== "Untitled",
  });
  const job = useJob();
  const progress = useSignal<number | null>(null);
  const running = useRef<AbortController | null>(null);
  useEffect(() => {
    stage?.clock.pause();
    return () => running.current?.abort();
  }, []);

  const { format, resolution, look, caption, crop, alone } = settings.value;
  const fragment = format === "TikZ" && alone;
  const [width = 0, height = 0] =
    settings.value.size ?? (fragment ? FRAGMENT_SIZE : (picture?.size.map(Math.round) ?? []));
  const set = (change: Partial<typeof settings.value>): void => {
    settings.value = { ...settings.value, ...change };
  };
  const table = format === "CSV" || format === "JSON" || format === "LaTeX table" || format === "Everything";
  const moment = stage?.clock.moment.peek() ?? THE_END;
  const figure = (density = 1): Promise<Figure> =>
    picture!.figureFor({
      size: [
        requireWholeNumber(width, SMALLEST, LARGEST, "The width"),
        requireWholeNumber(height, SMALLEST, LARGEST, "The height"),
      ],
      theme: THEMES[look],
      resolution: density,
      caption: caption ? name : undefined,
      crop,
    });

  /** Null if it was cancelled. */
  async function make(): Promise<Blob | null> {
    if (table) return null;
    if (format === "Web page" || format === "Exercise")
      return new Blob([(await (format === "Exercise" ? exercise : page)?.()) ?? ""], { type: "text/html" });
    running.current = new AbortController();
    const { signal } = running.current;
    const playback = stage?.clock.playback.peek() ?? { plays: [], flips: 0, speed: 1, loop: false };
    try {
      const made = await render(fragment ? "fragment" : format, moment, {
        figure: await figure(RASTER.includes(format) ? resolution : 1.5),
        playback,
        resolution,
        signal,
        onProgress: setter(progress),
      });
      return signal.aborted ? null : made;
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    } finally {
      progress.value = null;
    }
  }

  async function remarkOn(content: unknown): Promise<void> {
    const note = format === "TikZ" && content instanceof Blob && noteOnTex(await content.text());
    if (note) notify({ text: note, lasting: true });
  }

  function tableContent(): DataExport | undefined {
    if (format === "Everything") return { kind: "everything", format: "json" };
    return format === "LaTeX table" ? subject.table : data?.(format === "CSV" ? "csv" : "json");
  }

  async function save(): Promise<void> {
    const content = table ? tableContent() : await make();
    if (!content) return;
    const extension = content instanceof Blob ? extensionOf(content) : content.format;
    const saved = await job.run((id) =>
      saveFile(format === "Everything" ? "Trivisit library" : name, extension, content, id),
    );
    if (!saved) return;
    work.close();
    await remarkOn(content);
    const { reveal } = bridge;
    notify({
      text: reveal ? `Exported ${saved.name}.` : `Exported ${saved.name} to the browser's downloads.`,
      action: reveal && { label: "Show in folder", run: () => reveal(saved.id) },
    });
  }

  async function copyFigure(): Promise<void> {
    const made = make().then((blob) => blob ?? Promise.reject(new Error("Nothing was copied.")));
    await copy(format === "PNG" ? "image/png" : "text/plain", made);
    work.close();
    await remarkOn(await made);
    notify({ text: `Copied as ${format}.` });
  }

  const actions = (
    <>
      {progress.value !== null && <progress value={progress.value} aria-label="Frames drawn" />}
      {job.share !== null && <progress value={job.share} aria-label="Written" />}
      <Button onClick={() => (progress.value === null ? work.close() : running.current?.abort())}>Cancel</Button>
      {["SVG", "PNG", "TikZ"].includes(format) && (
        <Button icon={Copy} disabled={work.busy} onClick={() => work.run(copyFigure)}>
          Copy
        </Button>
      )}
    </>
  );
  const size = (side: "width" | "height", label: string): JSX.Element => (
    <label class="labelled">
      <span>{label}</span>
      <input
        type="number"
        min={SMALLEST}
        max={LARGEST}
        required
        value={{ width, height }[side] || ""}
        onInput={({ currentTarget }) => {
          const typed = currentTarget.valueAsNumber || 0;
          set({ size: side === "width" ? [typed, height] : [width, typed], crop: false });
        }}
      />
    </label>
  );
  return (
    <Dialog
      title={`Export ${format === "Everything" ? "everything" : shorten(name, 60)}`}
      wide={!!picture}
      work={work}
      submit={{ label: "Save…", run: save }}
      actions={actions}
      cancel={null}
    >
      <fieldset class="export" disabled={work.busy}>
        <Segmented
          label="Format"
          value={format}
          options={formats.map((choice) => [choice, choice])}
          onChange={(choice) => set({ format: choice, resolution: choice === "PNG" || choice === "Video" ? 2 : 1 })}
        />
        <p class="quiet">{HINTS[format]}</p>
        {subject.included && format !== "Everything" && <p>{subject.included}</p>}
        {!table && format !== "Web page" && format !== "Exercise" && (
          <div class="export-figure">
            <Preview
              figure={
                [width, height].every((side) => Number.isInteger(side) && side >= SMALLEST && side <= LARGEST)
                  ? figure
                  : null
              }
              moment={moment}
              version={[width, height, look, caption, crop].join()}
            />
            <div class="export-settings">
              {size("width", "Width")}
              {size("height", "Height")}
              {RASTER.includes(format) && (
                <Choice
                  label="Pixels"
                  value={resolution}
                  options={[1, 2, 4].map((factor) => [
                    factor,
                    `${crop && stage ? "≤ " : ""}${width * factor} × ${height * factor}`,
                  ])}
                  onChange={(factor) => set({ resolution: factor })}
                />
              )}
              <Choice label="Ground" value={look} options={LOOKS} onChange={(choice) => set({ look: choice })} />
              {stage && (
                <Check
                  checked={crop}
                  hint="The width and height are then the most that it takes."
                  onChange={(checked) => set({ crop: checked })}
                >
                  Crop to the figure
                </Check>
              )}
              {format === "TikZ" && (
                <Check
                  checked={alone}
                  hint="No preamble, and sized for an article or a slide. It needs only the tikz package."
                  onChange={(checked) => set({ alone: checked })}
                >
                  Picture alone, to \input
                </Check>
              )}
              {stage && (
                <Check checked={caption} onChange={(checked) => set({ caption: checked })}>
                  Name as caption
                </Check>
              )}
            </div>
          </div>
        )}
      </fieldset>
    </Dialog>
  );
}
