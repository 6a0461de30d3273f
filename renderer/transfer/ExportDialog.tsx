import { signal, useSignal } from "@preact/signals";
import { Copy } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { DataExport } from "../../shared/api/contract.ts";
import type { PageOptions } from "../../shared/documents/publishing.ts";
import { COLUMN_WIDTH, LINE_WIDTHS, needsHeight } from "../../shared/documents/recipe.ts";
import { firstOf } from "../../shared/geometry/sequence.ts";
import { shorten } from "../../shared/notation/format.ts";
import { isConcealed } from "../../shared/problem/question.ts";
import { THE_END } from "../../shared/scene/primitives/figure.ts";
import { Button, Segmented } from "../controls/buttons.tsx";
import { Dialog, useWork } from "../controls/Dialog.tsx";
import { Check, Choice } from "../controls/fields.tsx";
import { bridge, call, saveFile } from "../host/api.ts";
import { setter } from "../host/follow.ts";
import { notify } from "../state/notices.ts";
import type { Subject } from "../state/subject.ts";
import { copy } from "./clipboard.ts";
import { encodableCodecs } from "./codecs.ts";
import { FigureChoices, LineChoice, RASTER } from "./FigureChoices.tsx";
import { extensionOf, type Format, HINTS } from "./formats.ts";
import { type Made, makeRaster, makeVector, momentForRecipe } from "./making.ts";
import { PageChoices } from "./PageChoices.tsx";
import { Preview } from "./Preview.tsx";
import { type FigureSettings, firstSettings, SIDES, sheetOf } from "./settings.ts";

const VECTOR: Format[] = ["SVG", "PDF", "TikZ"];

const formatsOf = ({
  data,
  csv,
  picture,
  stage,
  page,
  document,
  table,
  proofs,
  offersEverything,
}: Subject): Format[] => [
  ...(picture ? (["SVG", "PDF", "PNG", "TikZ"] as const) : []),
  ...(picture && stage?.clock.playback.peek().plays.length ? (["GIF", "Video"] as const) : []),
  ...(page || document ? (["Web page"] as const) : []),
  ...(document ? (["Worksheet"] as const) : []),
  ...(table ? (["LaTeX table"] as const) : []),
  ...(proofs ? (["Certificates"] as const) : []),
  ...(data ? (["CSV", "JSON"] as const) : csv ? (["CSV"] as const) : []),
  ...(offersEverything ? (["Everything"] as const) : []),
];

const canMakeVideo = signal(false);

const isWithin = (value: number, { least, most }: typeof SIDES): boolean => value >= least && value <= most;

export function ExportDialog({ subject: whole }: { subject: Subject }): JSX.Element {
  const part = useSignal<"case" | "chart">("case");
  const films = useSignal<"morph" | "robots">("morph");
  const subject = (part.value === "chart" && whole.chart) || whole;
  const { name, data, picture, stage, page, document } = subject;
  const formats = formatsOf(subject).filter((format) => format !== "Video" || canMakeVideo.value);
  const work = useWork();
  const chosen = useSignal(firstOf(formats));
  const settings = useSignal({ ...firstSettings(whole.name), ...(!stage && { caption: false }) });
  const table = useSignal({ lineWidth: COLUMN_WIDTH, witnesses: false });
  const pageOptions = useSignal<PageOptions>({});
  const progress = useSignal<number | null>(null);
  const running = useRef<AbortController | null>(null);
  useEffect(() => {
    stage?.clock.pause();
    if (stage) encodableCodecs().then((codecs) => setter(canMakeVideo)(codecs.length > 0));
    return () => running.current?.abort();
  }, []);

  const format = formats.includes(chosen.value) ? chosen.value : firstOf(formats);
  const exercise = format === "Worksheet";
  const published = { ...pageOptions.value, exercise };
  const isFilm = format === "GIF" || format === "Video";
  const morph = isFilm && films.value === "morph" ? subject.morph : undefined;
  const { resolution, alone, lineWidth } = settings.value;
  const change = (more: Partial<FigureSettings>): void => setter(settings)({ ...settings.value, ...more });
  const sheet = sheetOf(settings.value, name, picture?.size ?? [0, 0], !!picture && needsHeight(picture.subject));
  const hasSize =
    lineWidth === null
      ? [sheet.width, sheet.height].every((side) => Number.isInteger(side) && isWithin(side, SIDES))
      : isWithin(lineWidth, LINE_WIDTHS);
  const isFigure = VECTOR.includes(format) || RASTER.includes(format);
  const drawnOn = isFilm && !morph ? { ...sheet, isRace: true } : sheet;
  const moment = stage?.clock.moment.peek() ?? THE_END;

  /** Null if it was cancelled. */
  async function make(): Promise<Made | null> {
    if (!isFigure || !picture) {
      const html = (await (document ? call("page", { document, ...published }) : page?.())) ?? "";
      return { file: new Blob([html], { type: "text/html" }), notes: [] };
    }
    running.current = new AbortController();
    const { signal } = running.current;
    const recipe = { subject: picture.subject, sheet, moment: momentForRecipe(moment) };
    try {
      if (VECTOR.includes(format))
        return await makeVector(
          recipe,
          format === "SVG" ? "svg" : format === "PDF" ? "pdf" : alone ? "tikz-fragment" : "tikz",
          signal,
        );
      const playback = stage?.clock.playback.peek() ?? { plays: [], flips: 0, speed: 1, loop: false };
      const figure = await (morph ? morph(sheet, resolution, 0) : picture.figureFor(drawnOn, resolution));
      // Every frame has the size of the first.
      const steady = { ...sheet, width: figure.width, height: figure.height, fixed: { width: true, height: true } };
      const file = await makeRaster(format, recipe, moment, {
        figure,
        morph: morph && ((fraction) => morph(steady, resolution, fraction)),
        playback,
        resolution,
        signal,
        onProgress: setter(progress),
      });
      return signal.aborted ? null : { file, notes: [] };
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    } finally {
      progress.value = null;
    }
  }

  /** Undefined for the formats that `make` makes. */
  function dataToWrite(): DataExport | undefined {
    if (subject.csv) return subject.csv;
    if (format === "Everything") return { kind: "everything", format: "json" };
    if (format === "Certificates") return subject.proofs?.(table.value);
    if (format === "LaTeX table") return subject.table?.(table.value);
    return format === "CSV" || format === "JSON" ? data?.(format === "CSV" ? "csv" : "json") : undefined;
  }

  function finish(notes: readonly string[] = []): void {
    work.close();
    for (const text of notes) notify({ text, lasting: true });
  }

  async function save(): Promise<void> {
    const written = dataToWrite();
    const made = written ? null : await make();
    const content = written ?? made?.file;
    if (!content) return;
    const extension = content instanceof Blob ? extensionOf(content) : content.format;
    const saved = await work.watch((id) =>
      saveFile(
        format === "Everything" ? "Trivisit library" : exercise && published.key ? `Key to ${name}` : name,
        extension,
        content,
        id,
      ),
    );
    if (!saved) return;
    finish(made?.notes);
    const { reveal } = bridge;
    notify({
      text: reveal ? `Exported ${saved.name}.` : `Exported ${saved.name} to the browser's downloads.`,
      action: reveal && { label: "Show in folder", run: () => reveal(saved.id) },
    });
  }

  async function copyFigure(): Promise<void> {
    const making = make().then((made) => made ?? Promise.reject(new Error("Nothing was copied.")));
    await copy(
      format === "PNG" ? "image/png" : "text/plain",
      making.then(({ file }) => file),
    );
    finish((await making).notes);
    notify({ text: `Copied as ${format}.` });
  }

  const actions = (
    <>
      {progress.value !== null && <progress value={progress.value} aria-label="Frames drawn" />}
      {work.fraction !== null && <progress value={work.fraction} aria-label="Written" />}
      <Button onClick={() => (progress.value === null ? work.close() : running.current?.abort())}>Cancel</Button>
      {["SVG", "PNG", "TikZ"].includes(format) && (
        <Button icon={Copy} disabled={work.busy || !hasSize} onClick={() => work.run(copyFigure)}>
          Copy
        </Button>
      )}
    </>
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
        {whole.chart && (
          <Segmented
            label="What to export"
            value={part.value}
            options={[
              ["case", "The case"],
              ["chart", "Its chart"],
            ]}
            onChange={setter(part)}
          />
        )}
        <Segmented
          label="Format"
          value={format}
          options={formats.map((choice) => [choice, choice])}
          onChange={(choice) => {
            chosen.value = choice;
            change({ resolution: choice === "PNG" || choice === "Video" ? 2 : 1 });
          }}
        />
        <p class="quiet">{HINTS[format]}</p>
        {document && (exercise || format === "Web page") && (
          <PageChoices document={document} options={published} onChange={setter(pageOptions)} />
        )}
        {document && (format === "CSV" || format === "JSON") && <p>It holds the names, the notes and the tags.</p>}
        {format === "CSV" && document?.kind === "session" && isConcealed(document.content) && (
          <p>The times are left empty until you reveal the answer.</p>
        )}
        {isFilm && subject.morph && (
          <Choice
            label="Film"
            value={films.value}
            options={[
              ["morph", "The parameter, running through its range"],
              ["robots", "The robots, at this value"],
            ]}
            onChange={setter(films)}
          />
        )}
        {subject.included && (!isFigure || subject !== whole) && format !== "Everything" && <p>{subject.included}</p>}
        {isFigure && picture && (
          <div class="export-figure">
            <Preview
              figure={hasSize ? () => picture.figureFor(drawnOn, 1) : null}
              moment={moment}
              version={JSON.stringify([drawnOn, part.value])}
            />
            <FigureChoices
              format={format}
              subject={picture.subject}
              settings={settings.value}
              sheet={sheet}
              onChange={change}
            />
          </div>
        )}
        {(format === "LaTeX table" || format === "Certificates") && (
          <div class="export-settings">
            <LineChoice
              lineWidth={table.value.lineWidth}
              onChange={(points) => setter(table)({ ...table.value, lineWidth: points ?? COLUMN_WIDTH })}
            />
            {subject.offersWitnesses && format === "LaTeX table" && (
              <Check
                checked={table.value.witnesses}
                hint="Each entry's vertices and start, by which a reader can check its value."
                onChange={(witnesses) => setter(table)({ ...table.value, witnesses })}
              >
                With the witnesses
              </Check>
            )}
          </div>
        )}
      </fieldset>
    </Dialog>
  );
}
