import type { JSX } from "preact";
import { add } from "../../../shared/geometry/point.ts";
import type { Statement } from "../../../shared/problem/statement.ts";
import { Failure } from "../../controls/Failure.tsx";
import { KeyHandle } from "../../controls/KeyHandle.tsx";
import { Timeline } from "../../controls/Timeline.tsx";
import { setter } from "../../host/follow.ts";
import { Canvas } from "../../stage/Canvas.tsx";
import {
  clock,
  demonstration,
  dragTo,
  gestures,
  handleAt,
  handles,
  pace,
  picture,
  pointer,
  shown,
  viewports,
} from "./model.ts";

export function DragHint(): JSX.Element {
  const now = shown.value;
  return (
    <span class="quiet clipped">{now && `Drag ${now.plot ? "the dot" : now.startName === "P" ? "P or A" : "A"}`}</span>
  );
}

export function StatementCanvas({ of }: { of: Statement }): JSX.Element {
  const [viewport] = viewports.value;
  return (
    <>
      <Canvas
        picture={picture}
        gestures={gestures}
        label={`The figure of ${of.kind} ${of.id}`}
        cursor={handleAt(pointer.value) ? "move" : undefined}
      >
        {viewport &&
          handles.value.map(([handle, at]) => (
            <KeyHandle
              key={handle}
              name={handle === "start" ? "Start P" : "Vertex A"}
              at={at}
              viewport={viewport}
              onNudge={(by) => dragTo(handle, add(at, by), viewport, 0)}
            />
          ))}
        <Failure of={demonstration} />
      </Canvas>
      <Timeline clock={clock} onPace={(change) => setter(pace)({ ...pace.value, ...change })} />
    </>
  );
}
