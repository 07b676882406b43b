import { addressOf } from "./formulas";
import type { Workbook } from "./Workbook";

export interface CellError {
  address: string;
  messages: string[];
}

const NOT_LOGGED = "To see this error's message, recalculate the cell: press F2, then Enter.";

function parseAddress(address: string): { sheet: string; row: number; column: number } | undefined {
  const [, sheet, letters, digits] = /^(.*)!\$?([A-Z]+)\$?(\d+)/.exec(address) ?? [];
  if (sheet === undefined) return undefined;
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return {
    sheet: /^'.*'$/.test(sheet) ? sheet.slice(1, -1).replace(/''/g, "'") : sheet,
    row: Number(digits) - 1,
    column,
  };
}

/** The full message of our error in the selected cell, which may be part of a spill. */
export async function selectedError(workbook: Workbook): Promise<CellError | undefined> {
  const cell = { ...(await workbook.selection()), rows: 1, columns: 1 };
  const [[{ value, formula }]] = await workbook.read(cell);
  if (value !== "#VALUE!" && value !== "#N/A") return undefined;

  const messages: string[] = [];
  for (const [address, calls] of globalThis.beltwrightErrors ?? []) {
    const origin = parseAddress(address);
    if (origin?.sheet !== cell.sheet) continue;
    const [row, column] = [cell.row - origin.row, cell.column - origin.column];
    const hits = calls.flatMap(({ functionName, errors }) =>
      errors
        .filter((error) => error.row === row && error.column === column)
        .map(({ message }) => ({ functionName, message })),
    );
    // A cell with a formula of its own is no part of another's spill.
    if (hits.length === 0 || (formula !== "" && row + column > 0)) continue;
    // The formula that was logged may have been replaced or moved since.
    const [[source]] = await workbook.read({ ...cell, ...origin });
    const stillCalls = (name: string): boolean =>
      source.formula.toUpperCase().includes((name || "BELT.").toUpperCase());
    messages.push(...hits.filter(({ functionName }) => stillCalls(functionName)).map(({ message }) => message));
  }
  if (messages.length === 0 && /\bV?BELT\./i.test(formula)) messages.push(NOT_LOGGED);
  return messages.length > 0 ? { address: addressOf(cell), messages } : undefined;
}
