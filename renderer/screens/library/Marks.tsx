// The answers to worksheets, as students against questions.
import { Check, MessageSquareText } from "lucide-preact";
import type { JSX } from "preact";
import { countAnswered, MAY_BE_SEVERAL, type MarkCell } from "../../../shared/documents/marks.ts";
import { ALTERED } from "../../../shared/documents/worksheet.ts";
import { formatCount, shorten } from "../../../shared/notation/format.ts";
import { Button } from "../../controls/buttons.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { Title } from "../../controls/Title.tsx";
import { openSession } from "../../state/opening.tsx";
import { requestCommand } from "../../state/window.ts";
import { Empty } from "./Empty.tsx";
import { changeQuery, marks, NO_FILTER } from "./model.ts";

function Cell({ id, loss, met, altered, reasoning }: MarkCell): JSX.Element {
  return (
    <button
      type="button"
      class="flat mark"
      title={altered ? ALTERED : shorten(reasoning, 600) || "Open this answer"}
      onClick={() => openSession(id)}
    >
      {reasoning && <MessageSquareText role="img" aria-label="With reasoning" />}
      {altered ? (
        <span class="badge altered">Altered problem</span>
      ) : loss === null ? (
        <span class="quiet">Unanswered</span>
      ) : (
        <span>{loss.toFixed(1)}%</span>
      )}
      {met && <Check class="met" role="img" aria-label="Meets the goal" />}
    </button>
  );
}

export function Marks(): JSX.Element | null {
  const table = marks.answer.value;
  if (!table) return <Failure of={marks} />;
  const { questions, students } = table;
  if (students.length === 0)
    return (
      <Empty title="No answer matches">
        <Button onClick={() => changeQuery(NO_FILTER)}>Show all answers</Button>
      </Empty>
    );
  const hasSheets = new Set(questions.map(({ sheet }) => sheet)).size > 1;
  return (
    <>
      <Failure of={marks} />
      <div class="session-table marks">
        <table class="numbers" aria-label="Marks" aria-busy={marks.busy}>
          <thead>
            <tr>
              <th scope="col" class="words">
                {hasSheets ? "Student" : questions[0]?.sheet}
              </th>
              {questions.map(({ sheet, title }, i) => (
                <th key={i} scope="col" title={title}>
                  {hasSheets && <small class="quiet">{sheet}</small>}
                  <Title text={shorten(title, 80)} />
                </th>
              ))}
              <th scope="col">Answered</th>
            </tr>
          </thead>
          <tbody>
            {students.map((student) => (
              <tr key={student.name}>
                <th scope="row">
                  <bdi>{student.name}</bdi>{" "}
                  {student.mayBeSeveral && (
                    <span class="badge" title={MAY_BE_SEVERAL}>
                      Several browsers
                    </span>
                  )}
                </th>
                {student.cells.map((cell, i) => (
                  <td key={i}>{cell && <Cell {...cell} />}</td>
                ))}
                <td>{countAnswered(student)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="toolbar foot">
        <span class="quiet spacer">
          {formatCount(students.length, "student")}. Each mark is the loss of the latest answer: how far it is from the
          true one. Click it to open the answer.
        </span>
        <Button onClick={() => requestCommand("export")}>Export the marks…</Button>
      </div>
    </>
  );
}
