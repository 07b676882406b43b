import { loadAddIn } from "./addIn";

export const addIn = loadAddIn();

export const isError = (value) => value instanceof addIn.CustomFunctions.Error;

/** Calls the built bundle as Excel does: every argument a matrix, omitted ones null, the invocation last. */
export function callRaw(id, given, invocation: any = { functionName: id }) {
  const { parameters } = addIn.metadata.functions.find((one) => one.id === id);
  const matrices = parameters.map((_, at) =>
    given[at] === undefined ? null : Array.isArray(given[at]) ? given[at] : [[given[at]]],
  );
  try {
    return addIn.implementation(id)(...matrices, invocation);
  } catch (error) {
    if (isError(error)) return [[error]];
    throw error;
  }
}

/** One value, one error, or the spilled rows. */
export function call(id, ...given): any {
  const cells = callRaw(id, given);
  return cells.length * cells[0].length === 1 ? cells[0][0] : cells;
}

/** `#N/A rpm: …` for an error; anything else as it is, so that a failing test shows it. */
export const said = (result) => (isError(result) ? `${result.code} ${result.message}` : JSON.stringify(result));

export const errorOf = (id, ...given) => said(call(id, ...given));

export const column = (...values) => values.map((value) => [value]);

/** A spilled table's rows, keyed by its header. */
export function rowsOf(result) {
  if (!Array.isArray(result)) throw new Error(`Not a table: ${said(result)}`);
  const [header, ...body] = result;
  return body.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
}

/** A check report's rows by item. */
export const report = (id, ...given) => Object.fromEntries(rowsOf(call(id, ...given)).map((row) => [row.Item, row]));

export function expectValues(rows, expected: Record<string, string | number | [number, number]>) {
  for (const [item, value] of Object.entries(expected)) {
    const actual = rows[item]?.Value;
    const near = Array.isArray(value) && Math.abs(actual - value[0]) <= value[1];
    expect({ [item]: near ? value : actual }).toEqual({ [item]: value });
  }
}

/** What is wrong with a result as cells, if anything. */
export function faultIn(cells) {
  if (cells.length === 0 || cells.some((row) => row.length !== cells[0].length || row.length === 0))
    return "not a rectangle";
  const isFine = (cell) => {
    if (isError(cell))
      return (
        /^#(VALUE!|N\/A)$/.test(cell.code) &&
        /^\w+: .{10,}/s.test(cell.message) &&
        cell.message.length < 250 &&
        !/NaN|undefined|Infinity/.test(cell.message.replace(/".*"/s, ""))
      );
    if (typeof cell === "string") return !/^#|NaN|undefined|Infinity|\bnull\b|\[object/.test(cell);
    return typeof cell === "boolean" || Number.isFinite(cell);
  };
  const bad = cells.flat().findIndex((cell) => !isFine(cell));
  return bad < 0 ? undefined : `bad cell: ${said(cells.flat()[bad])}`;
}
