// The Next example, built and in development, under both bundlers.
import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { packWhole, shellWith } from "../support/install.js";
import { freePort, startProcess } from "../support/processes.js";
import {
  read,
  repository,
  source,
  temporaryFolder,
  writeFiles,
} from "../support/project.js";

const env = {
  NODE_ENV: undefined,
  VITEST: undefined,
  TEST: undefined,
  NEXT_TELEMETRY_DISABLED: "1",
};
const next = "node_modules/next/dist/bin/next";
const eventually = (check) =>
  vi.waitFor(check, { timeout: 90_000, interval: 100 });

function install() {
  const folder = temporaryFolder();
  fs.cpSync(path.join(repository, "examples/next"), folder, {
    recursive: true,
  });
  shellWith(env, folder, "npm", "install", packWhole());
  return folder;
}

async function serve(folder, ...args) {
  const port = await freePort();
  const server = startProcess(
    process.execPath,
    [next, ...args, "-H", "127.0.0.1", "-p", port],
    { cwd: folder, env },
    "SIGTERM",
  );
  await server.says(/Ready/);
  const ask = async (route, options) =>
    (await fetch(`http://127.0.0.1:${port}${route}`, options)).text();
  return {
    ...server,
    ask,
    page: () => ask("/"),
    sign: async (body) =>
      JSON.parse(await ask("/entries", { method: "POST", body })),
    /** As a browser without JavaScript submits the form. */
    async act(entry) {
      const body = new FormData();
      body.set(/name="(\$ACTION_ID_\w+)"/.exec(await ask("/"))[1], "");
      body.set("entry", entry);
      return ask("/", { method: "POST", body });
    },
  };
}

async function expectOneBook({ page, sign, act }) {
  await act("action");
  expect(await sign("route")).toEqual(["Opened", "action", "route"]);
  expect(await page()).toContain("Opened, action, route");
}

test.for([["--turbopack"], ...(process.env.ALL_STACKS ? [["--webpack"]] : [])])(
  "with %s, all routes share one container, and an edit replaces it",
  { timeout: 600_000 },
  async ([bundler]) => {
    const folder = install();
    shellWith(env, folder, process.execPath, next, "build", bundler);
    const built = await serve(folder, "start");
    await expectOneBook(built);
    built.child.kill();
    await built.ended;

    fs.rmSync(path.join(folder, "server/dependencies.gen.ts"));
    const title =
      'import { Dependencies } from "@/server/dependencies.gen"; const title = () => Dependencies.global.guestBook().title;';
    writeFiles(folder, {
      "app/title/route.ts": `${title} export const GET = () => new Response(title());`,
      "pages/api/title.ts": `${title} export default (_, response) => response.send(title());`,
    });
    const server = await serve(folder, "dev", bundler);
    await expectOneBook(server);
    const edit = (file, from, to) =>
      writeFiles(folder, { [file]: read(folder, file).replace(from, to) });
    const shows = (text) =>
      eventually(async () => expect(await server.page()).toContain(text));

    edit("app/page.tsx", ">Sign<", ">Sign here<");
    await shows("Sign here");
    expect(await server.sign("kept")).toHaveLength(4);

    const titles = async () => [
      await server.ask("/title"),
      await server.ask("/api/title"),
    ];
    expect(await titles()).toEqual(["Guest book", "Guest book"]);
    edit("server/guest-book.ts", '"Guest book"', '"Visitors"');
    await eventually(async () =>
      expect(await server.ask("/title")).toBe("Visitors"),
    );
    expect(await titles()).toEqual(["Visitors", "Visitors"]);
    await shows("<h1>Visitors");
    await server.says(/Guest book closed with 4 entries/);
    await shows("Opened");
    await expectOneBook(server);

    // Wiring that is wrong, then a new service that mends it, then a file that only it reads.
    edit(
      "server/guest-book.ts",
      'readonly title = "Visitors";',
      'readonly title: string; constructor(named: Named<string, "title">) { this.title = named; }',
    );
    edit("server/guest-book.ts", "{ Singleton,", "{ Named, Singleton,");
    await shows("nothing provides");
    writeFiles(folder, {
      "server/words.json": { title: "Friends" },
      "server/words.ts": `import words from "@/server/words.json";\n${source(
        'export class Words implements Singletons { static title(): Named<string, "title"> { return words.title; } }',
      ).replace("@di-gen/", "di-gen/")}`,
    });
    await shows("<h1>Friends");
    writeFiles(folder, { "server/words.json": { title: "Family" } });
    await shows("<h1>Family");

    server.child.kill();
    const { output } = await server.ended;
    expect([...new Set(output.match(/\w+(?= closed with)/g))]).toEqual([
      "book",
      "Visitors",
      "Friends",
    ]);
  },
);
