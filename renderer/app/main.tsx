import { pasteShape } from "../screens/explore/typing.ts";
import { followSystemAppearance, loadStageFonts } from "../stage/appearance.ts";
import { firstPicture, preparePainter } from "../stage/surface.ts";
import { refreshLibrary } from "../state/library.ts";
import { startFollowingSweeps } from "../state/sweeps.ts";
import { onCommandRequest, screen, showScreen } from "../state/window.ts";
import { startTitle } from "./document.ts";
import { startPresenting, stopPresenting } from "./presenting.ts";
import { SCREENS } from "./screens.ts";
import "@fontsource-variable/inter/wght.css";
import "@fontsource/stix-two-text/latin-400.css";
import "@fontsource/stix-two-text/latin-400-italic.css";
import "../styles/base.css";
import "../styles/controls.css";
import "../styles/frame.css";
import "../styles/stage.css";
import "../styles/explore.css";
import "../styles/atlas.css";
import "../styles/library.css";
import "../styles/paper.css";
import "../styles/dialogs.css";
import "../styles/presenting.css";
import { render } from "preact";
import { messageOf } from "../../shared/errors.ts";
import { showDialog } from "../controls/dialog-stack.tsx";
import { bridge } from "../host/api.ts";
import { httpBridge } from "../host/http-bridge.ts";
import { comparison } from "../state/comparison.ts";
import { notify, report } from "../state/notices.ts";
import { askBeforeLeaving, libraryProblem, restoreDrafts } from "../state/storage.ts";
import { acceptDropsAndPastes, takeOfferedFile } from "../transfer/importing.tsx";
import { App } from "./App.tsx";
import { listenForKeys, runCommand } from "./commands.tsx";
import { offerPendingSaves } from "./PendingSaveDialog.tsx";
import { RecoveryDialog } from "./RecoveryDialog.tsx";

async function start(): Promise<void> {
  // An action that fails says so, wherever it was started.
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    report(event.reason);
  });
  addEventListener("graphicslost", () =>
    notify({ text: "The graphics context was lost, so drawing carries on without WebGL." }),
  );
  firstPicture().then(() => {
    performance.mark("first-picture");
    Promise.allSettled(loadStageFonts());
  });
  // The command line may have changed it meanwhile.
  addEventListener("focus", refreshLibrary);
  followSystemAppearance();
  startTitle();

  // First, since asking about the graphics card needs the main process, which the next request keeps busy.
  const painter = preparePainter();
  const fonts = Promise.allSettled(loadStageFonts("A"));
  const arriving = [restoreDrafts().catch(report), fonts.then(async () => (await painter).rehearse())];
  // Built while the main process opens the library, but unseen, so that no other case flashes by first.
  const root = document.getElementById("app") ?? document.body;
  root.style.visibility = "hidden";
  render(<App />, root);
  await Promise.allSettled(arriving);
  startFollowingSweeps();
  await Promise.allSettled(Object.values(SCREENS).map(({ start }) => start()));
  root.style.visibility = "";
  document.getElementById("unstarted")?.remove();
  listenForKeys();
  startPresenting();
  if (bridge === httpBridge) askBeforeLeaving();
  acceptDropsAndPastes((text) => screen.peek() === "explore" && pasteShape(text));
  onCommandRequest(runCommand);
  bridge.onCommand((told) => {
    if (told === "file-offered") takeOfferedFile().catch(report);
    else if (told === "left-full-screen") stopPresenting();
    else runCommand(told);
  });
  if (new URLSearchParams(location.search).has("recovered"))
    notify({ text: "The window crashed and has been reloaded, with your work as it was.", lasting: true });
  if (comparison.value) {
    const action = { label: "Show", run: async () => showScreen("library") };
    notify({ text: "Your unsaved comparison is back, in the Library.", action });
  }
  if (libraryProblem.value?.replaceable) showDialog(<RecoveryDialog problem={libraryProblem.value} />);
  else await offerPendingSaves().then(takeOfferedFile);
}

start().catch((error) => {
  document.getElementById("unstarted")?.append(` (${messageOf(error)})`);
  report(error);
});
