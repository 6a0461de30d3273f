import fc from "fast-check";
import { afterAll } from "vitest";
import { clearScratch } from "./processes.ts";

fc.configureGlobal({ seed: 20_240_326, numRuns: 200 });
afterAll(clearScratch);
