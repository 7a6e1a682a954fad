import * as messages from "../diagnostics/messages/project.js";
import { spanIn, type Problem, type Span } from "../diagnostics/problem.js";
import { nearest } from "../diagnostics/suggest.js";
import { parseJson } from "../frontend/json.js";
import type { Disk } from "./disk.js";

export const configurationFileName = "di-gen.config.json";

export type ImportExtension = ".js" | ".ts" | "";

/** The contents of `di-gen.config.json`. Paths and patterns are relative to its folder. */
export interface Configuration {
  project?: string;
  out?: string;
  include?: string[];
  exclude?: string[];
  importExtension?: ImportExtension;
  implicit?: "singleton" | "injectable";
}

interface Setting<T> {
  expected: string;
  /** Returns `undefined` for a value that is not as expected. */
  read(value: unknown): T | undefined;
}

const path: Setting<string> = {
  expected: "a path",
  read: (value) =>
    typeof value === "string" && value !== "" && !value.includes("\0")
      ? value
      : undefined,
};

function listOf<T>(item: Setting<T>, expected: string): Setting<T[]> {
  return {
    expected,
    read(value) {
      if (!Array.isArray(value)) return undefined;
      const items = value.map((each) => item.read(each));
      return items.every((each) => each !== undefined) ? items : undefined;
    },
  };
}

function oneOf<T extends string>(...choices: T[]): Setting<T> {
  return {
    expected: `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`,
    read: (value) => choices.find((choice) => choice === value),
  };
}

// TypeScript would read braces and `!` as parts of a file name, and quietly match nothing.
const patterns = listOf(
  {
    ...path,
    read: (value) =>
      /^!|\{.*,.*\}/.test(String(value)) ? undefined : path.read(value),
  },
  "a list of patterns as in a tsconfig, which know *, ? and **/ but not braces or !",
);

type Settings = {
  [Key in keyof Required<Configuration>]: Setting<Configuration[Key]>;
};

const settings: Settings = {
  project: path,
  out: path,
  include: patterns,
  exclude: patterns,
  importExtension: oneOf(".js", ".ts", ""),
  implicit: oneOf("singleton", "injectable"),
};

export const configurationKeys: string[] = Object.keys(settings);

export interface LoadedConfiguration {
  values: Configuration;
  /** Where each key is written. */
  spans: Map<string, Span>;
  problems: Problem[];
}

export function readConfiguration(
  file: string | undefined,
  disk: Disk,
): LoadedConfiguration {
  const loaded: LoadedConfiguration = {
    values: {},
    spans: new Map(),
    problems: [],
  };
  if (file === undefined) return loaded;

  const json = parseJson(file, disk.readText(file));
  if ("error" in json) {
    loaded.problems.push(
      messages.malformedConfiguration(json.error, spanIn(file, json.range)),
    );
    return loaded;
  }
  for (const { key, value, range } of json.entries) {
    const span = spanIn(file, range);
    loaded.spans.set(key, span);
    if (isKey(key)) {
      if (!assign(loaded.values, key, value)) {
        loaded.problems.push(
          messages.wrongSetting(key, settings[key].expected, span),
        );
      }
    } else if (key !== "$schema") {
      const [suggestion] = nearest(key, configurationKeys);
      loaded.problems.push(
        messages.unknownSetting(key, suggestion, configurationKeys, span),
      );
    }
  }
  return loaded;
}

function isKey(key: string): key is keyof Configuration {
  return configurationKeys.includes(key);
}

function assign<Key extends keyof Configuration>(
  values: Configuration,
  key: Key,
  value: unknown,
): boolean {
  values[key] = settings[key].read(value);
  return values[key] !== undefined;
}
