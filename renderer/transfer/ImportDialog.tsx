import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Params } from "../../shared/api/contract.ts";
import { asComparedCase } from "../../shared/documents/comparison.ts";
import { LIMITS } from "../../shared/documents/session.ts";
import { titleOfStart } from "../../shared/documents/start-names.ts";
import {
  describeCounts,
  describeFaults,
  describeImport,
  ENCODINGS,
  type ImportPreview,
  type Question,
  type ReadOptions,
  type SheetName,
  type Upload,
} from "../../shared/documents/transfer.ts";
import { messageOf } from "../../shared/errors.ts";
import { formatWithin } from "../../shared/geometry/digits.ts";
import { longestSide } from "../../shared/geometry/polygon.ts";
import { firstOf } from "../../shared/geometry/sequence.ts";
import { formatCount, formatShape, shorten } from "../../shared/notation/format.ts";
import { Dialog, useWork } from "../controls/Dialog.tsx";
import { Check, Choice } from "../controls/fields.tsx";
import { Thumbnail } from "../controls/Thumbnail.tsx";
import { call } from "../host/api.ts";
import { setter } from "../host/follow.ts";
import { addCases, compared } from "../state/comparison.ts";
import { searches, sweeps } from "../state/jobs.ts";
import { lastImport, refreshLibrary, showShelf } from "../state/library.ts";
import { notify } from "../state/notices.ts";
import { showScreen } from "../state/window.ts";

const HASH_LINES = [
  ["comment", "Comments"],
  ["row", "Rows"],
] as const;

const DECIMALS = [
  [undefined, "Detect"],
  ["point", "Point: 1.5"],
  ["comma", "Comma: 1,5"],
] as const;

/** The readers' messages name the command's flags. Here those choices are the menus above. */
const withoutFlags = (text: string): string =>
  text.replace(/ \(--(?:sheet|encoding|decimal point or comma|hash comment or row)\)/g, "");

const areAnswers = (preview: ImportPreview | null): boolean => !!preview?.sample.some(({ problem }) => problem);

function describeContents({ counts, unchanged }: ImportPreview, several: boolean): string {
  const what = describeCounts(counts);
  if (unchanged === 0) return `${several ? "Trivisit exports" : "A Trivisit export"} with ${what}.`;
  if (what === "nothing") return "All of it is in the library already.";
  return `New here: ${what}. The library has ${formatCount(unchanged, "other item")} already.`;
}

function Sample({ preview: { sample, counts } }: { preview: ImportPreview }): JSX.Element | null {
  if (sample.length === 0) return null;
  return (
    <table class="sample">
      <thead>
        <tr>
          <th colSpan={2}>Name</th>
          <th>Shape</th>
          <th>Start</th>
        </tr>
      </thead>
      <tbody>
        {sample.map((row, i) => (
          <tr key={i}>
            <td>
              <Thumbnail {...row} />
            </td>
            <td>
              {shorten(row.name, row.problem ? 36 : 56)}{" "}
              {row.problem && <small>{shorten(row.tags.join(", "), 30)}</small>}
            </td>
            <td>{formatShape(row.shape)}</td>
            <td>
              {row.startName
                ? titleOfStart(row.startName)
                : row.start.map((value) => formatWithin(value, longestSide(row.shape), 6)).join(", ")}
            </td>
          </tr>
        ))}
        {counts.sessions > sample.length && (
          <tr>
            <td />
            <td class="quiet" colSpan={3}>
              and {formatCount(counts.sessions - sample.length, "more session")}
            </td>
          </tr>
        )}
      </tbody>
    </table>
  );
}

function Asking({ question, answer }: { question: Question; answer: (change: ReadOptions) => void }): JSX.Element {
  return (
    <fieldset class="question">
      <legend>{question.text}</legend>
      {question.choices.map(({ value, label, example }) => (
        <button key={value} type="button" onClick={() => answer({ [question.option]: value })}>
          <bdi>{example}</bdi> <small>{label}</small>
        </button>
      ))}
    </fieldset>
  );
}

export function ImportDialog({ files, toCompare }: { files: Upload[]; toCompare: boolean }): JSX.Element {
  const [file, several] = [firstOf(files), files.length > 1 ? files : undefined];
  const work = useWork();
  const options = useSignal<ReadOptions>({});
  const preview = useSignal<ImportPreview | null>(null);
  const sheets = useSignal<SheetName[]>([]);
  const skip = useSignal(false);
  const request = (): Params<"previewImport"> => ({ upload: file.id, several, options: options.peek() });

  const read = (change: ReadOptions): Promise<void> =>
    work.run(async () => {
      options.value = { ...options.value, ...change };
      preview.value = null;
      // The user agreed to skip the rows that were listed, and these may be others.
      skip.value = false;
      try {
        preview.value = await work.watch((name) =>
          call("previewImport", { ...request(), operation: name, rows: toCompare ? LIMITS.compared : undefined }),
        );
      } catch (error) {
        throw new Error(withoutFlags(messageOf(error)), { cause: error });
      }
    });
  useEffect(() => {
    read({});
    // The preview says what is wrong with the file.
    if (!several) call("listSheets", { upload: file.id }).then(setter(sheets), () => null);
    return () => Promise.all(files.map(({ id }) => call("discardUpload", { id })));
  }, []);

  async function run(): Promise<void> {
    const result = await work.watch((name) =>
      call("commitImport", { ...request(), skipBadRows: skip.value, operation: name }),
    );
    if (!result) return notify({ text: "The import was cancelled, and the library is as it was." });
    work.close();
    refreshLibrary();
    if (result.sessions > 0) lastImport.value = { areAnswers: areAnswers(preview.peek()) };
    if (result.searches > 0 && result.sessions === 0) await searches.chooseNewest().then(() => showScreen("atlas"));
    else if (result.sweeps > 0 && result.sessions === 0) await sweeps.chooseNewest().then(() => showScreen("atlas"));
    else showShelf(result.sessions === 0 && result.comparisons > 0 ? "comparisons" : "sessions");
    notify({ text: describeImport(result) });
  }

  const shown = preview.value;
  const what = shown ? describeCounts(shown.counts) : "nothing";
  const faults = shown ? shown.badRows + shown.badFiles : 0;
  const importing = work.busy && shown !== null;
  function compare(): void {
    addCases(shown?.sample.map(asComparedCase) ?? []);
    work.close();
  }
  const submit = {
    label: toCompare
      ? `Add ${formatCount(Math.min(shown?.sample.length ?? 0, LIMITS.compared - compared.value.cases.length), "case")}`
      : importing
        ? "Importing…"
        : what === "nothing"
          ? "Import"
          : `Import ${what}`,
    disabled: !shown || what === "nothing" || (faults > 0 && !skip.value),
    run: toCompare ? compare : run,
  };
  return (
    <Dialog
      title={`${toCompare ? "Compare" : "Import"} ${several ? formatCount(files.length, "file") : shorten(file.name, 60)}`}
      wide
      work={work}
      submit={submit}
    >
      {shown?.kind !== "archive" && (
        <fieldset class="row loose" disabled={work.busy}>
          {sheets.value.length > 1 && (
            <Choice<string | undefined>
              label="Sheet"
              value={options.value.sheet}
              options={[
                [undefined, "First with a table"],
                ...sheets.value.map(({ name, hidden }) => [name, hidden ? `${name} (hidden)` : name] as const),
              ]}
              onChange={(sheet) => read({ sheet })}
            />
          )}
          {sheets.value.length === 0 && (
            <Choice<string>
              label="Encoding"
              value={options.value.encoding ?? "utf-8"}
              options={ENCODINGS}
              onChange={(encoding) => read({ encoding })}
            />
          )}
          <Choice
            label="Decimal mark"
            value={options.value.decimal}
            options={DECIMALS}
            onChange={(decimal) => read({ decimal })}
          />
          {options.value.hash && (
            <Choice
              label="Lines with #, % or //"
              value={options.value.hash}
              options={HASH_LINES}
              onChange={(hash) => read({ hash })}
            />
          )}
        </fieldset>
      )}
      {work.busy && (
        <progress
          key={work.fraction === null}
          value={work.fraction ?? undefined}
          aria-label={importing ? "Importing" : "Reading the file"}
        />
      )}
      {shown && (shown.kind === "archive" || shown.unchanged > 0) && <p>{describeContents(shown, !!several)}</p>}
      {shown?.question && <Asking question={shown.question} answer={read} />}
      {shown && <Sample preview={shown} />}
      {shown?.notes.map((note) => (
        <p key={note} class="quiet">
          {withoutFlags(note)}
        </p>
      ))}
      {shown && faults > 0 && (
        <>
          <ul class="problem bad-rows" aria-label="Rows that cannot be read">
            {shown.problems.map((problem) => (
              <li key={problem}>{withoutFlags(problem)}</li>
            ))}
            {faults > shown.problems.length && (
              <li>And {formatCount(faults - shown.problems.length, several ? "more problem" : "more row")}.</li>
            )}
          </ul>
          <Check checked={skip.value} onChange={setter(skip)}>
            Skip {describeFaults(shown)} and import the rest
          </Check>
        </>
      )}
    </Dialog>
  );
}
