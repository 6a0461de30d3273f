// A class's answers to worksheets, as a table of students against questions.
import { isAnswered, type Mark, meetsGoal } from "../problem/question.ts";
import type { Session } from "./session.ts";
import { isAltered, readerOf } from "./worksheet.ts";

export interface MarkCell {
  /** The answer's session. */
  id: string;
  /** In per cent. Null if the answer is unfinished. */
  loss: number | null;
  met: boolean;
  altered: boolean;
  reasoning: string;
}

export interface StudentMarks {
  name: string;
  /** One for each question. Null where the student has handed nothing in. */
  cells: (MarkCell | null)[];
  /** The name was typed in more than one browser for one worksheet, so it may be that of two people. */
  mayBeSeveral: boolean;
}

export interface MarkTable {
  questions: { sheet: string; title: string }[];
  students: StudentMarks[];
}

export const MAY_BE_SEVERAL = "This name came from more than one browser, so it may be that of two students.";

/** An answer's first tag is its student, and its second its worksheet. Tags that are added later come after those. */
const studentOf = ({ tags }: Session): string => tags[0] ?? "";
const sheetOf = ({ tags }: Session): string => tags[1] ?? tags[0] ?? "";

const studentKey = (answer: Session): string => studentOf(answer).normalize("NFKC").toLowerCase();
const questionKey = (answer: Session): string => JSON.stringify([sheetOf(answer), answer.name, answer.problem]);

/** In order of the keys. Within a group the order is kept. */
function groupsOf(answers: readonly Session[], keyOf: (answer: Session) => string): Map<string, Session[]> {
  const groups = new Map<string, Session[]>();
  for (const answer of answers) {
    const key = keyOf(answer);
    if (!groups.get(key)?.push(answer)) groups.set(key, [answer]);
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  return new Map([...groups].sort(([p], [q]) => compare(p, q)));
}

/** A blank that is handed in later, as from a second device, does not replace an answer. */
const latestOf = (newestFirst: readonly Session[]): Session | undefined =>
  newestFirst.find(isAnswered) ?? newestFirst.find(({ notes }) => notes) ?? newestFirst[0];

const countReaders = (answers: readonly Session[]): number =>
  new Set(answers.flatMap((one) => readerOf(one) ?? [])).size;

/** `mark` is called only for the answers that count. */
export function markTable(answers: readonly Session[], mark: (answer: Session) => Mark | null): MarkTable {
  // An answer was created when it was handed in. Tagging it changes only the time at which it was updated.
  const newestFirst = [...answers].sort((p, q) => Date.parse(q.createdAt) - Date.parse(p.createdAt));
  const questions = groupsOf(newestFirst, questionKey);

  function cellOf(answer: Session | undefined): MarkCell | null {
    if (!answer) return null;
    const altered = isAltered(answer);
    const marked = altered ? null : mark(answer);
    const met = meetsGoal(answer.question ?? {}, marked);
    return { id: answer.id, loss: marked?.loss ?? null, met, altered, reasoning: answer.notes };
  }

  function marksOf(own: Session[]): StudentMarks {
    const byQuestion = groupsOf(own, questionKey);
    return {
      name: studentOf(own[0]!),
      cells: [...questions.keys()].map((key) => cellOf(latestOf(byQuestion.get(key) ?? []))),
      mayBeSeveral: [...byQuestion.values()].some((versions) => countReaders(versions) > 1),
    };
  }

  return {
    questions: [...questions.values()].map(([one]) => ({ sheet: sheetOf(one!), title: one!.name })),
    students: [...groupsOf(newestFirst, studentKey).values()].map(marksOf),
  };
}

export const countAnswered = ({ cells }: StudentMarks): number =>
  cells.filter((cell) => cell && cell.loss !== null).length;

/** The table for a spreadsheet, with its header. The loss of an altered problem would be no mark, so it is not given. */
export const rowsOfMarks = ({ questions, students }: MarkTable): (string | number)[][] => [
  ["student", ...questions.map(({ sheet, title }) => `${sheet}: ${title}`), "answered", "remark"],
  ...students.map((student) => [
    student.name,
    ...student.cells.map((cell) => (cell?.altered ? "altered" : (cell?.loss ?? ""))),
    countAnswered(student),
    student.mayBeSeveral ? MAY_BE_SEVERAL : "",
  ]),
];
