import fs from "node:fs";
import { brokenPromises, currentSurface } from "./surface";

const SNAPSHOT = `${__dirname}/released.json`;
const released = JSON.parse(fs.readFileSync(SNAPSHOT, "utf8"));

/** A list to a line, so that an addition is a one-line diff. */
function record(surface) {
  const lines = (lists) =>
    Object.entries(lists)
      .map(([name, list]) => `    ${JSON.stringify(name)}: ${JSON.stringify(list)}`)
      .join(",\n");
  fs.writeFileSync(
    SNAPSHOT,
    `{\n  "ordered": {\n${lines(surface.ordered)}\n  },\n  "sets": {\n${lines(surface.sets)}\n  }\n}\n`,
  );
}

test("everything that was released still stands, and every addition is recorded", () => {
  const current = currentSurface();
  expect(brokenPromises(released, current)).toEqual([]);
  // After an addition, run: RECORD=1 npm test -- compatibility
  if (process.env.RECORD) record(current);
  else expect(current).toEqual(released);
});

test.each([
  ["a renamed argument", "ordered", "arguments of BELT.SPEED", ["d", "rpm"], true],
  ["swapped arguments", "ordered", "arguments of BELT.SPEED", ["rpm", "diameter"], true],
  ["a new required argument", "ordered", "arguments of BELT.SPEED", ["diameter", "rpm", "slip"], true],
  ["a new optional argument", "ordered", "arguments of BELT.SPEED", ["diameter", "rpm", "[slip]"], false],
  ["a removed function", "ordered", "arguments of BELT.SPEED", undefined, true],
  [
    "a column in the middle",
    "ordered",
    "columns of BELT.CHECK",
    ["Item", "Symbol", "Value", "Unit", "Status", "Basis"],
    true,
  ],
  ["a removed option", "sets", "options of BELT.PATH", ["open"], true],
])("%s breaks a promise or not, as it should", (_, kind, name, list, breaks) => {
  expect(brokenPromises(released, { ...released, [kind]: { ...released[kind], [name]: list } })).toEqual(
    breaks ? [name] : [],
  );
});
