import { startFollowingExploredCase } from "../state/explored-case.ts";
import "@fontsource-variable/inter/wght.css";
import "@fontsource/stix-two-text/latin-400.css";
import "@fontsource/stix-two-text/latin-400-italic.css";
import "../styles/base.css";
import "../styles/controls.css";
import "../styles/frame.css";
import "../styles/stage.css";
import "../styles/explore.css";
import "../styles/refute.css";
import "../styles/attempt.css";
import "../styles/parameter.css";
import "../styles/atlas.css";
import "../styles/library.css";
import "../styles/library-table.css";
import "../styles/compare.css";
import "../styles/maths.css";
import "../styles/notes.css";
import "../styles/paper.css";
import "../styles/manual.css";
import "../styles/dialogs.css";
import "../styles/presenting.css";
import { render } from "preact";
import { messageOf } from "../../shared/errors.ts";
import { showDialog } from "../controls/dialog-stack.tsx";
import { bridge } from "../host/api.ts";
import { httpBridge } from "../host/http-bridge.ts";
import { EXPLORE } from "../screens/explore/Explore.tsx";
import { followSystemAppearance, loadStageFonts } from "../stage/appearance.ts";
import { startGuardingDoubleClicks } from "../stage/double-click.ts";
import { startPixi } from "../stage/pixi-start.ts";
import { comparison, SHOW_COMPARISON } from "../state/comparison.ts";
import { refreshLibrary } from "../state/library.ts";
import { notify, report } from "../state/notices.ts";
import {
  askBeforeLeaving,
  libraryProblem,
  restoreDrafts,
  storeNameOfWindow,
  wasReloaded,
  watchLibrary,
} from "../state/storage.ts";
import { onCommandRequest } from "../state/window.ts";
import { offerCopying } from "../transfer/clipboard.ts";
import { acceptDropsAndPastes, takeOfferedFiles } from "../transfer/importing.tsx";
import { App } from "./App.tsx";
import { runCommand } from "./commands.tsx";
import { startDroppingOldNotices, startTitle } from "./document.ts";
import { listenForKeys } from "./keys.ts";
import { startPresenting, stopPresenting } from "./presenting.ts";
import { RecoveryDialog } from "./RecoveryDialog.tsx";
import { front, type Later, loadLater } from "./screens.ts";

function reportFailures(): void {
  // An action that fails says so, wherever it was started.
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    report(event.reason);
  });
  addEventListener("graphicslost", () =>
    notify({ text: "The graphics context was lost, so drawing carries on without WebGL." }),
  );
}

function listenForInput(): void {
  // The command line may have changed the library meanwhile.
  addEventListener("focus", refreshLibrary);
  startGuardingDoubleClicks();
  listenForKeys();
  startPresenting();
  if (bridge === httpBridge) askBeforeLeaving();
  acceptDropsAndPastes((text) => front.peek().paste?.(text) ?? false);
  offerCopying(() => front.peek().subject()?.session);
  onCommandRequest(runCommand);
  bridge.onCommand((told) => {
    if (told === "file-offered") takeOfferedFiles().catch(report);
    else if (told === "left-full-screen") stopPresenting();
    else runCommand(told);
  });
}

/** Shows the user whatever the last run, or the command line, has left for them. */
async function showWhatIsWaiting({ offerLeftDrafts }: Later): Promise<void> {
  if (new URLSearchParams(location.search).has("recovered"))
    notify({ text: "The window crashed and has been reloaded, with your work as it was.", lasting: true });
  if (comparison.value.unsaved) notify({ text: "Your unsaved comparison is back.", action: SHOW_COMPARISON });
  if (libraryProblem.value?.replaceable) showDialog(<RecoveryDialog problem={libraryProblem.value} />);
  else await offerLeftDrafts().then(takeOfferedFiles);
}

/** The longest that the rest of the app waits for the first picture, which a hidden window or a failure would never paint. */
const FIRST_PICTURE_MS = 500;

const afterFirstPicture = (): Promise<unknown> =>
  new Promise((resolve) => {
    addEventListener("painted", () => setTimeout(resolve), { once: true });
    setTimeout(resolve, FIRST_PICTURE_MS);
  });

/**
 * Renders the app, lays it out and removes it, all before anything is painted. The real rendering then finds its code
 * compiled and its fonts prepared.
 */
function warmUp(root: HTMLElement): void {
  render(<App />, root);
  root.getBoundingClientRect();
  render(null, root);
}

async function start(): Promise<void> {
  reportFailures();
  // The bench times the launch by this mark.
  addEventListener("painted", () => performance.mark("first-picture"), { once: true });
  startPixi();
  followSystemAppearance();
  startTitle();
  const root = document.getElementById("app") ?? document.body;
  const restored = restoreDrafts().catch(report);
  await Promise.allSettled(loadStageFonts());
  // At a launch Electron's main process is still loading, so the drafts are some frames away.
  if (bridge !== httpBridge) warmUp(root);
  await restored;
  startFollowingExploredCase();
  // A reload may return to another screen.
  await Promise.allSettled([EXPLORE.start(), wasReloaded() && loadLater()]);
  document.getElementById("unstarted")?.remove();
  render(<App />, root);
  listenForInput();
  startDroppingOldNotices();
  watchLibrary();
  await afterFirstPicture();
  storeNameOfWindow();
  await loadLater().then(showWhatIsWaiting);
}

start().catch((error) => {
  document.getElementById("unstarted")?.append(` (${messageOf(error)})`);
  report(error);
});
