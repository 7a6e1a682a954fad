// React 18 has no `use`, and suspends on a thrown promise.
import { expect, test, vi } from "vitest";
import { useSettled } from "../../packages/runtime/src/react/suspend.js";

vi.mock("react", () => ({ use: undefined }));

test("without use, a load gives its value, or throws its failure or itself", () => {
  const outcomeOf = (promise) => {
    try {
      return ["returns", useSettled(promise)];
    } catch (thrown) {
      return ["throws", thrown === promise ? "itself" : thrown];
    }
  };
  const marks = [
    {},
    { status: "fulfilled", value: 1 },
    { status: "rejected", reason: 2 },
  ];
  expect(
    marks.map((each) => outcomeOf(Object.assign(new Promise(() => {}), each))),
  ).toEqual([
    ["throws", "itself"],
    ["returns", 1],
    ["throws", 2],
  ]);
});
