import { pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import { sharedChromium } from "./chromium.ts";

/** Opens a file with the network off. It must ask for nothing else, and log no error. */
export async function visit(path, options) {
  const page = await (await sharedChromium()).newPage({ offline: true, reducedMotion: "reduce", ...options });
  const problems = [];
  page.on("request", (request) => /^(file|data|blob):/.test(request.url()) || problems.push(request.url()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(pathToFileURL(path).href);
  return page;
}
