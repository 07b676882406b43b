#!/usr/bin/env node
import { reportFailure, run } from "./commands";

run(process.argv.slice(2)).then(console.log, reportFailure);
