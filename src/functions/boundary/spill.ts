import { badInput, noData, type BeltError } from "../../catalogue/BeltError";
import { LARGEST_SIZE, SMALLEST_SIZE } from "../../engine/text/numberText";
import { readCell, type Argument } from "./arguments";
import { asRange, isBlank, isInvocation, type Filled } from "./cells";
import { CallErrors } from "./errors";
import { resultShape, type NamedRange } from "./shape";

type Signature = readonly Argument<unknown>[];
type Values<Arguments extends Signature> = {
  -readonly [At in keyof Arguments]: Arguments[At] extends Argument<infer Value> ? Value : never;
};
type Answer = Filled | Filled[][];
type Calculate = (...values: never[]) => Answer;

interface Broadcast extends NamedRange {
  at: number;
  argument: Argument<unknown>;
  plainNumbers: boolean;
  tall: boolean;
  wide: boolean;
}

function finite(signature: Signature, value: Filled): Filled {
  if (typeof value !== "number" || Number.isFinite(value)) return value;
  throw noData(signature[0].name, "these inputs are too extreme to give a number; check their units.");
}

function singleValuesOnly({ name }: NamedRange): BeltError {
  return badInput(name, "is a range, but this formula returns a table and takes single values; give one cell.");
}

/** As in Excel's own functions, the cells that a shorter range does not reach are #N/A. */
function mismatch({ name, range }: NamedRange): BeltError {
  return noData(
    name,
    `this range is ${range.length} by ${range[0].length} and ends before the others; give ranges of one size.`,
  );
}

/** Undefined past the end of the range. */
function cellOf({ range, tall, wide }: Broadcast, row: number, column: number): unknown {
  return range[tall ? row : 0]?.[wide ? column : 0];
}

/** In a grid, a row is blank if its own inputs are, though the column headings are filled; and so is a column. */
function isBlankAt(ranges: Broadcast[], row: number, column: number): boolean {
  const allBlank = (some: Broadcast[]): boolean =>
    some.length > 0 && some.every((one) => isBlank(cellOf(one, row, column)));
  if (ranges.some(({ tall, wide }) => tall && wide)) return allBlank(ranges);
  return allBlank(ranges.filter(({ tall }) => tall)) || allBlank(ranges.filter(({ wide }) => wide));
}

/** Reads one cell of each range into `values`. False if the row is blank. */
function readRow(ranges: Broadcast[], row: number, column: number, values: unknown[]): boolean {
  for (let at = 0; at < ranges.length; at++) {
    const broadcast = ranges[at];
    const cell = cellOf(broadcast, row, column);
    if (broadcast.plainNumbers && typeof cell === "number" && cell >= SMALLEST_SIZE && cell <= LARGEST_SIZE) {
      values[broadcast.at] = cell;
    } else if (isBlank(cell) && isBlankAt(ranges, row, column)) return false;
    else if (cell === undefined) throw mismatch(broadcast);
    else values[broadcast.at] = readCell(broadcast.argument, cell);
  }
  return true;
}

function broadcastAll(
  signature: Signature,
  ranges: Broadcast[],
  values: unknown[],
  calculate: Calculate,
  errors: CallErrors,
  rows: number,
  columns: number,
): unknown[][] {
  const cellAt = (row: number, column: number): unknown => {
    let answer: Answer;
    try {
      if (!readRow(ranges, row, column, values)) return "";
      answer = calculate(...(values as never[]));
      if (typeof answer !== "object") return finite(signature, answer);
    } catch (error) {
      return errors.add(error, row, column);
    }
    throw singleValuesOnly(ranges[0]);
  };
  const rowAt = (row: number): unknown[] => Array.from({ length: columns }, (_, column) => cellAt(row, column));
  const result = new Array<unknown[]>(rows);
  for (let row = 0; row < rows; row++) {
    result[row] = columns === 1 ? [cellAt(row, 0)] : rowAt(row);
  }
  return result;
}

function evaluate(
  signature: Signature,
  given: unknown[],
  calculate: Calculate,
  errors: CallErrors,
  spills: boolean,
): unknown[][] {
  const inputs = signature.map((_, at) => asRange(given[at]));
  const ranges: Broadcast[] = [];
  signature.forEach((argument, at) => {
    const range = inputs[at];
    const [tall, wide] = [range.length > 1, range[0].length > 1];
    if ((tall || wide) && !argument.whole?.takes(range))
      ranges.push({
        name: argument.name,
        range,
        at,
        argument,
        plainNumbers: argument.plainNumbers === true,
        tall,
        wide,
      });
  });
  if (ranges.length > 0 && !spills) throw singleValuesOnly(ranges[0]);
  const shape = ranges.length > 0 ? resultShape(ranges) : undefined;
  if (shape && shape.rows * shape.columns === 0) return [[""]];

  // Single values are read once, however many rows there are.
  const values = signature.map((argument, at) => {
    if (argument.whole?.takes(inputs[at])) return argument.whole.read(inputs[at]);
    return ranges.some((range) => range.at === at) ? undefined : readCell(argument, inputs[at][0][0]);
  });
  if (shape) return broadcastAll(signature, ranges, values, calculate, errors, shape.rows, shape.columns);
  const answer = calculate(...(values as never[]));
  return typeof answer === "object"
    ? answer.map((row) => row.map((cell) => finite(signature, cell)))
    : [[finite(signature, answer)]];
}

function call(signature: Signature, given: unknown[], calculate: Calculate, spills: boolean): unknown[][] {
  const errors = new CallErrors();
  try {
    return evaluate(signature, given, calculate, errors, spills);
  } catch (error) {
    throw errors.add(error);
  } finally {
    errors.log(given.find(isInvocation));
  }
}

/**
 * Runs a worksheet function: reads and checks its arguments, broadcasts ranges, and words errors.
 * `given` is what Excel passed, the invocation last.
 */
export function spill<const Arguments extends Signature>(
  signature: Arguments,
  given: unknown[],
  calculate: (...values: Values<Arguments>) => Answer,
): unknown[][] {
  return call(signature, given, calculate as Calculate, true);
}

/** As `spill`, for a function that always returns a table and so takes single values. */
export function table<const Arguments extends Signature>(
  signature: Arguments,
  given: unknown[],
  calculate: (...values: Values<Arguments>) => Filled[][],
): unknown[][] {
  return call(signature, given, calculate as Calculate, false);
}
