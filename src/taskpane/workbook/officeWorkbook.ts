import { formatFor, TEXT_FORMAT } from "./formatting";
import { addPicture, applyLayout, applyStyles, setUpPage } from "./officeFormatting";
import {
  EDITING_MESSAGE,
  failedWrite,
  WorkbookError,
  type Area,
  type Cell,
  type CellContent,
  type CellValue,
  type NewSheet,
  type Selection,
  type Workbook,
} from "./Workbook";

type Context = Excel.RequestContext;

/** A write waits for the user to finish typing, so that it cannot stop halfway. */
const PATIENT = { delayForCellEdit: true };

function rangeOf(context: Context, { sheet, row, column, rows, columns }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

function fill(range: Excel.Range, cells: Cell[][], formats?: string[][]): void {
  range.numberFormat = cells.map((row, at) => row.map((cell, column) => formatFor(cell, formats?.[at][column])));
  range.formulas = cells.map((row) => row.map(({ value, formula }) => formula ?? value ?? ""));
}

async function selection(context: Context): Promise<Selection> {
  const selected = context.workbook.getSelectedRanges();
  const sheet = context.workbook.worksheets.getActiveWorksheet();
  const { protection } = sheet;
  const first = selected.areas.getItemAt(0);
  selected.load("areaCount");
  sheet.load("name");
  protection.load("protected");
  first.load("rowIndex, columnIndex, rowCount, columnCount");
  await context.sync();
  return {
    sheet: sheet.name,
    row: first.rowIndex,
    column: first.columnIndex,
    rows: first.rowCount,
    columns: first.columnCount,
    areas: selected.areaCount,
    isProtected: protection.protected,
  };
}

async function read(context: Context, area: Area): Promise<CellContent[][]> {
  const range = rangeOf(context, area);
  range.load("values, formulas");
  await context.sync();
  const { values, formulas } = range;
  // `formulas` repeats the value of a cell that has no formula.
  return values.map((row, at) =>
    row.map((value, column) => ({
      value,
      formula: formulas[at][column] === value ? "" : String(formulas[at][column]),
    })),
  );
}

interface Earlier {
  contents: CellValue[][];
  formats: string[][];
}

/** What would put the cells back as they are. An apostrophe keeps text such as 012 from being read anew. */
async function remember(context: Context, area: Area): Promise<Earlier> {
  const range = rangeOf(context, area);
  range.load("values, formulas, numberFormat, valueTypes");
  await context.sync();
  const { values, formulas, numberFormat, valueTypes } = range;
  const contents = formulas.map((row, at) =>
    row.map((content, column) => {
      const isText = valueTypes[at][column] === "String" && content === values[at][column];
      return isText && content !== "" && numberFormat[at][column] !== TEXT_FORMAT ? `'${content}` : content;
    }),
  );
  return { contents, formats: numberFormat };
}

async function restore(context: Context, area: Area, { contents, formats }: Earlier): Promise<void> {
  const range = rangeOf(context, area);
  range.numberFormat = formats;
  range.formulas = contents;
  await context.sync();
}

async function build(context: Context, spec: NewSheet): Promise<void> {
  const { name, cells, picture } = spec;
  const sheet = context.workbook.worksheets.getItem(name);
  applyLayout(sheet, spec);
  fill(sheet.getRangeByIndexes(0, 0, cells.length, cells[0].length), cells);
  applyStyles(sheet, 0, 0, cells);
  if (picture) {
    const anchor = sheet.getRangeByIndexes(picture.row, 0, 1, 1);
    anchor.load("top");
    await context.sync();
    addPicture(sheet, picture, anchor.top);
  }
  sheet.activate();
  await context.sync();
}

/** The workbook that is open in Excel. */
export function officeWorkbook(excel: Pick<typeof Excel, "run">): Workbook {
  const ask = <Result>(batch: (context: Context) => Promise<Result>): Promise<Result> =>
    excel.run(batch).catch((error: Error & { code?: string }) => {
      if (error.code === "InvalidOperationInCellEditMode") throw new WorkbookError(EDITING_MESSAGE);
      if (error.code === "InvalidSelection")
        throw new WorkbookError("No cell is selected. Select one, then try again.");
      throw new WorkbookError(`Excel did not answer (${error.message.replace(/\.$/, "")}). Nothing was changed.`);
    });

  /** Excel keeps what a batch did before it failed, and has no undo for add-ins, so `undo` takes it back. */
  const change = async (
    batch: (context: Context) => Promise<void>,
    undo?: (context: Context) => Promise<void>,
  ): Promise<void> => {
    try {
      await excel.run(PATIENT, batch);
    } catch (error) {
      const undone =
        !undo ||
        (await excel.run(PATIENT, undo).then(
          () => true,
          () => false,
        ));
      throw undone
        ? failedWrite(error)
        : new WorkbookError("The cells could not be written, nor put back. Please check them.");
    }
  };

  return {
    selection: () => ask(selection),
    read: (area) => ask((context) => read(context, area)),

    async write(area, cells) {
      const earlier = await ask((context) => remember(context, area));
      await change(
        async (context) => {
          fill(rangeOf(context, area), cells, earlier.formats);
          applyStyles(context.workbook.worksheets.getItem(area.sheet), area.row, area.column, cells);
          await context.sync();
        },
        (context) => restore(context, area, earlier),
      );
    },

    sheetNames: () =>
      ask(async (context) => {
        const { worksheets } = context.workbook;
        worksheets.load("items/name");
        await context.sync();
        return worksheets.items.map(({ name }) => name);
      }),

    async addSheet(spec) {
      // Added on its own, so that the undo below can only ever delete our own sheet.
      await change((context) => {
        context.workbook.worksheets.add(spec.name);
        return context.sync();
      });
      await change(
        (context) => build(context, spec),
        (context) => {
          context.workbook.worksheets.getItem(spec.name).delete();
          return context.sync();
        },
      );
      // Excel can refuse a page setup where there is no printer, and the sheet is worth having without one.
      await change((context) => {
        setUpPage(context.workbook.worksheets.getItem(spec.name));
        return context.sync();
      }).catch(() => undefined);
    },

    watch(listener) {
      let watching = true;
      const notify = async (): Promise<void> => (watching ? listener() : undefined);
      const subscribe = (context: Context): Promise<void> => {
        context.workbook.onSelectionChanged.add(notify);
        context.workbook.worksheets.onCalculated.add(notify);
        return context.sync();
      };
      // Without the events, only the error bar is lost.
      excel.run(PATIENT, subscribe).catch(() => undefined);
      return () => (watching = false);
    },
  };
}
