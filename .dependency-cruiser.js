// The layers of docs/architecture.md, for dependency-cruiser. A folder may import only from lines below its own.
const SHARED = [["api"], ["scene"], ["documents"], ["problem"], ["notation"], ["geometry"]];
const SCENE = [["stage"], ["charts"], ["layers"], ["primitives"]];
const MAIN = [
  ["cli"],
  ["desktop", "browser", "page"],
  ["hosting"],
  ["service"],
  ["figures"],
  ["jobs", "paper"],
  ["store", "files", "threads"],
  ["solver/extremes", "solver/curves"],
  ["solver/fields"],
  ["solver/quantities", "solver/proofs"],
  ["solver/analysis", "solver/regions", "solver/worst"],
  ["solver/routes"],
];
const RENDERER = [
  ["app"],
  ["page"],
  ["screens/explore", "screens/paper", "screens/atlas", "screens/library", "screens/compare", "transfer"],
  ["state"],
  ["controls"],
  ["stage"],
  ["host"],
];

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

const layers = (root, lines) =>
  lines.flatMap((line, i) =>
    line.flatMap((folder) => {
      const barred = lines
        .slice(0, i + 1)
        .flat()
        .filter((other) => other !== folder);
      if (barred.length === 0) return [];
      return forbid("layers", { path: `^${root}/${folder}/` }, { path: barred.map((other) => `^${root}/${other}/`) });
    }),
  );

const usedOnlyBy = (packages, users) =>
  forbid("packages", { pathNot: users }, { path: `(^|node_modules/)(${packages})(/|$)` });

/** Code that also runs in a browser. */
const PORTABLE = ["^shared/", "^renderer/", "^main/(solver|paper|page)/", "^main/(index|public)\\.ts"];

export default {
  forbidden: [
    forbid("no-cycle-of-files", {}, { circular: true }),
    { ...forbid("no-cycle-of-folders", {}, { circular: true }), scope: "folder" },
    ...layers("shared", SHARED),
    ...layers("shared/scene", SCENE),
    ...layers("main", MAIN),
    ...layers("renderer", RENDERER),
    forbid("processes", { path: "^(shared|renderer)/" }, { path: "^main/" }),
    forbid("processes", { path: "^(shared|main)/" }, { path: "^renderer/" }),
    forbid(
      "only-the-solver",
      { path: "^main/(page/|index\\.ts|public\\.ts)" },
      { path: "^main/", pathNot: "^main/(solver/|paper/|page/|public\\.ts)" },
    ),
    forbid(
      "no-solver",
      { path: "^main/(desktop|browser|hosting|store|files|threads)/" },
      { path: "^main/(solver|paper)/" },
    ),
    // A referee reads the checker alone, so it shares no code with anything.
    forbid("checker-stands-alone", { path: "^shared/verify\\.ts$" }, {}),
    forbid("no-node", { path: PORTABLE }, { dependencyTypes: ["core"] }),
    forbid("no-storage", { path: "^main/paper/" }, { path: "^main/(store|files|threads)/" }),
    usedOnlyBy("electron", "^main/desktop/"),
    usedOnlyBy("better-sqlite3", "^main/store/"),
    usedOnlyBy("pixi\\.js|preact|@preact", "^renderer/"),
  ],
  // The swc parser reads the source before its types are removed, so every rule also sees imports of types.
  options: { parser: "swc", doNotFollow: "node_modules" },
};
