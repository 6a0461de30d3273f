// The app's own origin, and the denial of everything else.
import { app, protocol, session } from "electron";
import { assetsIn } from "../hosting/assets.ts";
import { RENDERER_FOLDER } from "../hosting/installation.ts";

const SCHEME = "trivisit";
export const APP_URL = `${SCHEME}://app/`;

/** Must run before the app is ready. */
export function lockDown(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  // A window's `spellcheck: false` does not stop its session from downloading a dictionary.
  app.on("session-created", (created) => {
    created.setSpellCheckerLanguages([]);
    created.setSpellCheckerEnabled(false);
  });
  app.on("web-contents-created", (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: "deny" }));
    contents.on("will-navigate", (event) => event.preventDefault());
    contents.on("will-attach-webview", (event) => event.preventDefault());
  });
}

export function serveRenderer(): void {
  const asset = assetsIn(RENDERER_FOLDER);
  protocol.handle(SCHEME, ({ url }) => {
    const found = url.startsWith(APP_URL) && asset(new URL(url).pathname.slice(1));
    return found ? new Response(found.bytes, { headers: found.headers }) : new Response("Not found.", { status: 404 });
  });
  // Copying a figure and presenting are all that the page may ask for.
  const allowed = (permission: string): boolean => ["clipboard-sanitized-write", "fullscreen"].includes(permission);
  session.defaultSession.setPermissionRequestHandler((_, permission, grant) => grant(allowed(permission)));
  session.defaultSession.setPermissionCheckHandler((_, permission) => allowed(permission));
}
