// The host of an exported statement. It has them all, so that a proof's links can be followed.
import { demonstrate, statements } from "../paper/demonstrate.ts";
import { startAnswering } from "./bridge.ts";

startAnswering({ statements, demonstrate: (place) => demonstrate(place) }, ["demonstrate"]);
