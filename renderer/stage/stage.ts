// A live stage: from what is to be shown, it fetches regions and heat maps to suit the view, and builds the figure.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Params } from "../../shared/api/contract.ts";
import type { Lane } from "../../shared/api/lanes.ts";
import type { Sheet } from "../../shared/documents/recipe.ts";
import type { Pace } from "../../shared/documents/view.ts";
import type { Point } from "../../shared/geometry/point.ts";
import { isTriangle } from "../../shared/geometry/triangle.ts";
import { flipsOf } from "../../shared/problem/playback.ts";
import { whyNoRegions } from "../../shared/problem/region-limit.ts";
import { type Panel, playsIn } from "../../shared/scene/layers/panel.ts";
import type { Figure } from "../../shared/scene/primitives/figure.ts";
import type { Pixel, Viewport } from "../../shared/scene/primitives/viewport.ts";
import { shows } from "../../shared/scene/primitives/viewport.ts";
import {
  type Heats,
  heatRequests,
  MOST_SAMPLES,
  type RegionRequest,
  type Regions,
  regionRequests,
  withLayers,
} from "../../shared/scene/stage/layer-requests.ts";
import { layOut } from "../../shared/scene/stage/layout.ts";
import type { Show } from "../../shared/scene/stage/request.ts";
import { stageOn } from "../../shared/scene/stage/sheet.ts";
import { buildStage } from "../../shared/scene/stage/stage.ts";
import { callUntil } from "../host/api.ts";
import { type Followed, follow, setter } from "../host/follow.ts";
import { atRest } from "../host/resting.ts";
import { theme as screenTheme } from "./appearance.ts";
import { Clock } from "./clock.ts";

/** A request or an answer, with the opening that it belongs to. */
interface Marked<T> {
  opening: number;
  value: T;
}

const fetchRegions = (requests: Params<"regions">[], lane: Lane, signal?: AbortSignal): Promise<Regions> =>
  Promise.all(requests.map((request) => callUntil(signal, "regions", { ...request, lane })));
const fetchHeats = (requests: (Params<"heat"> | null)[], lane: Lane, signal?: AbortSignal): Promise<Heats> =>
  Promise.all(requests.map((request) => request && callUntil(signal, "heat", { ...request, lane })));

export const figureOn = (show: Show, sheet: Sheet, density: number): Promise<Figure> =>
  stageOn(show, sheet, {
    regions: (requests) => fetchRegions(requests, "export"),
    heats: (requests) => fetchHeats(requests, "export"),
    density,
  });

export class Stage {
  readonly size = signal<Point>([800, 600]);
  readonly clock: Clock;
  /** The request that `show` comes from. */
  private readonly source: Followed<unknown>;
  private readonly show: ReadonlySignal<Show | null>;
  private readonly regions: Followed<Marked<Regions>>;
  /** The part of an answer that has arrived, while some panel has no regions to show. */
  private readonly earlyRegions = signal<Marked<Regions> | null>(null);
  private readonly heats: Followed<Marked<Heats>>;
  /** The opening that `show` belongs to, which lags behind until the new document has been solved. */
  private readonly opening: ReadonlySignal<number>;
  private readonly rest: ReturnType<typeof atRest>;
  readonly plan = computed(() => {
    const [show, [width, height]] = [this.show.value, this.size.value];
    return show && { ...show, isRace: true, width, height };
  });

  /** `opening` changes when another document or slide is opened. The layers of the one before are then not shown meanwhile. */
  constructor(
    lane: Lane,
    show: ReadonlySignal<Show | null>,
    pace: () => Pace,
    source: Followed<unknown>,
    opening: ReadonlySignal<number>,
  ) {
    let shownOpening = opening.peek();
    this.opening = computed(() => {
      if (source.fresh.value) shownOpening = opening.value;
      return shownOpening;
    });
    const marked = <T>(requests: T | null): Marked<T> | null =>
      requests && { opening: this.opening.value, value: requests };
    this.source = source;
    this.show = show;
    this.clock = new Clock(
      computed(() => {
        const plays = show.value?.panels.flatMap(playsIn) ?? [];
        return { plays, flips: show.value?.layers.includes("unfolding") ? flipsOf(plays) : 0, ...pace() };
      }),
    );
    this.regions = follow(
      () => marked(regionRequests(this.plan.value)),
      async (asked, stop) => ({
        ...asked,
        value: await this.regionsFor(asked, lane, stop).finally(() => setter(this.earlyRegions)(null)),
      }),
      { background: true },
    );
    // A heat map is coarse while anything moves, and has the display's resolution once all is at rest.
    const coarse = computed(
      () =>
        heatRequests(this.plan.value, 0.25, 16_000)?.map((request) => request && { ...request, rough: true }) ?? null,
    );
    this.rest = atRest(() => coarse.value, 180);
    this.heats = follow(
      () =>
        marked(this.rest.resting.value ? heatRequests(this.plan.value, devicePixelRatio, MOST_SAMPLES) : coarse.value),
      async (asked, stop) => ({ ...asked, value: await fetchHeats(asked.value, lane, stop) }),
      { background: true },
    );
  }

  /**
   * A polygon's regions take some tenths of a second for each fleet. Where a panel has none to show meanwhile, they are asked for one fleet
   * at a time and shown as they come. During a drag every panel has some, and all change together.
   */
  private async regionsFor(
    { opening, value: requests }: Marked<RegionRequest[]>,
    lane: Lane,
    stop: AbortSignal,
  ): Promise<Regions> {
    const waiting = this.panels.peek().flatMap(({ regions, play }) => (regions ? [] : play.robots));
    if (waiting.length === 0 || requests.every(({ shape }) => isTriangle(shape)))
      return fetchRegions(requests, lane, stop);
    const found: Regions = requests.map(() => []);
    const calls = requests.flatMap((request, i) =>
      [...new Set([...request.robots.filter((size) => waiting.includes(size)), ...request.robots])].map(
        async (size) => {
          const maps = await callUntil(stop, "regions", { ...request, robots: [size], lane });
          found[i] = [...found[i]!, ...maps];
          this.earlyRegions.value = { opening, value: [...found] };
        },
      ),
    );
    await Promise.all(calls);
    return found;
  }

  /** Why a layer is missing, if it has been keeping the user waiting or cannot be drawn. */
  readonly layerStatus = computed(() => {
    const { panels = [], layers = [] } = this.show.value ?? {};
    const shapes = layers.includes("regions") ? panels.map(({ analysis }) => analysis.solution.shape) : [];
    if (this.regions.overdue.value) return "Working out the regions…";
    if (this.heats.overdue.value) return "Working out the heat map…";
    return shapes.map(whyNoRegions).find(Boolean) ?? null;
  });

  start(): void {
    for (const part of [this.source, this.regions, this.rest, this.heats]) part.start();
  }

  readonly viewports = computed<Viewport[]>(() =>
    this.plan.value ? layOut(this.plan.value).map(({ viewport }) => viewport) : [],
  );

  readonly panels = computed<Panel[]>(() => {
    const { panels = [], layers = [], heat } = this.show.value ?? {};
    const current = <T>(answer: Marked<T> | null): T | null =>
      answer?.opening === this.opening.value ? answer.value : null;
    const heats = heat ? current(this.heats.answer.value) : null;
    if (!layers.includes("regions")) return withLayers(panels, null, heats);
    const shown = withLayers(panels, current(this.regions.answer.value), heats);
    if (shown.every(({ regions }) => regions)) return shown;
    const early = withLayers(panels, current(this.earlyRegions.value), heats);
    return shown.map((panel, i) => (panel.regions ? panel : early[i]!));
  });

  readonly input = computed(
    () => this.plan.value && { ...this.plan.value, panels: this.panels.value, theme: screenTheme.value },
  );
  readonly figure = computed(() => this.input.value && buildStage(this.input.value));

  /** The figure for an export, with regions and heat maps of its own: the screen's may be coarse, cropped or on their way. */
  async figureFor(sheet: Sheet, density: number): Promise<Figure> {
    await this.source.settled();
    if (!this.show.value) throw new Error("There is nothing on the stage yet.");
    return figureOn(this.show.value, sheet, density);
  }

  /** The number of the panel at a place on the screen, or −1. */
  panelAt(at: Pixel): number {
    return this.viewports.value.findIndex((viewport) => shows(viewport, at));
  }
}
