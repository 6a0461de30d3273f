import { answerCalls } from "../threads/thread.ts";
import { TASKS } from "./tasks.ts";

answerCalls(TASKS);
