// Moves the window's painting to the graphics card, if there is one. Finding that out, loading Pixi and compiling its shaders
// take several frames, so they wait until the first picture is up and nothing is moving.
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

export function startUsingGraphicsCard(): void {
  const waiting = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function takeOver(): void {
    waiting.abort();
    if (prefersWebGL()) paintWith(async () => (await import("./webgl-painter.ts")).WebGLPainter.create());
  }
  function postpone(): void {
    clearTimeout(timer);
    timer = setTimeout(takeOver, AT_REST_MS);
  }
  for (const type of ["painted", "pointermove", "keydown"])
    addEventListener(type, postpone, { signal: waiting.signal });
}
