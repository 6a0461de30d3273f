import { expect, test } from "vitest";
import { caseAt } from "../../../shared/documents/variation.ts";
import { variationExamples } from "../../../shared/documents/variation-examples.ts";
import { frameWithin, steadyFrame } from "../../../shared/documents/varying.ts";
import { racersOf } from "../../../shared/documents/view.ts";
import { boundsOf, heightOf, widthOf } from "../../../shared/geometry/box.ts";

const sizeOf = (box) => Math.max(widthOf(box), heightOf(box));

test.each(variationExamples())("$name: the shape fills a frame that moves smoothly", ({ variation }) => {
  const steady = steadyFrame(variation);
  let last = null;
  for (let step = 0; step <= 400; step++) {
    const { shape } = caseAt(variation, variation.from + ((variation.to - variation.from) * step) / 400);
    const [own, frame] = [boundsOf(shape), frameWithin(steady, shape)];
    const margins = [own.minX - frame.minX, own.minY - frame.minY, frame.maxX - own.maxX, frame.maxY - own.maxY];
    expect(Math.min(...margins)).toBeGreaterThan(-1e-9);
    expect(sizeOf(own) / sizeOf(frame)).toBeGreaterThan(0.75);
    for (const side of Object.keys(last ?? {}))
      expect(Math.abs(frame[side] - last[side])).toBeLessThan(0.05 * sizeOf(frame));
    last = frame;
  }
});

test.each(variationExamples())("$name races the fleets that it plots", ({ variation, view, shape }) => {
  const plotted = new Set(variation.plotted.join().match(/\d/g).map(Number));
  expect(view.robots === "all" ? racersOf(view, shape.length) : [view.robots]).toEqual([...plotted].sort());
});
