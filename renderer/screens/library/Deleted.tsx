// Recently deleted: sessions, comparisons, sweeps and searches that can still be restored.
import { Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import type { Deletion } from "../../../shared/api/contract.ts";
import { DAYS_KEPT, LIMITS } from "../../../shared/documents/session.ts";
import { capitalised, formatCount, formatTime, shorten } from "../../../shared/notation/format.ts";
import { Button } from "../../controls/buttons.tsx";
import { call } from "../../host/api.ts";
import { refreshLibrary } from "../../state/library.ts";
import { notify } from "../../state/notices.ts";
import { Empty } from "./Empty.tsx";
import { changeDeletedQuery, deleted, deletedQuery, PAGE_SIZE } from "./model.ts";

const MORE_ITEMS = 200;

const nounOf = (kind: string): string => capitalised(kind.replace(/(?<=ch)es$|s$/, ""));

function announceRestored(what: string, kind: Deletion["kind"]): void {
  refreshLibrary();
  notify({ text: `Restored ${what}${kind === "sessions" || kind === "comparisons" ? "" : ", in the Atlas"}.` });
}

function DeletionRows({ kind, deletedAt, count, items, hasMore }: Deletion): JSX.Element {
  const all = `${count.toLocaleString("en")} ${kind}`;
  const restoreAll = (): unknown =>
    call("restoreDeletion", { kind, deletedAt }).then(() => announceRestored(all, kind));
  const restore = (id: string | number, name: string): unknown =>
    call("restore", { kind, ids: [id] }).then(() => announceRestored(`“${shorten(name, 40)}”`, kind));
  const listMore = (): void =>
    changeDeletedQuery({ listed: { ...deletedQuery.value.listed, [deletedAt]: items.length + MORE_ITEMS } });
  return (
    <tbody>
      {count > 1 && (
        <tr class="group">
          <th scope="rowgroup">{all}</th>
          <td>{count > items.length && `${items.length} listed`}</td>
          <td>{formatTime(deletedAt)}</td>
          <td>
            <Button icon={Undo2} aria-label={`Restore all ${all}`} onClick={restoreAll}>
              Restore all
            </Button>
          </td>
        </tr>
      )}
      {items.map(({ id, name }) => (
        <tr key={id}>
          <th scope="row">{shorten(name, 90)}</th>
          <td>{nounOf(kind)}</td>
          <td>{count === 1 && formatTime(deletedAt)}</td>
          <td>
            <Button icon={Undo2} aria-label={`Restore ${shorten(name, 60)}`} onClick={() => restore(id, name)}>
              Restore
            </Button>
          </td>
        </tr>
      ))}
      {hasMore && (
        <tr>
          <td colSpan={4}>
            <Button onClick={listMore}>Show more</Button>
          </td>
        </tr>
      )}
    </tbody>
  );
}

export const DeletedSearch = (): JSX.Element => (
  <input
    type="search"
    aria-label="Search the deleted"
    placeholder="Search names"
    maxLength={LIMITS.name}
    value={deletedQuery.value.search}
    onInput={({ currentTarget }) => changeDeletedQuery({ search: currentTarget.value, listed: {} })}
  />
);

export function Deleted(): JSX.Element | null {
  if (!deleted.answer.value) return null;
  const { total, deletions } = deleted.answer.value;
  const rule = `What you delete, here or in the Atlas, can be restored for ${formatCount(DAYS_KEPT, "day")}.`;
  if (total === 0)
    return (
      <Empty title={deletedQuery.value.search ? "Nothing deleted has that name" : "Nothing has been deleted lately"}>
        <p>{rule}</p>
      </Empty>
    );
  return (
    <div class="deleted">
      <table aria-label="Recently deleted">
        <caption class="quiet">{rule}</caption>
        {deletions.map((deletion) => (
          <DeletionRows key={deletion.kind + deletion.deletedAt} {...deletion} />
        ))}
      </table>
      {total > deletions.length && (
        <Button onClick={() => changeDeletedQuery({ limit: deletions.length + PAGE_SIZE })}>
          Show earlier deletions
        </Button>
      )}
    </div>
  );
}
