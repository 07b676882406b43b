import { selectedError } from "../../src/taskpane/workbook/cellError";
import { addIn } from "../support/call";
import { openSheet } from "../support/sheet";

test("the catalogues' worked examples", async () => {
  const examples: [string, number, number][] = [
    ['=BELT.LENGTH(12,36,300,"T10")', 844.87, 0.005],
    ['=BELT.CENTER(12,36,850,"T10")', 302.59, 0.005],
    ['=BELT.WIDTH("T10",2,3000,12,36,1.5,300)', 50, 0],
    ['=BELT.WIDTH("T10",2,3000,12,36,1.5,300,TRUE)', 47.24, 0.005],
    ['=BELT.WIDTH("T10",2,1000,36,12,1.5,300)', 50, 0],
    ['=BELT.WIDTH("T10",2,1000,36,12,1.5,300,TRUE)', 47.24, 0.005],
    ['=BELT.SERVICEFACTOR("lathes and band saws","A",8,3.33)', 1.5, 0],
    ['=VBELT.SERVICEFACTOR("heavy",1,12)', 1.3, 0],
    ['=VBELT.RATING("B",250,1200)', 9.89, 0.02],
    ['=VBELT.COUNT("B",22,1200,250,455,1.3,610)', 3, 0],
    ['=VBELT.COUNT("B 91",22,1200,250,455,1.3,,TRUE)', 2.9, 0.03],
  ];
  const sheet = openSheet();
  await sheet.enter("A1", ...examples.map(([formula]) => [formula]));
  const results = await sheet.values(`A1:A${examples.length}`);
  expect(examples.filter(([, expected, slack], at) => !(Math.abs(results[at][0] - expected) <= slack))).toEqual([]);
});

test.each([
  ['=BELT.LENGTH(12,36,60,"T10")', "#VALUE!", "center: 60 mm is too short; these pulleys touch at 76.4 mm."],
  ['=BELT.WIDTH("T10",2,3000,12,36,Z9,300)', "#VALUE!", "serviceFactor: is blank"],
  ['=BELT.WIDTH("T11",2,3000,12,36,1.5,300)', "#VALUE!", 'belt: "T11" names no known profile; did you mean T10?'],
  ['=VBELT.RATING("B",250,9000)', "#N/A", "rpm: 9000 rpm on the small pulley is too fast"],
  ['=BELT.SPEED(100,"1,450")', "#VALUE!", 'rpm: "1,450" can be read two ways'],
  ['=BELT.NEAREST("B",BELT.LENGTH(250,455,6))', "#VALUE!", "center: 6 mm is too short"],
])("%s gives %s, and its message is there for the pane", async (formula, code, message) => {
  const sheet = openSheet();
  await sheet.enter("B2", [formula]);
  sheet.select("B2");
  expect(await sheet.value("B2")).toBe(code);
  expect((await selectedError(sheet.workbook)).messages[0]).toContain(message);
});

test("a whole column spills, with an error and its message in the bad row only", async () => {
  const sheet = openSheet();
  await sheet.enter("A1", [500], [null], [10], ["0,5 m"]);
  await sheet.enter("C1", ["=BELT.SPAN(100,700,A:A)"]);
  expect(await sheet.values("C1:C5")).toEqual([[400], [""], ["#VALUE!"], [400], [""]]);
  sheet.select("C3");
  expect(await selectedError(sheet.workbook)).toEqual({
    address: "C3",
    messages: [expect.stringContaining("10 mm is too short")],
  });
});

test("a message goes when its error does, and is not pinned on another formula", async () => {
  const sheet = openSheet();
  sheet.select("A1");
  await sheet.enter("A1", ["=BELT.SPAN(100,700,5)"]);
  await sheet.enter("A1", ["=NA()"]);
  expect(await selectedError(sheet.workbook)).toBeUndefined();
  await sheet.enter("A1", ['=BELT.SPAN(100,700,500)+"x"']);
  expect((await selectedError(sheet.workbook)).messages).toEqual([expect.stringContaining("recalculate")]);
});

const examples = addIn.help.flatMap((one) => one.examples);

test("every function has an example", () => {
  expect(addIn.help.filter((one) => one.examples.length === 0)).toEqual([]);
});

test.each(examples)("the reference's example $formula gives $result", async ({ formula, result, rows }: any) => {
  const sheet = openSheet();
  await sheet.enter("A1", [formula]);
  const expected = result.match(/"[^"]*"|[^, ]+/g);
  const cells = (await sheet.values("A1:J2"))[rows > 1 ? 1 : 0];
  // A number is compared to as many decimals as the example shows.
  const shown = expected.map((text, at) =>
    typeof cells[at] === "number" ? cells[at].toFixed(text.split(".")[1]?.length ?? 0) : `"${cells[at]}"`,
  );
  expect(shown).toEqual(expected);
});
