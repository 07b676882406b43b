import { proposalTable } from "../../engine/design/proposals";
import { DESIGN_DEFAULTS, type Proposal } from "../../engine/design/request";
import { codeOf, driveParts, mergeParts } from "../../engine/purchasing/parts";
import { DUTY_FIELDS, optionsText, type DesignRequest } from "../design/form";
import { toCells, type Cell, type NewSheet } from "../workbook/Workbook";
import { SheetBuilder } from "./SheetBuilder";

const SEARCHES = { timing: "BELT.DESIGN", v: "VBELT.DESIGN", linear: "BELT.LINEAR.DESIGN" };
const PRICE_ROWS = 200;
/** A belt, two pulleys and the total. */
const ORDER_ROWS = 4;
const MONEY: Cell = { format: "#,##0.00", style: "right" };
const WIDTHS: Record<string, number> = { Belt: 190, Quantity: 100, Warnings: 220, "Cost note": 300, Notes: 300 };
const DECIMALS: Record<string, string> = {
  Quantity: "0",
  Driver: "0",
  Driven: "0",
  "Achieved service factor": "0.00",
  "Belt mass": "0.000",
  Cost: "#,##0.00",
};

/** Rows from the search's first to the price list's header; the search has to name that range before it is laid out. */
const ROWS_TO_PRICES = 1 + DESIGN_DEFAULTS.top + 4 + 3 + (1 + ORDER_ROWS) + 1 + 2;

/** The ranked drives, an order list for one of them, and a price list to fill in. */
export function comparisonSheet(
  { kind, duty, options }: DesignRequest,
  proposals: Proposal[],
  chosen: Proposal,
): NewSheet {
  const [columns] = proposalTable([]) as string[][];
  const sheet = new SheetBuilder(
    "Drive comparison",
    columns.map((name) => WIDTHS[name] ?? Math.max(88, 8 * name.length)),
  );
  sheet.title(
    "Drive comparison",
    "Fill in the price list below; add sort=cost to the options to rank by it. The formulas need the Beltwright add-in.",
  );

  sheet.heading("Duty");
  const isLinear = kind === "linear";
  const fields = DUTY_FIELDS[kind].filter(({ name }) => !(isLinear && name === "center"));
  const inputs = fields.map(({ name, label, unit }) => sheet.input(label, duty[name], unit));
  const settings = sheet.input("Options", optionsText({ ...options, center: isLinear ? duty.center : undefined }));

  sheet.heading("Drives, best first");
  const top = sheet.nextRow;
  const prices = `$A$${top + ROWS_TO_PRICES}:$C$${top + ROWS_TO_PRICES + PRICE_ROWS}`;
  const body = columns.map((name): Cell =>
    name === "Basis" ? { style: "right" } : { format: DECIMALS[name] ?? "0.0" },
  );
  sheet.spill(`${SEARCHES[kind]}(${inputs.join(",")},${settings},${prices})`, body, DESIGN_DEFAULTS.top);

  sheet.heading("Order");
  const place = sheet.input("Place in the list", proposals.indexOf(chosen) + 1);
  const drives = sheet.input("Number of drives", 1);
  sheet.skip(1);
  const order = `$A$${sheet.nextRow}:$E$${sheet.nextRow + 1}`;
  const picked = [..."ABCD"].map((column) => ({
    formula: `=INDEX($${column}$${top + 1}:$${column}$${top + DESIGN_DEFAULTS.top},${place})`,
  }));
  sheet.add(...toCells([[...columns.slice(0, 4), "Drives"]], "header"), [...picked, { formula: `=${drives}` }]);
  sheet.skip(1);
  sheet.spill(`BELT.PARTS(${order},${prices})`, [{}, {}, {}, {}, MONEY, MONEY, {}, {}], ORDER_ROWS);

  sheet.heading("Price list");
  sheet.add(...toCells([["Code", "Price", "Supplier"]], "header"));
  const codes = mergeParts(proposals.flatMap(driveParts)).map(({ part }) => codeOf(part));
  for (let row = 0; row < PRICE_ROWS; row++) {
    const style = row < codes.length ? "input" : undefined;
    sheet.add([
      { value: codes[row], format: "@" },
      { format: MONEY.format, style },
      { format: "@", style },
    ]);
  }
  return sheet.finish();
}
