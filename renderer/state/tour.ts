// How far the user has come in the tour. It is remembered from one run to the next.
import { preference } from "../host/preferences.ts";

export const tourProgress = preference<{ step: number; met: number[] }>(
  "tour",
  { step: 0, met: [] },
  ({ step, met }) => Number.isInteger(step) && step >= 0 && Array.isArray(met),
);
