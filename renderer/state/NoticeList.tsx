import { X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Button, IconButton } from "../controls/buttons.tsx";
import { act, dismiss, notices } from "./notices.ts";

export function NoticeList(): JSX.Element {
  const list = useRef<HTMLElement>(null);
  useEffect(() => {
    const element = list.current as HTMLElement;
    const { style } = document.body;
    const observer = new ResizeObserver(() => style.setProperty("--notices-height", `${element.offsetHeight}px`));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <section ref={list} class="notices" aria-label="Messages" aria-live="polite">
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
