import fs from "node:fs";
import path from "node:path";
import { build, createServer, preview } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { executablePath } from "../support/chromium.js";
import {
  createProject,
  diGen,
  read,
  repository,
  runNode,
  source,
  temporaryFolder,
  writeFiles,
} from "../support/project.js";

const open = useBrowser();

describe.skipIf(!executablePath)("the web example", () => {
  const example = path.join(repository, "examples/web");
  const local = { host: "127.0.0.1", port: 0 };

  function copyOfExample() {
    const folder = temporaryFolder();
    fs.cpSync(example, folder, {
      recursive: true,
      filter: (file) => !/(node_modules|dist|\.gen\.ts)$/.test(file),
    });
    fs.symlinkSync(
      path.join(example, "node_modules"),
      path.join(folder, "../node_modules"),
    );
    return folder;
  }

  test("is built with a chunk for what is on demand, and works", async () => {
    const root = copyOfExample();
    await build({ root, logLevel: "silent" });
    runNode(root, path.join(example, "node_modules/typescript/bin/tsc"));
    const chunks = fs
      .readdirSync(path.join(root, "dist/assets"))
      .filter((name) =>
        read(root, `dist/assets/${name}`).includes("name,email"),
      );
    expect(chunks).toEqual([expect.stringMatching(/^csv-exporter/)]);

    const server = await preview({ root, logLevel: "silent", preview: local });
    onTestFinished(() => server.close());
    const { page, errors, requests } = await open();
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByRole("button", { name: "Editor" }).click();
    await page.getByText("editor@example.test").waitFor();
    expect(
      requests.filter((url) => /users\.json|csv-exporter/.test(url)),
    ).toEqual([expect.stringContaining("users.json")]);
    await page.getByRole("button", { name: "Export as CSV" }).click();
    expect(await page.locator("pre").textContent()).toContain(
      '"Guest","guest@example.test"',
    );
    expect(errors).toEqual([]);
  });

  test("in the dev server, takes a new service, and shows a missing binding until it is mended", async () => {
    const root = copyOfExample();
    const server = await (
      await createServer({ root, logLevel: "silent", server: local })
    ).listen();
    onTestFinished(() => server.close());
    const { page } = await open();
    const overlay = page.locator("vite-error-overlay");
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByRole("heading", { name: "Users" }).waitFor();

    writeFiles(root, {
      "src/title.ts": source(
        'export class Title implements Singleton { text = "People"; }',
      ),
      "src/app.tsx": read(root, "src/app.tsx").replace(
        "<h1>Users",
        "<h1>{Dependencies.global.title().text}",
      ),
    });
    await page.getByRole("heading", { name: "People" }).waitFor();

    const good = read(root, "src/api-service.ts");
    writeFiles(root, {
      "src/api-service.ts": good.replace(" implements Singleton", ""),
    });
    await overlay.getByText("nothing provides APIService").waitFor();
    await page.reload();
    await overlay.getByText("add Singleton to the implements list").waitFor();

    writeFiles(root, { "src/api-service.ts": good });
    await overlay.waitFor({ state: "detached" });
    await page.getByRole("heading", { name: "People" }).waitFor();
  });
});

describe.skipIf(!executablePath)("the graph page", () => {
  async function openGraph(text, options) {
    const folder = createProject({ "src/services.ts": source(text) });
    diGen(folder, "graph", "-o", "graph.html");
    const opened = await open({ offline: true, ...options });
    await opened.page.goto(`file://${path.join(folder, "graph.html")}`);
    return {
      ...opened,
      shown: () => opened.page.locator("#canvas").getAttribute("data-shown"),
    };
  }

  const markup = "</script><img src=x onerror=alert(1)>";
  const broken = `
    export interface Gone {}
    export interface JobScope extends Scope {}
    export class Box<T> implements WeakSingleton {}
    export class Db implements Singleton { constructor(gone: Gone) {} }
    export class Job implements Scoped<JobScope> { constructor(db: Db) {} }
    export class App implements Injectable { constructor(db: Db, box: Box<"${markup}">) {} }`;

  test("works offline, marks the fault, searches, focuses, and keeps names as text", async () => {
    const { page, errors, requests, shown } = await openGraph(broken);
    expect(await page.locator("#summary").textContent()).toContain(
      "1 with a fault",
    );
    expect(await page.locator("#legend").textContent()).toMatch(
      /Weak singleton.*Singleton.*Scoped to JobScope.*Injectable.*No single provider/,
    );
    expect(await page.locator("#results .fault").allTextContents()).toEqual([
      "Db",
      "Gone",
    ]);
    expect(await shown()).toBe("5");

    await page.fill("#search", "onerror");
    expect(await page.locator("#results li").allTextContents()).toEqual([
      `Box<"${markup}">`,
    ]);
    await page.press("#search", "Enter");
    expect([await shown(), await page.locator("img").count()]).toEqual([
      "2",
      0,
    ]);

    await page.keyboard.press("Escape");
    const position = await page.evaluate(
      "document.getElementById('canvas')._cyreg.cy.nodes('[name=\"Db\"]').renderedPosition()",
    );
    await page.locator("#canvas").click({ position });
    await page.getByRole("heading", { name: "Db" }).waitFor();
    expect(await page.locator("#details").textContent()).toMatch(
      /src\/services.ts:6.*nothing provides Gone.*Needs.*Gone.*Needed by.*Job.*App/,
    );
    expect([
      await shown(),
      errors,
      requests.filter((url) => !url.startsWith("data:")).length,
    ]).toEqual(["4", [], 1]);
  });

  test("follows the system's theme, and can be switched", async () => {
    const { page } = await openGraph(broken, { colorScheme: "dark" });
    const background = () =>
      page.evaluate("getComputedStyle(document.body).backgroundColor");
    expect(await background()).toBe("rgb(20, 22, 26)");
    await page.click("#theme");
    expect(await background()).toBe("rgb(247, 248, 250)");
  });

  test("draws 1,000 services, and focuses on one", async () => {
    const service = (index) =>
      `export class S${index} implements Singleton { constructor(${index > 0 ? `a: S${index >> 1}, b: S${index % 7 && index >> 3}` : ""}) {} }`;
    const { page, errors, shown } = await openGraph(
      Array.from({ length: 1000 }, (_, index) => service(index)).join("\n"),
    );
    expect(await shown()).toBe("1000");
    await page.fill("#search", "S999");
    await page.press("#search", "Enter");
    expect([await shown(), errors]).toEqual(["11", []]);
  });
});
