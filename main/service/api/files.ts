// The methods by which a window hands files in, and follows a long request.
import type { Api } from "../../../shared/api/contract.ts";
import { type Context, done } from "../context.ts";

export function filesApi(context: Context) {
  const { uploads, operations, thread, workerFile } = context;
  // The file readers are large, and the first picture does not need them.
  const importing = () => import("../importing.ts");
  return {
    upload: ({ id, bytes }) => uploads.append(id, bytes),
    discardUpload: ({ id }) => done(uploads.discard(id)),
    takeOfferedFile: () => uploads.takeOffered(),
    listSheets: async ({ upload }) => thread("library").run("listSheets", await uploads.pathOf(upload)),
    previewImport: ({ upload, options, job, rows }) =>
      operations.run(job, async (operation) =>
        (await importing()).previewImport(workerFile, { file: await uploads.pathOf(upload), options, rows }, operation),
      ),
    commitImport: ({ upload, options, skipBadRows, job }) =>
      operations.run(job, async (operation) =>
        (await importing()).importFile(
          context,
          { file: await uploads.pathOf(upload), options, skipBadRows },
          operation,
        ),
      ),
    jobProgress: ({ job }) => operations.progress(job),
    cancelJob: ({ job }) => done(operations.cancel(job)),
  } satisfies Partial<Api>;
}
