import type { JSX } from "preact";
import { rulesNote } from "../../../shared/documents/rules-text.ts";
import { LIMITS } from "../../../shared/documents/session.ts";
import { formatCount, formatNumber, formatShape, grouped, shorten } from "../../../shared/notation/format.ts";
import { type CaseQuantity, readQuantity, unitOf } from "../../../shared/problem/case-quantities.ts";
import { Segmented } from "../../controls/buttons.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { QuantityField } from "../../controls/QuantityPicker.tsx";
import { QuantityName } from "../../controls/symbols.tsx";
import { Thumbnail } from "../../controls/Thumbnail.tsx";
import { Tip } from "../../controls/Tip.tsx";
import { ZoomButtons } from "../../controls/ZoomButtons.tsx";
import { setter } from "../../host/follow.ts";
import { Canvas } from "../../stage/Canvas.tsx";
import { cssLength } from "../../stage/surface.ts";
import { cloud, dragTo, gestures, picture, pointedDot, pointedSession } from "./chart.ts";
import { RangeButton } from "./Filters.tsx";
import { axes, page } from "./model.ts";

function DotTip(): JSX.Element | null {
  const [dot, session] = [pointedDot.value, pointedSession.answer.value];
  if (!dot || session?.id !== dot.id) return null;
  return (
    <>
      <span class="marker" style={{ left: cssLength(dot.at[0]), top: cssLength(dot.at[1]) }} />
      <Tip at={dot.at} size={picture.size.value}>
        <Thumbnail shape={session.shape} start={session.start} />
        <b>{shorten(session.name, 60)}</b>
        <small>{formatShape(session.shape)}</small>
        {session.rules && <small>{rulesNote(session.rules)}</small>}
        {axes.value.map((quantity, i) => (
          <p key={i}>
            <QuantityName of={quantity} /> = {formatNumber(dot.values[i]!)}
            {unitOf(quantity)}
          </p>
        ))}
        <small>Click to open it</small>
      </Tip>
    </>
  );
}

function LeftOut(): JSX.Element {
  const found = cloud.answer.value;
  const missing =
    found && cloud.fresh.value && page.fresh.value ? (page.answer.value?.total ?? 0) - found.ids.length : 0;
  return (
    <span class="quiet clipped" role="status">
      {found?.cutShort
        ? `Only the first ${grouped(LIMITS.plotted)} sessions are drawn.`
        : missing > 0 &&
          `${formatCount(missing, "session")} without these values ${missing === 1 ? "is" : "are"} not drawn.`}
    </span>
  );
}

export function SessionChart(): JSX.Element {
  const [across, up] = axes.value;
  const choice = (
    label: string,
    value: CaseQuantity,
    pair: (chosen: CaseQuantity) => typeof axes.value,
  ): JSX.Element => (
    <>
      <QuantityField
        label={label}
        read={readQuantity}
        chosen={value}
        onChange={(chosen) => setter(axes)(pair(chosen))}
      />
      <RangeButton quantity={value} />
    </>
  );
  return (
    <>
      <div class="toolbar" aria-busy={cloud.busy}>
        {choice("Plot", up, (chosen) => [across, chosen])}
        {choice("against", across, (chosen) => [chosen, up])}
        <LeftOut />
        <span class="spacer" />
        <Segmented
          label="A drag"
          value={dragTo.value}
          options={[
            ["Select", "Select", "Drag a box round some dots. Shift adds them, and Alt pans instead"],
            ["Pan", "Pan"],
          ]}
          onChange={setter(dragTo)}
        />
        <ZoomButtons gestures={gestures} />
      </div>
      <Canvas
        picture={picture}
        gestures={gestures}
        cursor={pointedDot.value ? "pointer" : dragTo.value === "Select" ? "crosshair" : "grab"}
        label="A dot for each session, coloured by its first tag. The table lists the same sessions."
      >
        <DotTip />
        <Failure of={cloud} />
      </Canvas>
    </>
  );
}
