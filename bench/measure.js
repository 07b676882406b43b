const ROUNDS = 15;

function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** Median milliseconds of each task. The tasks take turns, so that a busy moment slows them all alike. */
async function timeTogether(tasks, rounds = ROUNDS) {
  const times = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = -3; round < rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) {
      const start = performance.now();
      await task();
      if (round >= 0) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

/** A task's result, and the bytes of heap that it holds on to. */
function retained(task) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const result = task();
  globalThis.gc();
  return { bytes: process.memoryUsage().heapUsed - before, result };
}

module.exports = { median, retained, timeTogether };
