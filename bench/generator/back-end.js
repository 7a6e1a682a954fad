// The back end of the fixtures: nine services on zod, Drizzle, Kysely, pg, pino and redis.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  createFolder,
  diGen,
  inRounds,
  median,
  report,
  reportRatio,
  run,
  write,
} from "../support.js";
import { openBareApi } from "./bare-api.js";
import { clean, cold, expectRun, tsc7 } from "./commands.js";
import { canReadMemory, peakMegabytes } from "./memory.js";
import { measureWatch, reportGrowth } from "./watch.js";

const fixtures = join(import.meta.dirname, "../../fixtures");
const bareApi = join(import.meta.dirname, "bare-api.js");
const schema = "src/db/schema.ts";

function copyOfFixture() {
  const { compilerOptions } = JSON.parse(
    readFileSync(join(fixtures, "tsconfig.strict.json"), "utf8"),
  );
  const folder = createFolder(
    { "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }) },
    join(fixtures, "node_modules"),
  );
  cpSync(join(fixtures, "working/back-end/src"), join(folder, "src"), {
    recursive: true,
  });
  return folder;
}

/** Each edit saves one file and changes the output. */
function editorOf(folder) {
  const edit = (name, change) =>
    write(folder, { [name]: change(readFileSync(join(folder, name), "utf8")) });
  const original = readFileSync(join(folder, schema), "utf8");
  let count = 0;
  return {
    // Only main.ts and the output import this file, so no answer of the checker depends on it.
    wiring: () =>
      edit("src/api.ts", (text) =>
        text.replace(/Singleton|Injectable/g, (marker) =>
          marker === "Singleton" ? "Injectable" : "Singleton",
        ),
      ),
    // A column changes the types of the database and of a row. Its name is never used twice, so no old answer fits.
    types: () =>
      edit(schema, () => {
        count++;
        return `import type { Singleton } from "@di-gen/runtime";
import type { RowCache } from "../platform/row-cache.js";
${original.replace("email: ", `extra${count}: text("extra"),\n  $&`)}
export class Audit${count} implements Singleton {
  constructor(readonly users: RowCache<User>) {}
}
`;
      }),
  };
}

function timeAskingAgain(folder, edit, rounds) {
  const api = openBareApi(folder);
  const times = Array.from({ length: rounds }, () => {
    edit.types();
    const started = performance.now();
    api.askAgain(schema);
    return (performance.now() - started) / 1000;
  });
  api.close();
  return median(times);
}

/** With `--quick`, it only shows that every measurement works. */
export async function measureBackEnd(flags) {
  const [rounds, edits] = flags.includes("--quick") ? [1, 4] : [7, 200];
  const folder = copyOfFixture();
  const edit = editorOf(folder);
  const times = inRounds(rounds, {
    cold: () => cold(folder).seconds,
    tsc7: () => tsc7(folder),
    bare: () => run(folder, bareApi).seconds,
    same: () => expectRun(folder, "up to date").seconds,
    wiring: () => (edit.wiring(), expectRun(folder, "written").seconds),
    types: () => (edit.types(), expectRun(folder, "written").seconds),
  });
  const compare = (what, time, limit) =>
    reportRatio(`${what}, to TypeScript 7`, time, times.tsc7, limit);
  compare("cold", times.cold, 1.5);
  compare("the bare API, cold", times.bare);
  compare("nothing changed", times.same);
  compare("wiring edited, new process", times.wiring, 1.5);
  compare("the schema edited, new process", times.types, 1.5);
  if (canReadMemory) {
    const peak = await peakMegabytes(clean(folder), diGen);
    report("cold, peak memory with the child in MB", "", peak, 400);
    const floor = await peakMegabytes(folder, bareApi);
    report("the bare API, peak memory with the child in MB", "", floor);
  }

  const again = timeAskingAgain(folder, edit, 3 * rounds);
  const watched = await measureWatch(folder, edits, {
    wiring: { edit: edit.wiring, writes: true },
    types: { edit: edit.types, writes: true },
  });
  compare("watch, wiring edited", watched.times.wiring, 0.3);
  compare("the bare API, the schema edited", again);
  compare(
    "watch, the schema edited",
    watched.times.types,
    Math.max(0.3, again / times.tsc7 + 0.2),
  );
  reportGrowth(watched.memory, 1.1);
}
