// For a long run: ORACLE_RUNS=2000 ORACLE_SEED=7 npx vitest run test/oracle/standing
import fc from "fast-check";
import { expect, test } from "vitest";
import { createProject } from "../../support/project.js";
import { errorsOf, load } from "../load.js";
import { countShares } from "../shares.js";
import { textOf } from "../types/programs.js";
import { filesOf } from "./files.js";
import { play } from "./play.js";
import { programs } from "./programs.js";
import {
  answer,
  candidatesOf,
  faultsOf,
  isExplicit,
  isLive,
  wrappersOf,
} from "./rules.js";

const runs = Number(process.env.ORACLE_RUNS ?? 60);
const seed = Number(process.env.ORACLE_SEED ?? 1);

const leastShares = {
  success: 0.7,
  refused: 0.02,
  input: 0.1,
  helper: 0.03,
  composite: 0.1,
  Wraps: 0.2,
  "stacked wrappers": 0.1,
  "several methods": 0.02,
  "a Fallback in use": 0.15,
  "a Fallback that yields": 0.15,
  displaced: 0.05,
  "a reordered collection": 0.05,
  "an ordered start": 0.02,
  ByName: 0.1,
  ConsumerName: 0.3,
  "a generic factory": 0.15,
};

function traitsOf(program, service) {
  const { role, kind, requests } = service;
  if (service.isHelper) return ["helper"];
  if (!isLive(program, service))
    return [
      role === "fallback"
        ? "a Fallback that yields"
        : !service.env && "displaced",
    ];
  const answers = (form) =>
    requests
      .filter((each) => each.form === form)
      .map((each) => answer(program, service, each));
  return [
    kind === "input" && "input",
    role === "composite" && "composite",
    role === "fallback" && "a Fallback in use",
    role === "wrapper" && kind === "class" && "Wraps",
    role === "wrapper" &&
      wrappersOf(program, service).length > 1 &&
      "stacked wrappers",
    role === "provider" &&
      candidatesOf(program, service).filter(isExplicit).length > 1 &&
      "several methods",
    answers("all").some((items) =>
      items.some((each, at) => each.id < items[at - 1]?.id),
    ) && "a reordered collection",
    answers("byName").flat().length > 0 && "ByName",
    answers("cell").length > 0 && "a generic factory",
    service.asksName && "ConsumerName",
  ];
}

test(
  "wrappers, fallbacks, composites, inputs and order give what the rules say, or are refused for the fault that the rules find",
  { timeout: 300_000 + runs * 1000 },
  async () => {
    const folder = createProject({});
    const shares = countShares(leastShares);
    let count = 0;
    const printable = programs.map((program) => {
      const files = filesOf(program);
      return {
        program,
        files,
        [fc.toStringMethod]: () => `\n${textOf(files)}`,
      };
    });
    const property = fc.asyncProperty(
      printable,
      fc.nat(40),
      async ({ program, files }, choice) => {
        const faults = faultsOf(program);
        if (faults.length > 0) {
          const { errors } = await errorsOf(folder, files);
          expect([...new Set(errors.map(({ code }) => code))].sort()).toEqual(
            faults,
          );
          return shares.add(["refused", ...faults]);
        }
        const module = await load(folder, files, {
          typeCheck: count++ % 10 === 0,
        });
        const isOrdered = await play(program, module);
        for (const offset of [0, 1, 2])
          await play(program, module, choice + offset);
        shares.add([
          "success",
          isOrdered && "an ordered start",
          ...program.flatMap((each) => traitsOf(program, each)),
        ]);
      },
    );
    await fc.assert(property, {
      seed,
      numRuns: runs,
      unbiased: true,
    });
    shares.check();
  },
);
