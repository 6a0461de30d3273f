import iconv from "iconv-lite";
import { test } from "vitest";
import { fileOf } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

inEachHost((host) => {
  test("the preview asks for an encoding, and shows the line as each one reads it", async () => {
    const file = fileOf(iconv.encode("name,angle_b,angle_c\nDvořák,60,45\n", "windows-1250"), "czech.csv");
    const app = await open(host, { file });
    await app.sees("dialog .question", /Line 2 is not valid UTF-8.*Dvoøák,60,45 Western/);
    await app.click(/^Dvořák,60,45 Central European/);
    await app.sees("dialog .sample", "Dvořák");
    await app.click("Import 1 session");
    await app.sees(".card", "Dvořák");
  });
});
