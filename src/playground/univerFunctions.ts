import { IUniverInstanceService, type Univer, type Workbook } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import type { FunctionMetadata } from "../taskpane/reference/functionHelp";
import { columnName } from "../taskpane/workbook/formulas";

export type Implementation = (...given: unknown[]) => unknown[][];

export interface AddIn {
  functions: FunctionMetadata[];
  implementation: (id: string) => Implementation;
}

/** A cell as Excel on the web passes it: null if empty, an object for an error. */
function toCell(value: BaseValueObject | null | undefined | void): unknown {
  if (!value || value.isNull()) return null;
  return value.isError() ? { type: "Error", basicValue: value.getValue() } : value.getValue();
}

function toArgument(value: BaseValueObject | undefined): unknown {
  if (!value || value.isNull()) return null;
  if (!value.isArray()) return [[toCell(value)]];
  const range = value as ArrayValueObject;
  const cellsOf = (row: number): unknown[] =>
    Array.from({ length: range.getColumnCount() }, (_, column) => toCell(range.get(row, column)));
  return Array.from({ length: range.getRowCount() }, (_, row) => cellsOf(row));
}

function toValue(cell: unknown): BaseValueObject {
  if (typeof cell === "number") return NumberValueObject.create(cell);
  if (typeof cell === "string") return StringValueObject.create(cell);
  if (typeof cell === "boolean") return BooleanValueObject.create(cell);
  return ErrorValueObject.create((cell as { code?: ErrorType }).code ?? ErrorType.VALUE);
}

function toResult(cells: unknown[][]): BaseValueObject {
  const [rowCount, columnCount] = [cells.length, cells[0].length];
  if (rowCount * columnCount === 1) return toValue(cells[0][0]);
  const calculateValueList = cells.map((row) => row.map(toValue));
  return ArrayValueObject.create({
    calculateValueList,
    rowCount,
    columnCount,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

/** Univer's own registerFunction turns blanks into 0 and reads returned text as numbers; this does neither. */
class AddInFunction extends BaseFunction {
  constructor(
    private readonly metadata: FunctionMetadata,
    private readonly implementation: Implementation,
    private readonly sheetName: (unitId: string, sheetId: string) => string,
  ) {
    super(metadata.name);
    this.minParams = metadata.parameters.filter(({ optional }) => !optional).length;
    this.maxParams = metadata.parameters.length;
  }

  override isArgumentsIgnoreNumberPattern(): boolean {
    return true;
  }

  override calculate(...values: BaseValueObject[]): BaseValueObject {
    const { parameters, name } = this.metadata;
    const address = `${this.sheetName(this.unitId!, this.subUnitId!)}!${columnName(this.column)}${this.row + 1}`;
    try {
      return toResult(
        this.implementation(...parameters.map((_, at) => toArgument(values[at])), { address, functionName: name }),
      );
    } catch (error) {
      return toValue(error);
    }
  }
}

/** Makes the add-in's functions callable in the sheet, with autocomplete and argument hints. */
export function registerAddIn(univer: Univer, { functions, implementation }: AddIn): void {
  const injector = univer.__getInjector();
  const units = injector.get(IUniverInstanceService);
  const sheetName = (unitId: string, sheetId: string): string =>
    units.getUnit<Workbook>(unitId)?.getSheetBySheetId(sheetId)?.getName() ?? "";
  injector
    .get(IFunctionService)
    .registerExecutors(...functions.map((one) => new AddInFunction(one, implementation(one.id), sheetName)));
  injector.get(IDescriptionService).registerDescriptions(
    functions.map(({ name, description, parameters }) => ({
      functionName: name,
      functionType: FunctionType.User,
      description,
      abstract: description,
      functionParameter: parameters.map((one) => ({
        name: one.name,
        detail: one.description,
        example: one.name,
        require: one.optional ? 0 : 1,
        repeat: 0,
      })),
    })),
  );
}
