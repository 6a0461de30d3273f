import { X } from "lucide-preact";
import type { JSX } from "preact";
import { Button, IconButton } from "../controls/buttons.tsx";
import { Dialogs, showDialog } from "../controls/dialog-stack.tsx";
import { HOST_GONE, hostGone } from "../host/http-bridge.ts";
import { act, dismiss, notices } from "../state/notices.ts";
import { waitingSaves } from "../state/saving.tsx";
import { libraryProblem } from "../state/storage.ts";
import { presenting } from "../state/window.ts";
import { Header } from "./Header.tsx";
import { togglePresenting } from "./presenting.ts";
import { RecoveryDialog } from "./RecoveryDialog.tsx";
import { front } from "./screens.ts";

function Banner(): JSX.Element | null {
  const problem = libraryProblem.value;
  if (hostGone.value)
    return (
      <div class="banner" role="alert">
        {HOST_GONE} Your work up to then is kept: start it again and open the address it prints.
      </div>
    );
  if (waitingSaves.value > 0)
    return (
      <div class="banner" role="status">
        Waiting to save: the library is busy with other work.
      </div>
    );
  return (
    problem && (
      <div class="banner" role="alert">
        <span>{problem.message} Your work stays on screen, and Export can save it elsewhere.</span>
        {problem.replaceable && (
          <Button onClick={() => showDialog(<RecoveryDialog problem={problem} />)}>Recover…</Button>
        )}
      </div>
    )
  );
}

function Notices(): JSX.Element {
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

export function App(): JSX.Element {
  const { View } = front.value;
  return (
    <>
      <Header />
      <Banner />
      <View />
      {presenting.value && (
        <div class="leave">
          <Button onClick={togglePresenting}>Stop presenting (Esc)</Button>
        </div>
      )}
      <Notices />
      <Dialogs />
    </>
  );
}
