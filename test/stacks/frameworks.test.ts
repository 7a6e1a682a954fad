// A new user's first minute in each framework. The installs are large, so these run only with ALL_STACKS=1.
import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { pack, shellWith } from "../support/install.js";
import { freePort, startGroup, startProcess } from "../support/processes.js";
import {
  source,
  temporaryFolder,
  tool,
  writeFiles,
} from "../support/project.js";

const secret = "a-key-for-the-server";
const greeting = "hello-from-a-service";
const vault = source(
  `export class Vault implements Singleton { key = "${secret}"; }`,
);
const greeter = source(
  `export class Greeter implements Singleton { text = "${greeting}"; }`,
);

const frameworks = {
  Next: {
    packages: [
      "next@16.5.3",
      "react@19.3.1",
      "react-dom@19.3.1",
      "typescript@5.9.3",
      "@types/react@19.3.4",
      "@types/node@20.19.43",
    ],
    scripts: { build: "next build", dev: "next dev -H 127.0.0.1" },
    files: {
      "tsconfig.json": {
        compilerOptions: {
          strict: true,
          skipLibCheck: true,
          noEmit: true,
          target: "es2022",
          module: "esnext",
          moduleResolution: "bundler",
          jsx: "react-jsx",
          paths: { "@/*": ["./*"] },
        },
        include: [
          "next-env.d.ts",
          "**/*.ts",
          "**/*.tsx",
          ".next/types/**/*.ts",
        ],
        exclude: ["node_modules"],
      },
      "server/vault.ts": `import "server-only";\n${vault}`,
      "client/greeter.ts": greeter,
      "app/layout.tsx":
        "export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>;",
      "components/hello.tsx": `"use client";
        import { Dependencies } from "@/client/dependencies.gen";
        export const Hello = () => <p>{Dependencies.global.greeter().text}</p>;`,
      "app/page.tsx": `import { Hello } from "@/components/hello";
        export default () => <Hello />;`,
      "app/key/route.ts": `import { Dependencies } from "@/server/dependencies.gen";
        export const GET = () => new Response(Dependencies.global.vault().key);`,
    },
    browser: ".next/static",
    server: ["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1"],
  },
  Nuxt: {
    packages: ["nuxt@4.7.1"],
    scripts: {
      build: "nuxt build",
      generate: "nuxt generate",
      dev: "nuxt dev --host 127.0.0.1",
    },
    prepare: ["nuxt", "prepare"],
    files: {
      "tsconfig.json": {
        files: [],
        references: ["app", "server", "shared", "node"].map((name) => ({
          path: `./.nuxt/tsconfig.${name}.json`,
        })),
      },
      "nuxt.config.ts":
        "export default defineNuxtConfig({ telemetry: false });",
      "server/vault.ts": `import { useRuntimeConfig } from "#imports";\n${vault}\nexport const settings = () => useRuntimeConfig();`,
      "app/greeter.ts": greeter,
      "app/app.vue": `<script setup lang="ts">
        import { Dependencies } from "~/dependencies.gen";
        const { text } = Dependencies.global.greeter();
        </script><template><p>{{ text }}</p></template>`,
      "server/routes/key.ts": `import { Dependencies } from "../dependencies.gen";
        export default defineEventHandler(() => Dependencies.global.vault().key);`,
    },
    browser: ".output/public",
    server: [".output/server/index.mjs"],
  },
  SvelteKit: {
    packages: [
      "@sveltejs/kit@3.5.3",
      "@sveltejs/adapter-node@6.0.6",
      "@sveltejs/vite-plugin-svelte@7.4.0",
      "svelte@5.63.0",
      "vite@8.4.4",
      "typescript@6",
    ],
    scripts: { build: "vite build", dev: "vite dev --host 127.0.0.1" },
    prepare: ["svelte-kit", "sync"],
    files: {
      "tsconfig.json": { extends: "$app/tsconfig", include: ["src"] },
      "vite.config.ts": [
        'import adapter from "@sveltejs/adapter-node";',
        'import { sveltekit } from "@sveltejs/kit/vite";',
        "export default {",
        "  plugins: [sveltekit({ adapter: adapter() })],",
        "};",
      ].join("\n"),
      "src/app.html":
        "<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
      "src/lib/server/vault.ts": vault,
      "src/lib/greeter.ts": greeter,
      "src/routes/+page.svelte": `<script>import { Dependencies } from "../lib/dependencies.gen";</script>
        <p>{Dependencies.global.greeter().text}</p>`,
      "src/routes/key/+server.ts": `import { Dependencies } from "../../lib/server/dependencies.gen";
        export const GET = () => new Response(Dependencies.global.vault().key);`,
    },
    browser: "build/client",
    server: ["build/index.js"],
  },
};

const env = {
  PATH: tool("node-24/bin") + path.delimiter + process.env.PATH,
  NODE_ENV: undefined,
  VITEST: undefined,
  TEST: undefined,
  NEXT_TELEMETRY_DISABLED: "1",
  NUXT_TELEMETRY_DISABLED: "1",
};

test.runIf(process.env.ALL_STACKS).for(Object.entries(frameworks))(
  "after init, %s builds and serves, and the browser gets no secret",
  { timeout: 900_000 },
  async ([, { packages, scripts, prepare, files, browser, server }]) => {
    const folder = temporaryFolder();
    const run = (...line) => shellWith(env, folder, ...line);
    writeFiles(folder, {
      "package.json": { type: "module", scripts },
      ...files,
    });
    run("npm", "install", ...pack(), ...packages);
    if (prepare) run("npx", "--no-install", ...prepare);
    run("npx", "--no-install", "di-gen", "init");

    // As in a fresh clone. The next run sees what the framework has generated.
    for (const name of [".nuxt", ".svelte-kit", "node_modules/$app"])
      fs.rmSync(path.join(folder, name), { recursive: true, force: true });
    run("npm", "run", "build");
    run("npx", "--no-install", "di-gen", "--check");

    const bundle = fs
      .readdirSync(path.join(folder, browser), {
        recursive: true,
        withFileTypes: true,
      })
      .filter((entry) => entry.isFile())
      .map((entry) =>
        fs.readFileSync(path.join(entry.parentPath, entry.name), "utf8"),
      )
      .join();
    expect([bundle.includes(greeting), bundle.includes(secret)]).toEqual([
      true,
      false,
    ]);

    let port = await freePort();
    await startProcess(tool("node-24/bin/node"), server, {
      cwd: folder,
      env: { ...env, HOST: "127.0.0.1", PORT: String(port) },
    }).says(/Ready|Listening/);
    const get = async (route) =>
      (await fetch(`http://127.0.0.1:${port}${route}`)).text();
    expect(await get("/")).toContain(greeting);
    expect(await get("/key")).toBe(secret);

    port = await freePort();
    await startGroup("npm", ["run", "dev", "--", "--port", port], {
      cwd: folder,
      env,
    }).says(new RegExp(`127.0.0.1:\\S*${port}`));
    const gives = (route, text) =>
      vi.waitFor(async () => expect(await get(route)).toContain(text), {
        timeout: 120_000,
        interval: 200,
      });
    await gives("/", greeting);
    await gives("/key", secret);
    const [name, text] = Object.entries(files).find(([each]) =>
      each.endsWith("vault.ts"),
    );
    writeFiles(folder, { [name]: text.replace(secret, "another-key") });
    await gives("/key", "another-key");
  },
);

test.runIf(process.env.ALL_STACKS)(
  "Nuxt's pages and routes share a container for the process",
  { timeout: 900_000 },
  async () => {
    const { packages, files, server } = frameworks.Nuxt;
    const folder = temporaryFolder();
    const run = (...line) => shellWith(env, folder, ...line);
    const count = "++Dependencies.global.counter().value";
    writeFiles(folder, {
      "package.json": { type: "module" },
      "tsconfig.json": files["tsconfig.json"],
      "nuxt.config.ts": files["nuxt.config.ts"],
      "di-gen.config.json": {
        out: "shared/dependencies.gen.ts",
        global: "process",
      },
      "shared/counter.ts": source(
        "export class Counter implements Singleton { value = 0; }",
      ),
      "app/app.vue": `<script setup lang="ts">
      import { Dependencies } from "#shared/dependencies.gen";
      const count = ${count};
      </script><template><p>visit {{ count }}</p></template>`,
      "server/routes/count.ts": `import { Dependencies } from "#shared/dependencies.gen";
      export default defineEventHandler(() => "visit " + ${count});`,
    });
    run("npm", "install", ...pack(), ...packages);
    for (const line of [["nuxt", "prepare"], ["di-gen"], ["nuxt", "build"]])
      run("npx", "--no-install", ...line);
    const port = await freePort();
    await startProcess(tool("node-24/bin/node"), server, {
      cwd: folder,
      env: { ...env, HOST: "127.0.0.1", PORT: String(port) },
    }).says(/Listening/);
    for (const [index, route] of ["/", "/count", "/"].entries())
      expect(
        await (await fetch(`http://127.0.0.1:${port}${route}`)).text(),
      ).toContain(`visit ${index + 1}`);
  },
);
