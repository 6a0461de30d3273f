import { X } from "lucide-preact";
import type { JSX } from "preact";
import { Button, IconButton } from "../controls/buttons.tsx";
import { act, dismiss, notices } from "./notices.ts";

export function NoticeList(): JSX.Element {
  return (
    <section class="notices" aria-label="Messages" aria-live="polite">
      {notices.value.map((notice, i) => (
        <div key={i} class={notice.error ? "notice error" : "notice"}>
          <span>{notice.text}</span>
          {notice.action && <Button onClick={() => act(notice)}>{notice.action.label}</Button>}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </section>
  );
}
