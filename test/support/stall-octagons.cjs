// Loaded into the app by `node --require`. A worker thread that is asked for an octagon's regions then hangs, however fast the
// solver is.
const { parentPort } = require("node:worker_threads");

parentPort?.on("message", ({ task, args }) => {
  if (task === "regions" && args[0].shape.length === 8) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
});
