import type { Command } from "commander";
import { firstOf } from "../../shared/geometry/sequence.ts";
import { USUAL_GAP } from "../../shared/geometry/tolerances.ts";
import { LIMIT_REASONS } from "../../shared/problem/proof.ts";
import { requirePapersRules } from "../../shared/problem/rules.ts";
import { checkCertificates } from "../files/certificate.ts";
import { writeWhole } from "../files/disk.ts";
import { plain } from "../files/tables/aligned.ts";
import { WORKER_FILE } from "../hosting/installation.ts";
import { proveAll } from "../service/proofs.ts";
import { formatOf, numberFor, ratioFrom, type ShapeOptions, shapeFrom, withShape } from "./arguments.ts";
import { interruptible } from "./interrupt.ts";
import { print, printJson, tell } from "./output.ts";
import { type RuleFlags, rulesFrom, withRules } from "./rules.ts";

interface Options extends ShapeOptions, RuleFlags {
  ratio: string;
  tolerance: number;
  output: string;
}

async function certify(options: Options): Promise<void> {
  const { tolerance, output } = options;
  if (output !== "-") formatOf(output, { ".json": true });
  const shape = shapeFrom(options);
  requirePapersRules(rulesFrom(options, shape.length), "Certificates");
  const request = { shape, ratio: ratioFrom(options.ratio, shape.length), tolerance };
  const { text, claim, limit } = firstOf(
    await interruptible("Proving", (operation) => proveAll(WORKER_FILE, [request], operation)),
  );
  if (output !== "-") await writeWhole(output, [text]);
  await print(output === "-" ? text : `${claim}\n`);
  if (limit) tell(`The enclosure is wider than ${tolerance}: ${LIMIT_REASONS[limit]}.`);
}

/** Every file is checked, and the exit status is that of the worst. */
async function verifyAll(files: string[], { json }: { json?: boolean }): Promise<void> {
  const verdicts: object[] = [];
  let status = 0;
  for (const path of files)
    for (const { file, verdict, text } of await checkCertificates(path)) {
      verdicts.push({ file, ...verdict });
      if (!verdict.valid) {
        status = Math.max(status, verdict.malformed ? 2 : 1);
        tell(text);
      } else if (!json) await print(`${plain(text)}\n`);
    }
  if (json) await printJson(verdicts);
  process.exitCode = status;
}

export function addCertificates(program: Command): void {
  withRules(
    withShape(program.command("certify").description("prove a ratio's worst case, in a file that anyone can check")),
    true,
  )
    .requiredOption("--ratio <ratio>", "such as R2/R3")
    .option("--tolerance <gap>", "the widest gap wanted between lower and upper", numberFor("tolerance"), USUAL_GAP)
    .requiredOption("-o, --output <file>", "a name ending in .json, or - for standard output")
    .addHelpText(
      "after",
      '\nExample:\n  trivisit certify --vertices "5,20 -3,4 -3,-4 5,-20" --ratio R2/R3 --output proof.json',
    )
    .action(certify);
  program
    .command("verify")
    .description("check certificates exactly; exits with 1 if a proof fails, and 2 if a file is no certificate")
    .argument("<files...>", "certificates, or ZIP files of them")
    .option("--json", "print an array of the verdicts")
    .addHelpText("after", "\nExample:\n  trivisit verify proof.json")
    .action(verifyAll);
}
