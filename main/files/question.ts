import type { Question } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";

/** A file can be read in several ways. The message names the flag that chooses one, and the preview asks the question instead. */
export class OpenQuestion extends InputError {
  readonly question: Question;

  constructor(message: string, question: Question) {
    super(message);
    this.question = question;
  }
}
