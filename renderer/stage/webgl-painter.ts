import "pixi.js/unsafe-eval";
import { Container, Ticker, WebGLRenderer } from "pixi.js";
import type { Figure, Moment } from "../../shared/scene/primitives/figure.ts";
import { DisplayList } from "./display-list.ts";
import type { CanvasPainter } from "./painter.ts";

/** Draws with Pixi, on the graphics card. */
export class WebGLPainter implements CanvasPainter {
  readonly backend = "webgl";
  private readonly renderer: WebGLRenderer;
  private readonly root = new Container();
  private readonly layers = [new DisplayList(), new DisplayList(), new DisplayList()] as const;

  private constructor(renderer: WebGLRenderer) {
    this.renderer = renderer;
    // Each display list is batched by itself, so that a moving robot does not make Pixi pack the regions again.
    for (const { container } of this.layers) this.root.addChild(container).enableRenderGroup();
  }

  static async create(): Promise<WebGLPainter> {
    // Pixi's housekeeping would otherwise ask for an animation frame sixty times a second, for ever.
    Ticker.system.autoStart = false;
    const renderer = new WebGLRenderer();
    await renderer.init({ antialias: true, skipExtensionImports: true, width: 2, height: 2 });
    return new WebGLPainter(renderer);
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
