// The API inside an exported page. Slow requests go to a web worker, which runs this same script.
import type { Api, Bridge, Method } from "../../shared/api/contract.ts";
import { type Reply, replyTo } from "../../shared/api/reply.ts";

type Request = { id: number; method: Method; params: unknown };

/** If the host's content policy bars workers, the requests are answered here after all. */
function workerFor(
  script: string,
  answerHere: (request: Request) => Promise<Reply>,
): (request: Request) => Promise<Reply> {
  const waiting = new Map<number, { request: Request; settle(reply: Reply | Promise<Reply>): void }>();
  let worker: Worker | null = null;
  try {
    worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  } catch {
    return answerHere;
  }
  worker.onmessage = ({ data: { id, reply } }) => {
    waiting.get(id)?.settle(reply);
    waiting.delete(id);
  };
  worker.onerror = () => {
    worker = null;
    for (const { request, settle } of waiting.values()) settle(answerHere(request));
    waiting.clear();
  };
  return (request) =>
    new Promise((settle) => {
      if (!worker) return settle(answerHere(request));
      waiting.set(request.id, { request, settle });
      worker.postMessage(request);
    });
}

export function startAnswering(answers: Partial<Api>, slow: readonly Method[]): void {
  const answerHere = ({ method, params }: Request): Promise<Reply> =>
    replyTo<unknown>(() => answers[method]?.(params as never) ?? null);
  if (typeof document === "undefined") {
    addEventListener("message", async ({ data }) => postMessage({ id: data.id, reply: await answerHere(data) }));
    return;
  }
  const script = document.currentScript?.textContent ?? "";
  let elsewhere: typeof answerHere | undefined;
  let id = 0;
  const bridge: Pick<Bridge, "call"> = {
    call(method, params) {
      const request = { id: ++id, method, params };
      if (!slow.includes(method)) return answerHere(request);
      elsewhere ??= workerFor(script, answerHere);
      return elsewhere(request);
    },
  };
  Object.assign(globalThis, { trivisit: bridge });
}
