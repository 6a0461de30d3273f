import type { JSX } from "preact";

export const SlideTitle = ({ title, place }: { title?: string; place?: string }): JSX.Element => (
  <h2 class="slide-title">
    <span class="clipped">{title}</span>
    {place && <small>{place}</small>}
  </h2>
);
