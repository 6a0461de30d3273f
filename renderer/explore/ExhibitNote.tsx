import { ChevronLeft, ChevronRight, X } from "lucide-preact";
import type { JSX } from "preact";
import { formatCount } from "../../shared/format.ts";
import { type Exhibit, GALLERY } from "../../shared/gallery.ts";
import { sameTriangle } from "../../shared/geometry/triangle.ts";
import { IconButton } from "../controls/buttons.tsx";
import { QuantitySymbol } from "../controls/symbols.tsx";
import { call } from "../host/api.ts";
import { follow } from "../host/follow.ts";
import { triangle } from "../state/session.ts";
import { exhibit, openExhibit } from "./opening.tsx";

/** The claim, computed afresh for the exhibit's own triangle. */
const measured = follow(
  () => (exhibit.value === null ? null : GALLERY[exhibit.value]!),
  async ({ claim, case: { triangle } }) =>
    "ratio" in claim
      ? (await call("worst", { triangle, tolerance: 1e-9 }))[claim.ratio].lower.toFixed(9)
      : formatCount(
          (await call("regions", { triangle, robots: [claim.robots], tolerance: 1e-4 }))[0]!.regions.length,
          "region",
        ),
);

export function Claim({ claim, brief }: Pick<Exhibit, "claim"> & { brief?: boolean }): JSX.Element {
  if (!("ratio" in claim)) return <span>{formatCount(claim.regions, "region")}</span>;
  return (
    <span>
      max <QuantitySymbol of={claim.ratio} /> {claim.approached ? "tends to" : "="} {claim.symbol}
      {!brief && !Number.isInteger(claim.value) && ` = ${Number(claim.value.toFixed(9))}`}
    </span>
  );
}

export function ExhibitNote(): JSX.Element | null {
  const index = exhibit.value;
  if (index === null) return null;
  const { title, text, claim, case: shown } = GALLERY[index]!;
  return (
    <section class="exhibit" aria-label="Gallery case">
      <header>
        <h2>{title}</h2>
        <span class="quiet">
          {index + 1} of {GALLERY.length}
        </span>
        <IconButton
          icon={ChevronLeft}
          label="Previous case"
          disabled={index === 0}
          onClick={() => openExhibit(index - 1)}
        />
        <IconButton
          icon={ChevronRight}
          label="Next case"
          disabled={index === GALLERY.length - 1}
          onClick={() => openExhibit(index + 1)}
        />
        <IconButton
          icon={X}
          label="Leave the gallery"
          onClick={() => {
            exhibit.value = null;
          }}
        />
      </header>
      <p>{text}</p>
      <p class="claim">
        <span>
          <b>The paper</b> <Claim claim={claim} />
        </span>
        <span>
          <b>Computed now</b> <output>{measured.fresh.value ? measured.answer.value : "…"}</output>
        </span>
        {!sameTriangle(shown.triangle, triangle.value) && (
          <span class="quiet">for the triangle before you changed it</span>
        )}
      </p>
    </section>
  );
}
