// A worksheet that marks its answers on the spot, with hints and Reveal. The tour's page is one.
import { QuestionPanel } from "../screens/explore/QuestionPanel.tsx";
import { startQuestions, verdict } from "../screens/explore/questioning.ts";
import { searchedStart } from "../state/session.ts";
import { answers, changeWork } from "./answers.ts";
import { startWorksheet } from "./worksheet.tsx";

startWorksheet(QuestionPanel);
searchedStart.start();
startQuestions();
verdict.subscribe((now) => now === "met" && changeWork(answers.peek().current, { met: true }));
