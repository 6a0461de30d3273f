import type { JSX } from "preact";
import { NoteText } from "./Notes.tsx";

export const SlideTitle = ({ title, place }: { title?: string; place?: string }): JSX.Element => (
  <h2 class="slide-title">
    <span class="clipped">
      <NoteText text={title ?? ""} />
    </span>
    {place && <small>{place}</small>}
  </h2>
);
