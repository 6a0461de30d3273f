// A session with every field set goes through the app by any route, and comes back whole.
import fc from "fast-check";
import { expect, test } from "vitest";
import { textOfExport } from "../../shared/documents/document-file.ts";
import { sessionContentSchema, viewSchema } from "../../shared/documents/session-schema.ts";
import { runs } from "../support/cases.ts";
import { toPublic } from "../support/public.ts";
import { open } from "../support/screen.ts";
import { lock, query, SHORT_LOCK_WAIT } from "../support/service.ts";
import { fullSessions } from "../support/sessions.ts";

const STAMP = { id: "one", createdAt: "2026-01-01T00:00:00Z", updatedAt: "2026-01-01T00:00:00Z" };

test("the generated sessions have every field that a session can have", () => {
  const [one] = fc.sample(fullSessions, 1);
  expect(Object.keys(one).sort()).toEqual(Object.keys(sessionContentSchema.shape).sort());
  // Only a compared case can share its view, and it then has none of its own to keep.
  expect([...Object.keys(one.view), "shared"].sort()).toEqual(Object.keys(viewSchema.shape).sort());
});

/** What Copy takes from the screen in front. */
async function copied({ page }) {
  const text = await page.evaluate(() => {
    document.activeElement.blur();
    const clipboardData = new DataTransfer();
    dispatchEvent(new ClipboardEvent("copy", { clipboardData }));
    return clipboardData.getData("text/plain");
  });
  const { id: _id, createdAt: _made, updatedAt: _saved, ...session } = JSON.parse(text || "{}").sessions?.[0] ?? {};
  return { text, session };
}

const expectShown = (app, wanted) => expect.poll(async () => (await copied(app)).session).toEqual(toPublic(wanted));

/** Empties the screen in front, so that what comes next cannot be what was there. */
async function clear(app, name) {
  const isUnsaved = (await app.page.locator(".unsaved").count()) > 0;
  await app.fromFileMenu("New");
  if (isUnsaved) await app.click("Discard changes");
  await app.sees(".document", name);
}

async function paste(app, text) {
  await clear(app, /^Untitled$/);
  await app.page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await app.page.keyboard.press("ControlOrMeta+v");
}

const goTo = (app, name) => app.page.getByRole("navigation", { name: "Screens" }).getByRole("button", { name }).click();

/** Leaves the session as the only compared case, and Explore empty. */
async function pin(app) {
  await goTo(app, "Compare");
  await clear(app, /^Comparison$/);
  await goTo(app, "Explore");
  await app.click("Add to the comparison");
  await clear(app, /^Untitled$/);
  await goTo(app, "Compare");
}

async function saveAs(app) {
  await app.fromFileMenu("Save As…");
  await app.page.locator("dialog [type=submit]").click();
}

async function throughFile(app, name) {
  const file = await app.saved(() => app.fromFileMenu("Save to a File…"));
  await app.sees(".document", ".trivisit");
  await clear(app, name);
  await app.drop(file);
  await app.sees(".document", ".trivisit");
}

/** Each begins and ends with the session open in Explore. */
const ROUTES = {
  clipboard: async (app) => paste(app, (await copied(app)).text),
  async file(app, wanted) {
    await throughFile(app, /^Untitled$/);
    await expectShown(app, wanted);
    // Save As would now ask for another file, and not for a place in the library.
    await ROUTES.clipboard(app);
  },
  async library(app) {
    await saveAs(app);
    await app.page.locator("dialog").waitFor({ state: "detached" });
    await clear(app, /^Untitled$/);
    await goTo(app, "Library");
    await app.page
      .getByRole("button", { name: /^Open / })
      .first()
      .click();
  },
  async "failing save"(app) {
    const release = lock(app.db);
    await saveAs(app);
    await app.sees("dialog .problem", "locked");
    await app.page.reload();
    await app.sees(".document", /./);
    release();
    await app.page.locator(".banner").waitFor({ state: "detached" });
  },
  async "pinning and Update"(app, wanted) {
    await pin(app);
    await app.click("Open (a) in Explore");
    await expectShown(app, wanted);
    wanted.notes += "!";
    await app.field("Notes on this case").fill(wanted.notes);
    await app.click("Update (a)");
    await app.click("Open (a) in Explore");
    await expectShown(app, wanted);
    await ROUTES.clipboard(app);
  },
  async "a comparison's file and a slide"(app, wanted) {
    await pin(app);
    await throughFile(app, /^Comparison$/);
    await app.click("Present");
    await app.sees(".slide-title", "1 of");
    // A slide hides the true answer to a question that is on show, until a key reveals it.
    if (!wanted.answer.hidden) wanted.answer.revealed = false;
    await expectShown(app, wanted);
    const { text } = await copied(app);
    await app.page.keyboard.press("Escape");
    await goTo(app, "Explore");
    await paste(app, text);
  },
};

test("a session comes back whole from pinning, Update, a slide, a file, the clipboard, the library and failing saves", async () => {
  const app = await open("browser", { env: SHORT_LOCK_WAIT, asNew: true });
  app.page.on("dialog", (question) => question.accept());
  const names = Object.keys(ROUTES);
  const orders = fc.shuffledSubarray(names, { minLength: names.length });
  for (const [wanted, order] of fc.sample(fc.tuple(fullSessions, orders), runs(5))) {
    await paste(app, textOfExport([{ ...STAMP, ...wanted }]));
    await expectShown(app, wanted);
    for (const name of order) {
      await ROUTES[name](app, wanted);
      await expectShown(app, wanted);
    }
  }
  expect(query(app.db, "SELECT count(*) FROM sessions")).toEqual([[runs(5)]]);
});
