import { createRequire } from "node:module";
import { afterEach, expect, test, vi } from "vitest";
import * as runtime from "../src/index.js";

afterEach(() => vi.unstubAllGlobals());

test("decorators leave what they decorate alone, in every calling convention", () => {
  class Target {}
  for (const decorator of [
    runtime.Inject,
    runtime.Assisted,
    runtime.Inject(),
    runtime.Inject("x"),
    runtime.Assisted(),
  ]) {
    expect(decorator(Target, undefined, 0)).toBeUndefined();
    expect(decorator(Target.prototype, "name")).toBeUndefined();
    expect(decorator(undefined, { kind: "field" })).toBeUndefined();
    expect(decorator(Target)).toBeUndefined();
  }
});

test("a weak entry holds strongly where the engine has no WeakRef", () => {
  vi.stubGlobal("WeakRef", undefined);
  const value = {};
  expect(runtime.weak(value).deref()).toBe(value);
});

test("a weak entry can hold a primitive", () => {
  expect(runtime.weak("text").deref()).toBe("text");
});

test("the CommonJS build exports what the ES module does", () => {
  const built = createRequire(import.meta.url)("../dist/cjs/index.js");
  expect(Object.keys(built).sort()).toEqual(Object.keys(runtime).sort());
});
