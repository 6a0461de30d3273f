import type { JSX } from "preact";
import type { Followed } from "../host/follow.ts";
import { Button } from "./buttons.tsx";

/** Covers a list or a picture with the reason why it could not be brought up to date. */
export function Failure({ of: { failure, refresh } }: { of: Followed<unknown> }): JSX.Element | null {
  return failure.value === null ? null : (
    <div class="failure" role="alert">
      <p>
        <b>This is out of date.</b> {failure.value}
      </p>
      <Button onClick={refresh}>Try again</Button>
    </div>
  );
}
