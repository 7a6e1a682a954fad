// `graph`, `why`, `unused` and `explain`, and diagnostics in editors and pull requests.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import {
  command,
  createProject,
  diGen,
  read,
  repository,
  source,
  writeFiles,
} from "../../../test/support/project.js";
import { annotationOf } from "../src/annotations.js";

const services = source(`export interface Store {}
export class Sql implements Singleton, Store { constructor(url: Named<string, "url">) {} }
export class Settings implements Singletons { static url(): Named<string, "url"> { return ""; } }
export class Users implements Injectable { constructor(store: Store) {} }
export class App implements Singleton { constructor(users: () => Users, sql: Sql) {} }`);

const broken = source(`interface Gone {}
export class Hen implements Singleton { constructor(egg: Egg, gone: Gone) {} }
export class Egg implements Singleton { constructor(hen: Hen) {} }
export class Fine implements Singleton { constructor(hen: Hen) {} }`);

describe("graph", () => {
  test("prints Mermaid by default, and JSON with every node and edge", () => {
    const folder = createProject({ "src/services.ts": services });
    expect(diGen(folder, "graph")).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringMatching(
        /^flowchart LR\n {2}n0\["Sql<br>singleton"\][^]*n3 -\.-> n2/,
      ),
    });
    const { nodes, edges } = JSON.parse(
      diGen(folder, "graph", "--format", "json").stdout,
    );
    expect(nodes[0]).toMatchObject({
      name: "Sql",
      lifetime: "singleton",
      accessors: ["sql", "store"],
      file: "src/services.ts",
      line: 3,
    });
    expect(
      edges.map(
        ({ from, to, kind }) => `${nodes[from].name} ${kind} ${nodes[to].name}`,
      ),
    ).toEqual([
      "Sql argument Settings.url",
      "Users argument Sql",
      "App deferred Users",
      "App argument Sql",
    ]);
  });

  test("draws a broken graph with its faults marked, and fails", () => {
    const { status, stdout, stderr } = diGen(
      createProject({ "src/services.ts": broken }),
      "graph",
      "--format",
      "json",
    );
    const { nodes, edges } = JSON.parse(stdout);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining("error cycle"),
    ]);
    expect(
      nodes.map(({ name, faults }) =>
        [name, ...faults.map((fault) => fault.split(":")[0])].join(" "),
      ),
    ).toEqual([
      "Hen cycle missing-binding",
      "Egg cycle",
      "Fine",
      "Gone missing-binding",
    ]);
    expect(edges.map(({ isFaulty }) => isFaulty)).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test("keeps names as text", () => {
    const name = String.raw`"]; x --> y <b>\\ &lt; %% \n`;
    const folder = createProject({
      "src/a.ts": source(
        `export class Box<T> implements Singleton {}\nexport class A implements Singleton { constructor(box: Box<'${name}'>) {} }`,
      ),
    });
    const [label] = JSON.parse(
      diGen(folder, "graph", "--format", "json").stdout,
    ).nodes.map((node) => node.name);
    const [, mermaid] = /n0\["([^"<>]*)<br>/.exec(
      diGen(folder, "graph").stdout,
    );
    expect(
      mermaid.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code)),
    ).toBe(label);
    const [, dot] = /n0 \[label="((?:[^"\\]|\\["\\])*)\\n/.exec(
      diGen(folder, "graph", "--format", "dot").stdout,
    );
    expect(dot.replace(/\\(.)/g, "$1").replaceAll("&amp;", "&")).toBe(label);
  });

  test("-o chooses the format by extension, and replaces only its own files", () => {
    const folder = createProject({
      "src/services.ts": services,
      "index.html": "mine",
    });
    for (const round of [1, 2])
      expect([round, diGen(folder, "graph", "-o", "docs/graph.dot")]).toEqual([
        round,
        { status: 0, stdout: "", stderr: "" },
      ]);
    expect(read(folder, "docs/graph.dot")).toContain("digraph");
    expect([
      diGen(folder, "graph", "-o", "index.html").status,
      read(folder, "index.html"),
    ]).toEqual([2, "mine"]);
    expect(diGen(folder, "graph", "--format", "png").status).toBe(2);
  });
});

describe("why", () => {
  test("says who provides a service, by which rule, and what reaches it, as the manual shows", () => {
    const folder = createProject({ "src/services.ts": services });
    const { status, stdout } = diGen(folder, "why", "Store");
    expect([status, read(repository, "docs/inspecting.md")]).toEqual([
      0,
      expect.stringContaining(`$ di-gen why Store\n${stdout}\`\`\``),
    ]);
    expect(diGen(folder, "why", "sql").stdout).toBe(stdout);
    expect(diGen(folder, "why", "Usres")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("did you mean Users"),
    });
  });

  test("looks at the target that is asked for", () => {
    const targets = [
      { out: "src/a.gen.ts", roots: ["Users"] },
      { out: "src/b.gen.ts" },
    ];
    const folder = createProject({
      "src/services.ts": services,
      "di-gen.config.json": { targets },
    });
    expect([
      diGen(folder, "why", "App").status,
      diGen(folder, "why", "App", "--target", "src/b.gen.ts").status,
    ]).toEqual([2, 0]);
  });
});

test("unused lists what no accessor call, lookup, root or Startable reaches", () => {
  const names = [
    "Called",
    "Below",
    "Destructured",
    "LookedUp",
    "Filled",
    "Namesake",
    "OnlyInTest",
    "Root",
  ];
  const folder = createProject({
    "src/services.ts":
      source(`${names.map((name) => `export class ${name} implements Singleton {${name === "Called" ? " constructor(below: Lazy<Below>) {} " : ""}}`).join("\n")}
      export class Server implements Singleton, Startable { start() {} }
      export class Dead implements Singleton { constructor(namesake: Namesake) {} }
      export class Never<T> implements Singleton {}
      export class Widget { filled!: Inject<Filled>; }`),
    "src/main.ts": `import { Dependencies, getInstance, injectInto } from "./dependencies.gen.js";
      import { LookedUp, Widget } from "./services.js";
      const app = Dependencies.global;
      const { destructured } = app;
      const use = (type: typeof LookedUp) => getInstance(type);
      [app?.called(), use(LookedUp), injectInto(new Widget()), { namesake() {} }.namesake()];`,
    "src/main.test.ts":
      'import { Dependencies } from "./dependencies.gen.js"; Dependencies.global.onlyInTest();',
    "di-gen.config.json": {
      targets: [
        { out: "src/dependencies.gen.ts" },
        { out: "src/other.gen.ts", roots: ["Root"] },
      ],
    },
  });
  expect(diGen(folder, "unused")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^src\/services.ts:7:14 - Namesake\n.* OnlyInTest\n.* Dead\n.* Never\ndi-gen: 4 unused services\n$/,
    ),
  });
});

test("explain prints the manual's entry", () => {
  for (const code of ["cycle", "invalid-config"]) {
    const { stdout } = diGen(repository, "explain", code);
    expect([
      stdout.split("\n").length > 3,
      `${read(repository, "docs/errors.md")}\n#`,
    ]).toEqual([true, expect.stringContaining(`### ${stdout}\n#`)]);
  }
  expect(diGen(repository, "explain", "cykle")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cycle"),
  });
});

test("the manual's problem matcher reads diagnostics, and the start and end of each run in watch mode", () => {
  const { problemMatcher } = JSON.parse(
    /```json\n([^]*?)```/.exec(read(repository, "docs/editors.md"))[1],
  ).tasks[0];
  const { pattern, background } = problemMatcher;
  const folder = createProject({
    "src/(a b)/services.ts": source(
      "interface Gone {}\nexport class A implements Singleton { constructor(gone: Gone) {} }",
    ),
  });
  const watchOnce = () =>
    spawnSync(
      "sh",
      [
        "-c",
        `"$0" "$1" --watch > log 2>&1 & until grep -qE '^Found|services?,' log; do sleep 0.1; done; kill $!; cat log; rm log`,
        process.execPath,
        command,
      ],
      { cwd: folder, encoding: "utf8" },
    )
      .stdout.trimEnd()
      .split("\n");

  const lines = watchOnce();
  const matches = lines
    .map((line) => new RegExp(pattern.regexp).exec(line))
    .filter(Boolean);
  expect(
    matches.map((match) =>
      ["file", "line", "column", "severity", "code", "message"].map(
        (field) => match[pattern[field]],
      ),
    ),
  ).toEqual([
    [
      "src/(a b)/services.ts",
      "3",
      "57",
      "error",
      "missing-binding",
      "nothing provides Gone",
    ],
  ]);
  writeFiles(folder, { "src/(a b)/services.ts": services });
  for (const run of [lines, watchOnce()])
    expect([run[0], run.at(-1)]).toEqual([
      expect.stringMatching(background.beginsPattern),
      expect.stringMatching(background.endsPattern),
    ]);
});

test("under GitHub Actions, diagnostics are annotations too, with paths from the checkout", () => {
  const cwd = createProject({ "src/services.ts": broken });
  const { stderr } = spawnSync(process.execPath, [command], {
    cwd,
    encoding: "utf8",
    env: {
      ...process.env,
      GITHUB_ACTIONS: "true",
      GITHUB_WORKSPACE: `${cwd}/..`,
    },
  });
  expect(stderr).toMatch(
    /^::error file=project\/src\/services.ts,line=3,endLine=3,col=\d+,endColumn=\d+,title=di-gen cycle::Hen needs itself.*%0Aloop: Hen → Egg → Hen/m,
  );
  const odd = {
    severity: "warning",
    code: "cycle",
    message: "100%\n::error::",
    notes: [],
    fix: "f",
    file: "a,b:c.ts",
  };
  expect(annotationOf(odd, ".")).toBe(
    "::warning file=a%2Cb%3Ac.ts,title=di-gen cycle::100%25%0A::error::%0Afix: f",
  );
});
