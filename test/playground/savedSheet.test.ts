import fs from "node:fs";
import { loadSheet, saveSheet } from "../../src/playground/savedSheet";
import { openSheet } from "../support/sheet";

const KEY = "beltwright.playground";

function storeWith(text?): any {
  const items = new Map(text === undefined ? [] : [[KEY, text]]);
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
}

test("a sheet saved in format 1 opens and calculates", async () => {
  const saved: any = loadSheet(storeWith(fs.readFileSync(`${__dirname}/savedSheet.v1.json`, "utf8")));
  const sheet = openSheet({ snapshot: saved.workbook });
  sheet.api.getFormula().executeCalculation();
  await sheet.calculated();
  expect(await sheet.values("A1:B1")).toEqual([[22, 3]]);
});

test("what is saved is loaded", async () => {
  const [sheet, store] = [openSheet(), storeWith()];
  expect(loadSheet(store)).toEqual({ state: "none" });
  await sheet.enter("A1", ["012"]);
  saveSheet(store, sheet.book.save());
  expect(await openSheet({ snapshot: (loadSheet(store) as any).workbook }).value("A1")).toBe("012");
});

test.each([
  "{",
  "null",
  '{"version":1,"workbook":{}}',
  '{"version":2,"workbook":{"sheetOrder":["a"],"sheets":{"a":{}}}}',
])("%s is unreadable, not absent", (text) => {
  expect(loadSheet(storeWith(text))).toEqual({ state: "unreadable" });
});

test("a full store is reported", () => {
  const setItem = () => {
    throw new Error("QuotaExceededError");
  };
  expect(saveSheet({ ...storeWith(), setItem }, {} as any)).toBe(false);
});
