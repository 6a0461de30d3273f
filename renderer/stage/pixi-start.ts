// Hands the window's painting over to Pixi. Loading it, looking for a graphics card and compiling shaders take several frames,
// so the first picture is painted without it, and the change waits until nothing is moving.
import type { Backend } from "./painter.ts";
import { paintWith } from "./surface.ts";

const AT_REST_MS = 500;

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
function prefersWebGL(): boolean {
  const asked = new URLSearchParams(location.search).get("backend");
  return asked === "webgl" || (asked !== "canvas" && hasGraphicsCard());
}

const usePixi = (backend: Backend): void =>
  paintWith(async () => (await import("./pixi-painter.ts")).PixiPainter.create(backend));

export function startPixi(): void {
  addEventListener("graphicslost", () => usePixi("canvas"));
  const waiting = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function takeOver(): void {
    waiting.abort();
    usePixi(prefersWebGL() ? "webgl" : "canvas");
  }
  function postpone(): void {
    clearTimeout(timer);
    timer = setTimeout(takeOver, AT_REST_MS);
  }
  for (const type of ["painted", "pointermove", "keydown"])
    addEventListener(type, postpone, { signal: waiting.signal });
}
