require("fast-check").configureGlobal({ seed: Number(process.env.SEED ?? 20261220), numRuns: 200 });
