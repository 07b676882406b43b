const ROUNDS = 15;

function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** Median milliseconds of each task. The tasks take turns, so that a busy moment slows them all alike. */
async function timeTogether(tasks, rounds = ROUNDS) {
  const times = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = -3; round < rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) {
      globalThis.gc();
      const start = performance.now();
      await task();
      if (round >= 0) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

/** Bytes of heap that a task's result holds on to. */
function retainedBytes(task) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const kept = [task()];
  globalThis.gc();
  return process.memoryUsage().heapUsed - before + 0 * kept.length;
}

module.exports = { median, retainedBytes, timeTogether };
