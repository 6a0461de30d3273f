/**
 * The line that the desktop app writes to standard error once its page has had a first answer, if the variable of this
 * name is set. The command that started it falls back on the browser if it fails without having said so.
 */
export const STARTED = "TRIVISIT_STARTED";
