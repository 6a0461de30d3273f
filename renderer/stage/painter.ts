import "pixi.js/unsafe-eval";
import {
  autoDetectRenderer,
  BrowserAdapter,
  CanvasRenderer,
  Container,
  DOMAdapter,
  type Renderer,
  Ticker,
} from "pixi.js";
import type { Figure, Moment } from "../../shared/scene/primitives/figure.ts";
import { DisplayList } from "./display-list.ts";

import type { CanvasPainter } from "./surface.ts";

type Backend = "webgl" | "canvas";

/**
 * WebGL that is emulated in software is slower than the canvas, and no sharper. WebKit calls every renderer "Apple GPU", so there
 * the two cannot be told apart; on a real Apple GPU its canvas is accelerated too.
 */
function hasGraphicsCard(): boolean {
  const gl = document.createElement("canvas").getContext("webgl2", { failIfMajorPerformanceCaveat: true });
  const info = gl?.getExtension("WEBGL_debug_renderer_info");
  const name = gl && info ? String(gl.getParameter(info.UNMASKED_RENDERER_WEBGL)) : "";
  gl?.getExtension("WEBGL_lose_context")?.loseContext();
  return gl !== null && !/swiftshader|llvmpipe|software|basic render|^apple gpu$/i.test(name);
}

/** `?backend=webgl` or `?backend=canvas` in the address overrides the choice. */
function preferredBackend(): Backend {
  const asked = new URLSearchParams(location.search).get("backend");
  return asked === "webgl" || asked === "canvas" ? asked : hasGraphicsCard() ? "webgl" : "canvas";
}

/**
 * Stops Pixi from opening a WebGL context. Even with the canvas renderer it would open one to ask its precision, which
 * in software is slow.
 */
function forgoWebGL(): void {
  function createCanvas(width?: number, height?: number): HTMLCanvasElement {
    const canvas = BrowserAdapter.createCanvas(width, height) as HTMLCanvasElement;
    const getContext = canvas.getContext.bind(canvas);
    return Object.assign(canvas, {
      getContext: (kind: string, options?: unknown) => (kind === "2d" ? getContext(kind, options) : null),
    });
  }
  DOMAdapter.set({ ...BrowserAdapter, createCanvas });
}

let preferred: Backend | undefined;

export function painterForScreen(lostWebGL: boolean): Promise<Painter> {
  preferred ??= preferredBackend();
  const backend = lostWebGL ? "canvas" : preferred;
  if (backend === "canvas") forgoWebGL();
  return Painter.create(backend);
}

/** The app's painter, which draws with Pixi. */
export class Painter implements CanvasPainter {
  private readonly renderer: Renderer;
  private readonly root = new Container();
  private readonly layers = [new DisplayList(), new DisplayList(), new DisplayList()] as const;

  private constructor(renderer: Renderer) {
    this.renderer = renderer;
    // Each display list is batched by itself, so that a moving robot does not make Pixi pack the regions again.
    for (const { container } of this.layers) this.root.addChild(container).enableRenderGroup();
  }

  static async create(backend: Backend): Promise<Painter> {
    // Pixi's housekeeping would otherwise ask for an animation frame sixty times a second, for ever.
    Ticker.system.autoStart = false;
    const options = { antialias: true, skipExtensionImports: true, width: 2, height: 2 };
    if (backend === "webgl")
      return new Painter(await autoDetectRenderer({ ...options, preference: ["webgl", "canvas"] }));
    // Asked for by name it is in the main bundle, which saves the launch three loads in a row.
    const renderer = new CanvasRenderer();
    await renderer.init(options);
    return new Painter(renderer);
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas;
  }

  get backend(): string {
    return this.renderer.name;
  }

  paint(figure: Figure, moment: Moment, resolution: number): void {
    const { renderer, canvas } = this;
    const [width, height] = [Math.round(figure.width * resolution), Math.round(figure.height * resolution)];
    if (canvas.width !== width || canvas.height !== height || renderer.resolution !== resolution)
      renderer.resize(figure.width, figure.height, resolution);
    renderer.background.color = figure.background;
    this.layers[0].show(figure.under);
    this.layers[1].show(figure.moving(moment));
    this.layers[2].show(figure.over);
    renderer.render(this.root);
  }

  destroy(): void {
    for (const layer of this.layers) layer.show([]);
    this.root.destroy({ children: true });
    this.canvas.remove();
    this.renderer.destroy();
  }
}
