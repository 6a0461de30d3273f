// The export dialog's choices for a figure: its size, its ground, and what it shows.
import type { JSX } from "preact";
import {
  COLUMN_WIDTH,
  type FigureSubject,
  LINE_WIDTHS,
  PART_NAMES,
  PARTS,
  type Sheet,
} from "../../shared/documents/recipe.ts";
import { LAYERS, toggled } from "../../shared/documents/view.ts";
import { Check, Choice } from "../controls/fields.tsx";
import type { Format } from "./formats.ts";
import { type FigureSettings, SIDES, USUAL_LINES } from "./settings.ts";

const GROUNDS = [
  ["print", "White"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

export const RASTER: Format[] = ["PNG", "GIF", "Video"];

interface NumberProps {
  label: string;
  value: number;
  limits: { least: number; most: number };
  step?: "any";
  onChange: (value: number) => void;
}

const NumberInput = ({ label, value, limits, step, onChange }: NumberProps): JSX.Element => (
  <label class="labelled">
    <span>{label}</span>
    <input
      type="number"
      min={limits.least}
      max={limits.most}
      step={step}
      required
      value={value || ""}
      onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber || 0)}
    />
  </label>
);

interface LineProps {
  lineWidth: number | null;
  /** A figure can be sized in pixels instead, and a table cannot. */
  allowsPixels?: boolean;
  onChange: (lineWidth: number | null) => void;
}

export function LineChoice({ lineWidth, allowsPixels, onChange }: LineProps): JSX.Element {
  const isUsual = lineWidth === null || USUAL_LINES.some(([points]) => points === lineWidth);
  const options: (readonly [number | null, string])[] = [
    ...(allowsPixels ? [[null, "A size in pixels"] as const] : []),
    ...USUAL_LINES,
    ...(isUsual ? [] : [[lineWidth, "Another line"] as const]),
  ];
  return (
    <>
      <Choice label="Fit" value={lineWidth} options={options} onChange={onChange} />
      {lineWidth !== null && (
        <NumberInput label="Line, in pt" value={lineWidth} limits={LINE_WIDTHS} step="any" onChange={onChange} />
      )}
    </>
  );
}

interface Props {
  format: Format;
  subject: FigureSubject;
  settings: FigureSettings;
  sheet: Sheet;
  onChange: (change: Partial<FigureSettings>) => void;
}

export function FigureChoices({ format, subject, settings, sheet, onChange }: Props): JSX.Element {
  const { resolution, ground, crop, alone, caption, hidden, added, lineWidth } = settings;
  const { width, height } = sheet;
  const isStage = subject.kind !== "chart" && subject.kind !== "plot";
  const ownLayers =
    subject.kind === "case" ? subject.view.layers : subject.kind === "comparison" ? subject.content.layers : null;
  const parts = PART_NAMES.filter((part) => part !== "legend" || (ownLayers?.includes("regions") ?? true));
  return (
    <div class="export-settings">
      <LineChoice allowsPixels lineWidth={lineWidth} onChange={(points) => onChange({ lineWidth: points })} />
      {lineWidth === null && (
        <>
          <NumberInput
            label="Width"
            value={width}
            limits={SIDES}
            onChange={(typed) => onChange({ size: [typed, height], crop: false })}
          />
          <NumberInput
            label="Height"
            value={height}
            limits={SIDES}
            onChange={(typed) => onChange({ size: [width, typed], crop: false })}
          />
        </>
      )}
      {RASTER.includes(format) && (
        <Choice
          label="Pixels"
          value={resolution}
          options={[1, 2, 4].map((factor) => [
            factor,
            `${!sheet.fixed.width && isStage ? "≤ " : ""}${width * factor} × ${height * factor}`,
          ])}
          onChange={(factor) => onChange({ resolution: factor })}
        />
      )}
      <Choice label="Ground" value={ground} options={GROUNDS} onChange={(choice) => onChange({ ground: choice })} />
      {isStage && lineWidth === null && (
        <Check
          checked={crop}
          hint="The width and height are then the most that it takes."
          onChange={(on) => onChange({ crop: on })}
        >
          Crop to the figure
        </Check>
      )}
      {format === "TikZ" && (
        <Check
          checked={alone}
          hint="No preamble, and sized for a journal's column or a slide. It needs only the tikz package."
          onChange={(on) =>
            onChange({ alone: on, lineWidth: on && !settings.size ? (lineWidth ?? COLUMN_WIDTH) : lineWidth })
          }
        >
          Picture alone, to \input
        </Check>
      )}
      <fieldset class="export-parts">
        <legend>Show</legend>
        <Check checked={caption} onChange={(on) => onChange({ caption: on })}>
          Name as caption
        </Check>
        {isStage &&
          parts.map((part) => (
            <Check
              key={part}
              checked={!hidden.includes(part)}
              onChange={() => onChange({ hidden: toggled(hidden, part) })}
            >
              {PARTS[part]}
            </Check>
          ))}
        {isStage &&
          (["lengths", "angles"] as const)
            .filter((layer) => !ownLayers?.includes(layer))
            .map((layer) => (
              <Check
                key={layer}
                checked={added.includes(layer)}
                onChange={() => onChange({ added: toggled(added, layer) })}
              >
                {LAYERS[layer].title}
              </Check>
            ))}
      </fieldset>
      <p class="quiet">
        {format === "GIF" || format === "Video"
          ? "The file has no words of yours but those in the preview."
          : "The file has no words of yours but those in the preview. It also records Trivisit's version, and the coordinates that draw it again."}
      </p>
    </div>
  );
}
