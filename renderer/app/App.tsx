import type { JSX } from "preact";
import { Button } from "../controls/buttons.tsx";
import { Dialogs, showDialog } from "../controls/dialog-stack.tsx";
import { HOST_GONE, hostGone } from "../host/http-bridge.ts";
import { NoticeList } from "../state/NoticeList.tsx";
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
          <Button onClick={() => showDialog(<RecoveryDialog problem={problem} />)}>
            {problem.stillOpen ? "Write it out again…" : "Recover…"}
          </Button>
        )}
      </div>
    )
  );
}

export function App(): JSX.Element {
  const { View, placesNotices } = front.value;
  return (
    <>
      <Header />
      <Banner />
      <View />
      {presenting.value && (
        <div class="leave">
          <button type="button" aria-label="Stop presenting (Esc)" title="Stop presenting" onClick={togglePresenting}>
            × Esc
          </button>
        </div>
      )}
      {!placesNotices && <NoticeList />}
      <Dialogs />
    </>
  );
}
