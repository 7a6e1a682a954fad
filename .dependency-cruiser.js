// Holds the layers that docs/architecture.md describes. Imports of types count too.

/** For each folder, its entries from the bottom up. One may import those before it, and none of its own row. */
const layers = {
  "packages/codegen/src": [
    ["support/"],
    ["diagnostics/"],
    ["model/"],
    ["disk/"],
    ["scan/"],
    ["project/"],
    ["frontend/"],
    ["load/", "origins/"],
    ["link/", "resolve/"],
    ["check/", "emit/"],
    ["fixes/"],
    ["pipeline.ts"],
    ["publish/", "interruptions.ts"],
    ["cache/", "inspect/"],
    ["compile.ts"],
    ["index.ts"],
  ],
  "packages/codegen/src/link": [
    ["names/"],
    ["keys/"],
    ["bindings/"],
    ["libraries/", "platforms/"],
    ["link.ts"],
  ],
  "packages/codegen/src/resolve": [
    ["providers/"],
    ["wiring/"],
    ["naming/", "planning/"],
    ["admission/", "drafts.ts"],
    ["resolve.ts"],
  ],
  "packages/cli/src": [
    ["messages.ts", "short-run.ts"],
    ["files/"],
    ["report/", "graph/", "init/"],
    ["generate.ts"],
    ["watch/"],
    ["commands/", "plugins/"],
    ["command.ts"],
    ["main.ts"],
  ],
  "packages/runtime/src": [
    ["markers.ts", "wrappers.ts", "decorators.ts", "state/"],
    ["construction/"],
    ["injection/", "lifecycle/"],
    ["testing/", "node/", "http/", "react/", "hot/"],
    ["helpers.ts"],
    ["index.ts", "node.ts", "http.ts", "react.ts"],
  ],
};

const anyOf = (folder, entries) => `^${folder}/(${entries.join("|")})`;

const order = Object.entries(layers).flatMap(([folder, rows]) => [
  ...rows.flatMap((row, level) =>
    row.map((entry) => ({
      name: `layer ${entry}`,
      from: { path: anyOf(folder, [entry]) },
      to: {
        path: `^${folder}/`,
        pathNot: anyOf(folder, [entry, ...rows.slice(0, level).flat()]),
      },
    })),
  ),
  {
    name: "a new folder needs a layer",
    from: { path: `^${folder}/`, pathNot: anyOf(folder, rows.flat()) },
    to: {},
  },
]);

export default {
  forbidden: [
    { name: "no circle of files", from: {}, to: { circular: true } },
    ...order,
    {
      name: "only the scanner and the front end know a TypeScript",
      from: { pathNot: "^packages/codegen/src/(scan|frontend)/" },
      to: { path: "^packages/codegen/src/scan/typescript/" },
    },
  ].map((rule) => ({ ...rule, severity: "error" })),
  options: {
    includeOnly: "^packages/[^/]+/src/",
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { extensions: [".ts"] },
  },
};
