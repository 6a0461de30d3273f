import { expect, test } from "vitest";
import { fileOf, trivisit } from "../../support/processes.ts";

test("a JSON file that would fill the heap is refused before it can abort the process", () => {
  const file = fileOf(`{"format":"trivisit","version":1,"sessions":[${"{},".repeat(20_000_000)}{}]}`, "many.json");
  for (const command of [["sessions", "import"], ["verify"]])
    expect(trivisit([...command, file])).toMatchObject({ status: 2, stderr: expect.stringMatching(/too many values/) });
});
