// Loaded into the app by `node --require`. A worker thread that is asked for an octagon's regions then hangs, however fast the
// solver is. With STALL_FLEET it hangs only for that number of robots.
const { parentPort } = require("node:worker_threads");

parentPort?.on("message", ({ task, args }) => {
  const fleet = Number(process.env.STALL_FLEET);
  if (task === "regions" && args[0].shape.length === 8 && (!fleet || args[0].robots.includes(fleet)))
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
});
