import { InputError, quote } from "../errors.ts";

/**
 * Text that does not fit the notation. Its message is only the reason, such as `it ends too soon`. The reader that was
 * given the text makes a whole sentence of it, with an example. Any other InputError is a whole sentence already.
 */
export class Unreadable extends InputError {
  /** What to write instead, if something better than a general example is known. */
  readonly spelling: string | undefined;

  constructor(reason: string, spelling?: string) {
    super(reason);
    this.spelling = spelling;
  }
}

/** A token that has no place where it stands. */
export class Unexpected extends Unreadable {
  readonly source: string;

  constructor(source: string) {
    super(`${quote(source)} cannot be read`);
    this.source = source;
  }
}

export class MixedUnits extends Unreadable {
  constructor() {
    super("it is unclear which parts are in degrees, and which in radians");
  }
}

/** Text that has two plausible readings. `spelling` has a way to write each. */
export class Ambiguous extends Unreadable {}

/** The whole sentence that is made of an `Ambiguous`. A reader of lists must not pass over it to cut the text another way. */
export class TwoReadings extends InputError {}
