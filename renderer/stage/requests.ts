import type { Params } from "../../shared/api/contract.ts";
import type { Lane } from "../../shared/api/lanes.ts";
import type { Heats, Regions } from "../../shared/scene/stage/layer-requests.ts";
import { callUntil } from "../host/api.ts";

export const fetchRegions = (requests: Params<"regions">[], lane: Lane, signal?: AbortSignal): Promise<Regions> =>
  Promise.all(requests.map((request) => callUntil(signal, "regions", { ...request, lane })));
export const fetchHeats = (requests: (Params<"heat"> | null)[], lane: Lane, signal?: AbortSignal): Promise<Heats> =>
  Promise.all(requests.map((request) => request && callUntil(signal, "heat", { ...request, lane })));
