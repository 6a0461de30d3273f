import type { JSX } from "preact";
import { Title } from "./Title.tsx";

export const SlideTitle = ({ title, place }: { title?: string; place?: string }): JSX.Element => (
  <h2 class="slide-title">
    <span class="clipped">
      <Title text={title ?? ""} />
    </span>
    {place && <small>{place}</small>}
  </h2>
);
