// What the first picture does not need. It is loaded just after that picture, so that nothing waits for it when it is used.
import "../transfer/certificates.tsx";
import "../transfer/ImportDialog.tsx";
import { ATLAS } from "../screens/atlas/Atlas.tsx";
import { COMPARE } from "../screens/compare/Compare.tsx";
import { LIBRARY } from "../screens/library/Library.tsx";
import { PAPER } from "../screens/paper/Paper.tsx";

export { Tour } from "../screens/explore/Tour.tsx";
export { startTour, stepTour, takeTour } from "../screens/explore/touring.ts";
export { showHighlights } from "../screens/paper/Paper.tsx";
export { startFollowingJobs } from "../state/jobs.ts";
export { ExportDialog } from "../transfer/ExportDialog.tsx";
export { makePng } from "../transfer/still.ts";
export { offerLeftDrafts } from "./LeftDraftDialog.tsx";
export { ShortcutsDialog } from "./ShortcutsDialog.tsx";

export const SCREENS = { compare: COMPARE, paper: PAPER, atlas: ATLAS, library: LIBRARY };
