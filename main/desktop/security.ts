// The app's own origin, and the denial of everything else.
import { app, protocol, session } from "electron";
import { assetsIn } from "../hosting/assets.ts";
import { RENDERER_FOLDER } from "../hosting/installation.ts";

const SCHEME = "trivisit";
export const APP_URL = `${SCHEME}://app/`;

/** Chromium's code for a request that has failed. */
const FAILED = -2;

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

/** `onScript` is called whenever a script has been handed to Chromium. */
export function serveRenderer(onScript: () => void): void {
  const asset = assetsIn(RENDERER_FOLDER);
  // This call is deprecated in favour of `protocol.handle`, which loads Node's fetch and so adds a twelfth to the launch.
  protocol.registerBufferProtocol(SCHEME, ({ url }, respond) => {
    try {
      const found = url.startsWith(APP_URL) && asset(new URL(url).pathname.slice(1));
      respond(
        found ? { data: found.bytes, headers: found.headers } : { statusCode: 404, data: Buffer.from("Not found.") },
      );
    } catch (error) {
      // An upgrade may have removed the file since the launch.
      console.error(error);
      respond({ error: FAILED });
    }
    if (url.endsWith(".js")) onScript();
  });
  // Copying a figure and presenting are all that the page may ask for.
  const allowed = (permission: string): boolean => ["clipboard-sanitized-write", "fullscreen"].includes(permission);
  session.defaultSession.setPermissionRequestHandler((_, permission, grant) => grant(allowed(permission)));
  session.defaultSession.setPermissionCheckHandler((_, permission) => allowed(permission));
}
