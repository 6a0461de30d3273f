import type { JSX } from "preact";
import type { SessionContent } from "../../shared/documents/session.ts";
import { ALTERED, isAltered } from "../../shared/documents/worksheet.ts";

/** Flags an answer to a worksheet whose case is not the one that was set. */
export const Altered = ({ answer }: { answer: SessionContent }): JSX.Element | null =>
  isAltered(answer) ? (
    <span class="badge altered" title={ALTERED}>
      Altered problem
    </span>
  ) : null;
