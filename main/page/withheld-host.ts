// The host of a withheld worksheet. It has no solver: all that it tells the stage is the case itself.
import { unsolved } from "../../shared/problem/analysis.ts";
import { startAnswering } from "./bridge.ts";

startAnswering({ analyse: unsolved }, []);
