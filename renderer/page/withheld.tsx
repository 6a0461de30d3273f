// A worksheet that only takes answers. It imports nothing that marks, improves or reveals one.
import { Advice, AnswerFields } from "../screens/explore/AnswerFields.tsx";
import { startWorksheet } from "./worksheet.tsx";

startWorksheet(() => (
  <AnswerFields>
    <p class="loss">
      <Advice />
    </p>
  </AnswerFields>
));
