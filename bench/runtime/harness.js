// Times one kind of work for one contender, in a process of its own, and prints the result.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";

const [file, work] = process.argv.slice(2);

const loading = performance.now();
const contender = await import(pathToFileURL(file));
contender.tree();
const loaded = performance.now() - loading;

// Every singleton is built first, so that the container is as full as in a running application.
const all = contender.everything();
const sizeOf = (node) =>
  Object.values(node).reduce((size, child) => size + sizeOf(child), 1);
const [one, two] = [contender.scope(), contender.scope()];
assert.equal(contender.singleton(), all.at(-1));
assert.equal(sizeOf(contender.tree()), 10);
assert.notEqual(contender.tree().t1, contender.tree().t1);
assert.ok(one[4].r3 === one[3] && one[0].s === all.at(-1) && one[0] !== two[0]);

/** The results are stored, so that the optimiser cannot drop the work. */
const kept = new Array(1024).fill(null);

function nanosecondsEach(action, count) {
  const started = process.hrtime.bigint();
  for (let index = 0; index < count; index++) kept[index & 1023] = action();
  return Number(process.hrtime.bigint() - started) / count;
}

if (work === "load") {
  console.log(loaded);
} else {
  let count = 1024;
  while (nanosecondsEach(contender[work], count) * count < 3e7) count *= 2;
  console.log(
    Math.min(
      ...Array.from({ length: 7 }, () =>
        nanosecondsEach(contender[work], count),
      ),
    ),
  );
  assert.ok(kept.every(Boolean));
}
