// The baseline for frame times: Pixi drawing nothing, in every frame. It is bundled and run inside the app's own page.
import "pixi.js/unsafe-eval";
import { autoDetectRenderer, Container } from "pixi.js";

export async function runEmptyStage(): Promise<() => void> {
  const own = document.querySelector("canvas")!;
  const backend = own.dataset.backend as "webgl" | "canvas";
  const renderer = await autoDetectRenderer({
    preference: [backend],
    width: own.width,
    height: own.height,
    antialias: true,
    skipExtensionImports: true,
  });
  own.before(renderer.canvas);
  const stage = new Container();
  let frame = requestAnimationFrame(function draw() {
    renderer.render(stage);
    frame = requestAnimationFrame(draw);
  });
  return () => {
    cancelAnimationFrame(frame);
    renderer.destroy(true);
  };
}
