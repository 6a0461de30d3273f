// A live stage: from what is to be shown, it fetches regions and heat maps to suit the view, and builds the figure.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Analysis, HeatMap } from "../../shared/analysis.ts";
import type { Params } from "../../shared/api.ts";
import { inBox } from "../../shared/geometry/box.ts";
import type { Point } from "../../shared/geometry/point.ts";
import type { View } from "../../shared/model.ts";
import { flipsOf } from "../../shared/playback.ts";
import type { RegionMap } from "../../shared/problem.ts";
import type { Figure } from "../../shared/scene/figure.ts";
import { layOut } from "../../shared/scene/layout.ts";
import type { Theme } from "../../shared/scene/palette.ts";
import type { Panel } from "../../shared/scene/panel.ts";
import { heatRequest, regionTolerance } from "../../shared/scene/request.ts";
import { buildStage } from "../../shared/scene/stage.ts";
import type { Pixel, Viewport } from "../../shared/scene/viewport.ts";
import { call } from "../host/api.ts";
import { atRest, type Followed, follow } from "../host/follow.ts";
import { theme } from "../state/window.ts";
import { Clock } from "./clock.ts";

export interface Show extends Pick<View, "layers" | "heat"> {
  panels: Panel[];
}

export class Stage {
  readonly size = signal<Point>([800, 600]);
  readonly clock: Clock;
  private readonly show: ReadonlySignal<Show | null>;
  private readonly regions: Followed<RegionMap[][]>;
  private readonly heats: Followed<(HeatMap | null)[]>;

  constructor(show: ReadonlySignal<Show | null>, pace: () => Pick<View, "speed" | "loop">) {
    this.show = show;
    this.clock = new Clock(
      computed(() => {
        const plays = show.value?.panels.map(({ play }) => play) ?? [];
        return { plays, flips: show.value?.layers.includes("unfolding") ? flipsOf(plays) : 0, ...pace() };
      }),
    );
    this.regions = follow(
      () => this.regionRequests(),
      (requests) => Promise.all(requests.map((request) => call("regions", request))),
    );
    // Coarse while anything moves, and at the display's resolution once it rests.
    const coarse = (): ReturnType<Stage["heatRequests"]> => this.heatRequests(0.25, 16_000);
    const resting = atRest(coarse, 180);
    this.heats = follow(
      () => (resting.value ? this.heatRequests(devicePixelRatio, 1_500_000) : coarse()),
      (requests) => Promise.all(requests.map((request) => request && call("heat", request))),
    );
  }

  readonly viewports = computed<Viewport[]>(() => {
    const [width, height] = this.size.value;
    return this.show.value ? layOut({ ...this.show.value, width, height }).map(({ viewport }) => viewport) : [];
  });

  /** The different cases on show, each with the viewport of its first panel. */
  private readonly cases = computed<{ analysis: Analysis; viewport: Viewport }[]>(() => {
    const analyses = this.show.value?.panels.map(({ analysis }) => analysis) ?? [];
    return [...new Set(analyses)].map((analysis) => ({
      analysis,
      viewport: this.viewports.value[analyses.indexOf(analysis)]!,
    }));
  });

  private regionRequests(): Params<"regions">[] | null {
    if (!this.show.value?.layers.includes("regions")) return null;
    const robots = [...new Set(this.show.value.panels.map(({ play }) => play.robots))];
    return this.cases.value.map(
      ({
        analysis: {
          solution: { triangle },
        },
        viewport,
      }) => ({ triangle, robots, tolerance: regionTolerance(triangle, viewport) }),
    );
  }

  private heatRequests(density: number, samples: number): (Params<"heat"> | null)[] | null {
    const quantity = this.show.value?.heat;
    if (!quantity) return null;
    const cases = this.cases.value;
    return cases.map(({ analysis, viewport }) =>
      heatRequest(analysis.solution.triangle, quantity, viewport, density, samples / cases.length),
    );
  }

  readonly panels = computed<Panel[]>(() => {
    const { panels = [], layers = [], heat } = this.show.value ?? {};
    return panels.map((panel) => {
      const i = this.cases.value.findIndex(({ analysis }) => analysis === panel.analysis);
      return {
        ...panel,
        regions: layers.includes("regions")
          ? this.regions.answer.value?.[i]?.find(({ robots }) => robots === panel.play.robots)
          : undefined,
        heat: (heat && this.heats.answer.value?.[i]) || undefined,
      };
    });
  });

  /** Whether the picture has caught up with what was asked for. */
  readonly settled = computed(() => this.regions.fresh.value && this.heats.fresh.value);

  figureFor([width, height]: Point, look: Theme, caption?: string): Figure | null {
    return (
      this.show.value &&
      buildStage({ ...this.show.value, panels: this.panels.value, width, height, theme: look, caption })
    );
  }

  readonly figure = computed(() => this.figureFor(this.size.value, theme.value));

  /** The number of the panel at a place on the screen, or −1. */
  panelAt(at: Pixel): number {
    return this.viewports.value.findIndex(({ box }) => inBox(box, at));
  }
}
