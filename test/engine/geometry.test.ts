import fc from "fast-check";
import { call, errorOf, isError, rowsOf } from "../support/call";

const real = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const layouts = fc
  .tuple(real(5, 2000), real(5, 2000), real(0.01, 5000))
  .map(([a, b, gap]) => [a, b, (a + b) / 2 + gap]);

test("LENGTH is the catalogue's formula, which is written with the wrap angle", () => {
  fc.assert(
    fc.property(layouts, ([a, b, center]) => {
      const step = Math.abs(a - b);
      const wrap = 2 * Math.acos(step / (2 * center));
      const expected = 2 * center * Math.sin(wrap / 2) + (Math.PI / 2) * (a + b + (1 - wrap / Math.PI) * step);
      expect(call("BELT.LENGTH", a, b, center)).toBeCloseTo(expected, 7);
    }),
  );
});

test("CENTER inverts LENGTH, with the pulleys in either order", () => {
  fc.assert(
    fc.property(layouts, ([a, b, center]) =>
      expect(call("BELT.CENTER", b, a, call("BELT.LENGTH", a, b, center))).toBeCloseTo(center, 6),
    ),
    { numRuns: 1000 },
  );
});

test("a 3-4-5 layout, and equal pulleys", () => {
  expect(call("BELT.SPAN", 100, 700, 500)).toBe(400);
  expect(call("BELT.WRAP", 100, 700, 500)).toBeCloseTo(2 * 53.130102, 5);
  expect(call("BELT.MESH", 12, 12, 300, "T10")).toBe(6);
  expect(call("BELT.MESH", 60, 60, 300, "T10")).toBe(30);
});

test.each([
  ["BELT.LENGTH", [12, 36, 60, "T10"], "#VALUE! center: 60 mm is too short; these pulleys touch at 76.4 mm."],
  ["BELT.CENTER", [12, 36, 300, "T10"], "#VALUE! length: 300 mm is too short"],
  ["BELT.LENGTH", [12.5, 36, 300, "T10"], "#VALUE! pulley1: 12.5 is not a whole number of teeth"],
  ["BELT.LENGTH", ["36T", 200, 300], "#VALUE! pulley1: is in teeth"],
  ["BELT.LENGTH", [12, "115 mm", 300, "T10"], "#VALUE! pulley2: has a unit of length"],
  ["BELT.CENTER", [12, 36, "T10 850", "T5"], "#VALUE! profile: T5 is not the profile of T10 850"],
  ["BELT.MESH", [100, 200, 300, "B"], "#VALUE! profile: B is a V-belt"],
])("%s%j is refused", (id, given, message) => {
  expect(errorOf(id, ...given)).toContain(message);
});

describe("BELT.PATH", () => {
  const moves = fc.record({
    angle: real(0, 7),
    x: real(-900, 900),
    y: real(-900, 900),
    backwards: fc.boolean(),
    mirrored: fc.boolean(),
  });
  const moved = (rows, { angle, x, y, backwards, mirrored }) => {
    const [cos, sin, flip] = [Math.cos(angle), Math.sin(angle), mirrored ? -1 : 1];
    const placed = rows.map(([a, b, ...rest]) => [x + a * cos - flip * b * sin, y + a * sin + flip * b * cos, ...rest]);
    return backwards ? placed.reverse() : placed;
  };

  test("on two pulleys it equals LENGTH, however it is moved, turned or listed", () => {
    fc.assert(
      fc.property(layouts, moves, ([a, b, center], move) => {
        expect(
          call(
            "BELT.PATH",
            moved(
              [
                [0, 0, a],
                [center, 0, b],
              ],
              move,
            ),
          ),
        ).toBeCloseTo(call("BELT.LENGTH", a, b, center), 6);
      }),
    );
  });

  test("any layout gives the same length, or is refused alike, however it is moved, turned or listed", () => {
    const pulley = fc.tuple(real(0, 1000), real(0, 1000), real(10, 120), fc.constantFrom("", "", "", "back"));
    let laid = 0;
    fc.assert(
      fc.property(fc.array(pulley, { minLength: 3, maxLength: 5 }), moves, (rows, move) => {
        const [before, after] = [rows, moved(rows, move)].map((list) => call("BELT.PATH", list));
        expect(isError(after)).toBe(isError(before));
        if (isError(before)) return;
        laid++;
        expect(after).toBeCloseTo(before, 6);
      }),
    );
    expect(laid).toBeGreaterThan(20);
  });

  test("round equal pulleys it is the polygon plus one circumference", () => {
    const square = [
      ["x", "y", "d"],
      [0, 0, 50],
      [400, 0, 50],
      ["", "", ""],
      ["0.4 m", 400, 50],
      [0, 400, 50],
    ];
    expect(call("BELT.PATH", square)).toBeCloseTo(1600 + 50 * Math.PI, 9);
  });

  test("back idlers that fold the belt into a U add its two legs and their turns", () => {
    const rows = [
      [0, 0, 100, ""],
      [600, 0, 100, ""],
      [600, 600, 100, ""],
      [400, 600, 100, ""],
      [300, 300, 100, "back"],
      [200, 600, 100, ""],
      [0, 600, 100, ""],
    ];
    const detail = rowsOf(call("BELT.PATH", rows, "detail=true"));
    expect(detail.map(({ Wrap }) => Math.round(Wrap))).toEqual([90, 90, 90, 90, 180, 90, 90]);
    expect(call("BELT.PATH", rows)).toBeCloseTo(3 * 600 + 2 * 200 + 2 * 300 + 2 * 100 * Math.PI, 9);
  });

  test("an open omega between clamps, one of them at the origin", () => {
    const rows = [
      [0, 0, 0, 0],
      [200, 20, 40, "back"],
      [250, 120, 60, 0],
      [300, 20, 40, "back"],
      [500, 0, 0, 0],
    ];
    const expected = 2 * 200 + 2 * 100 + 20 * Math.PI + 30 * Math.PI;
    expect(call("BELT.PATH", rows, "open=true")).toBeCloseTo(expected, 9);
    expect(call("BELT.PATH", [...rows].reverse(), "open=true")).toBeCloseTo(expected, 9);
  });

  test("an idler that could press either span presses the nearer, unless a direction is given", () => {
    const rows = [
      [0, 0, 100, ""],
      [150, 10, 40, "back"],
      [300, 0, 100, ""],
    ];
    expect(call("BELT.PATH", rows)).toBe(call("BELT.PATH", rows, "direction=clockwise"));
    expect(call("BELT.PATH", rows, "direction=counterclockwise")).toBeGreaterThan(call("BELT.PATH", rows));
  });

  test.each([
    [
      [
        [0, 0, 100],
        [90, 0, 100],
      ],
      /overlap/,
    ],
    [
      [
        [0, 0, 100],
        [300, 300, 100],
        [300, 0, 100],
        [0, 300, 100],
      ],
      /crosses/,
    ],
    [
      [
        [0, 0, 100],
        [150, 10, 20],
        [300, 0, 100],
      ],
      /each one touches/,
    ],
    [
      [
        [0, 0, 100],
        [300, 0, 0],
        [300, 300, 100],
      ],
      /row 2 needs a diameter/,
    ],
    [
      [
        [0, 0, 100, ""],
        [300, 0, 100, "bak"],
      ],
      /row 2, side/,
    ],
    [Array.from({ length: 101 }, (_, at) => [100 * at, 0, 10]), /at most 100 pulleys/],
  ])("a bad layout is refused (%#)", (rows, message) => {
    expect(errorOf("BELT.PATH", rows)).toMatch(message);
  });
});

describe("mechanics", () => {
  test("agree with the catalogues' rounded constants", () => {
    expect(call("BELT.SPEED", 191, 100)).toBeCloseTo(1, 3);
    expect(call("BELT.FORCE", 1, 191, 100)).toBeCloseTo(1000, 0);
    expect(call("BELT.TORQUE", 1, 955)).toBeCloseTo(10, 2);
    expect(call("BELT.POWER", call("BELT.TORQUE", 7.5, 1450), 1450)).toBeCloseTo(7.5, 12);
    expect(call("BELT.TENSION", call("BELT.FREQUENCY", 536, 606, "B 91"), 606, "175 g/m")).toBeCloseTo(536, 9);
  });

  test("a mass is never guessed", () => {
    expect(errorOf("BELT.FREQUENCY", 100, 300, "T10 850")).toMatch(/#VALUE! mass: T10 850 has no width/);
    expect(errorOf("BELT.FREQUENCY", 100, 300, "22x8x500")).toMatch(/#N\/A mass: .*no mass/);
  });

  // prettier-ignore
  test.each([
    ["CV", "HP", 0.9863201], ["CV", "kcal/h", 632.4151], ["CV", "kgf·m/s", 75], ["HP", "W", 745.6999], ["HP", "lbf ft/s", 550],
    ["kW", "kcal/h", 859.8452], ["in", "ft", 0.08333333], ["in²", "cm2", 6.4516], ["in^3", "ft³", 0.000578704], ["J", "CV·h", 3.77673e-7],
    ["J", "HPh", 3.72506e-7], ["J", "kWh", 2.77778e-7], ["kg", "lb", 2.204623], ["lb", "kgf", 0.4535924], ["lb", "N", 4.448222], ["N", "lbf", 0.2248089],
  ])("1 %s in %s is %d, as in the catalogues' table", (from, to, printed) => {
    expect(call("BELT.CONVERT", 1, from, to) / printed).toBeCloseTo(1, 5);
  });

  test("CONVERT handles a scale with another zero, and refuses another kind", () => {
    expect(call("BELT.CONVERT", -40, "°F", "°C")).toBeCloseTo(-40, 12);
    expect(errorOf("BELT.CONVERT", 1, "kW", "mm")).toMatch(/#VALUE! to: mm is a unit of length/);
  });
});
