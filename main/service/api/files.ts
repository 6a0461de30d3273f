// The methods by which a window hands files in, opens and saves documents, and follows a long request.
import type { Api, Params } from "../../../shared/api/contract.ts";
import { InputError } from "../../../shared/errors.ts";
import type { Context } from "../context.ts";
import type { ImportRequest } from "../importing.ts";

export function filesApi(context: Context) {
  const { uploads, settings, operations, thread } = context;
  // The file readers are large, and the first picture does not need them.
  const importing = () => import("../importing.ts");
  const documents = () => import("../documents.ts");

  async function requestOf({ upload, several, options }: Params<"previewImport">): Promise<ImportRequest> {
    const files = several?.map(async ({ id, name }) => ({ file: await uploads.pathOf(id), name }));
    return { file: await uploads.pathOf(upload), several: files && (await Promise.all(files)), options };
  }

  return {
    upload: ({ id, bytes }) => uploads.append(id, bytes),
    discardUpload: ({ id }) => uploads.discard(id),
    takeOfferedFiles: () => uploads.takeOffered(),

    openDocument: async (request) => (await documents()).openDocument(context, request),
    saveDocument: async (request) => (await documents()).saveDocument(context, request),
    holdsRevision: async (request) => (await documents()).holdsRevision(context, request),
    recentFiles: () => settings.recentFiles(),
    uploadRecentFile({ id }) {
      const path = settings.pathOf(id);
      if (!path) throw new InputError("That is not among the recent files.");
      return uploads.adopt(path);
    },

    listSheets: async ({ upload }) => thread("library").run("listSheets", await uploads.pathOf(upload)),
    previewImport: ({ operation, rows, ...request }) =>
      operations.run(operation, async (running) =>
        (await importing()).previewImport(context, { ...(await requestOf(request)), rows }, running),
      ),
    commitImport: ({ operation, skipBadRows, ...request }) =>
      operations.run(operation, async (running) =>
        (await importing()).importFile(context, { ...(await requestOf(request)), skipBadRows }, running),
      ),
    operationProgress: ({ operation }) => operations.progress(operation),
    cancelOperation: ({ operation }) => operations.cancel(operation),
  } satisfies Partial<Api>;
}
