// The font subsetter, for loading on demand. The bundler makes this line a `require`, which can read the packaged app's archive.
// An `import()` of the package itself cannot, before Electron 28.
export { default } from "subset-font";
