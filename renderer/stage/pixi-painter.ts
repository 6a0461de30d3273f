import "pixi.js/unsafe-eval";
import { autoDetectRenderer, BrowserAdapter, Container, DOMAdapter, type Renderer, Ticker } from "pixi.js";
import type { Figure, Moment } from "../../shared/scene/primitives/figure.ts";
import { DisplayList } from "./display-list.ts";
import type { Backend, CanvasPainter } from "./painter.ts";

/** For a page that will not use WebGL. Pixi would still open a context to ask its precision, which in software is slow. */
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

/** The app's painter, which draws with Pixi. */
export class PixiPainter implements CanvasPainter {
  readonly backend: Backend;
  private readonly renderer: Renderer;
  private readonly root = new Container();
  private readonly layers = [new DisplayList(), new DisplayList(), new DisplayList()] as const;

  private constructor(renderer: Renderer) {
    this.backend = renderer.name as Backend;
    this.renderer = renderer;
    // Each display list is batched by itself, so that a moving robot does not make Pixi pack the regions again.
    for (const { container } of this.layers) this.root.addChild(container).enableRenderGroup();
  }

  static async create(backend: Backend): Promise<PixiPainter> {
    // Pixi's housekeeping would otherwise ask for an animation frame sixty times a second, for ever.
    Ticker.system.autoStart = false;
    if (backend === "canvas") forgoWebGL();
    const options = { antialias: true, skipExtensionImports: true, width: 2, height: 2 };
    const preference: Backend[] = backend === "webgl" ? ["webgl", "canvas"] : ["canvas"];
    return new PixiPainter(await autoDetectRenderer({ ...options, preference }));
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas;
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
