// Excel's object model on office-addin-mock, which holds the code to load and sync. It adds what the mock lacks:
// cells that read typed text as Excel does, protection, cell-edit mode, and a batch that fails halfway.
import { OfficeMockObject } from "office-addin-mock";

const failure = (code) => Object.assign(new Error(code), { code });
const grid = ({ rows, columns }, valueAt) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (__, column) => valueAt(row, column)));

/** What Excel makes of a value that is assigned to a cell with this format. */
function entered(content, format) {
  if (format === "@") return { value: String(content) };
  if (typeof content !== "string") return { value: content };
  if (content.startsWith("'")) return { value: content.slice(1) };
  if (/^[=+\-@]/.test(content))
    return {
      formula: content,
      value: /^=[\d+]+$/.test(content)
        ? content
            .slice(1)
            .split("+")
            .reduce((sum, term) => sum + Number(term), 0)
        : "#NAME?",
    };
  const fraction = /^(\d+ )?(\d+)\/(\d+)$/.exec(content);
  if (fraction) return { value: Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]) };
  return { value: content !== "" && !Number.isNaN(Number(content)) ? Number(content) : content };
}

export function mockExcel() {
  const newSheet = (name) => ({ name, cells: new Map(), isProtected: false, pictures: [] });
  const sheets = [newSheet("Sheet1")];
  const state = {
    sheets,
    active: sheets[0],
    selected: [{ row: 0, column: 0, rows: 1, columns: 1 }],
    editing: false,
    failNextWrite: false,
    listeners: [],
  };

  function createContext(options) {
    const [mocks, queue] = [[], []];
    const mock = (shape, extras = {}): any => {
      mocks.push(Object.assign(new OfficeMockObject(shape), extras));
      return mocks.at(-1);
    };
    const event = { add: (listener) => queue.push(() => state.listeners.push(listener)) };

    const rangeOf = (sheet, area) => {
      const key = (row, column) => `${area.row + row},${area.column + column}`;
      const cell = (row, column) => sheet.cells.get(key(row, column)) ?? { value: "", format: "General" };
      const read = (get) => grid(area, (row, column) => get(cell(row, column)));
      const range = mock(
        {
          values: read(({ value }) => value),
          formulas: read(({ value, formula }) => formula ?? value),
          numberFormat: read(({ format }) => format),
          valueTypes: read(({ value }) => (value === "" ? "Empty" : typeof value === "string" ? "String" : "Double")),
          top: 15 * area.row,
        },
        { format: { font: {}, fill: {} } },
      );
      const assign = (property, matrix) => {
        if (sheet.isProtected) throw failure("AccessDenied");
        if (matrix.length !== area.rows || matrix.some((row) => row.length !== area.columns))
          throw failure("InvalidArgument");
        grid(area, (row, column) => {
          const [old, given] = [cell(row, column), matrix[row][column]];
          if (given !== null)
            sheet.cells.set(
              key(row, column),
              property === "formulas"
                ? { format: old.format, ...entered(given, old.format) }
                : { ...old, format: given },
            );
        });
        if (property === "formulas" && state.failNextWrite) {
          state.failNextWrite = false;
          throw failure("GeneralException");
        }
      };
      return new Proxy(range, {
        get: (target, property) =>
          typeof target[property] === "function" ? target[property].bind(target) : target[property],
        set: (_, property, matrix) => queue.push(() => assign(property, matrix)) > 0,
      });
    };

    const sheetOf = (sheet) =>
      mock(
        { name: sheet.name },
        {
          protection: mock({ protected: sheet.isProtected }),
          pageLayout: {},
          shapes: { addImage: (png) => sheet.pictures[sheet.pictures.push({ png }) - 1] },
          getRangeByIndexes: (row, column, rows, columns) => rangeOf(sheet, { row, column, rows, columns }),
          activate: () => queue.push(() => (state.active = sheet)),
          delete: () => queue.push(() => sheets.splice(sheets.indexOf(sheet), 1)),
        },
      );

    const named = (name) => sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
    const worksheets = mock(
      { items: sheets.map(({ name }) => ({ name })) },
      {
        onCalculated: event,
        getItem: (name) => sheetOf(named(name)),
        getActiveWorksheet: () => sheetOf(state.active),
        add: (name) =>
          queue.push(() => {
            if (named(name)) throw failure("ItemAlreadyExists");
            sheets.push(newSheet(name));
          }),
        // The mock cannot follow a path into an array.
        load: (path) => OfficeMockObject.prototype.load.call(worksheets, path.split("/")[0]),
      },
    );
    const getItemAt = (at) => {
      const { row, column, rows, columns } = state.selected[at];
      return mock({ rowIndex: row, columnIndex: column, rowCount: rows, columnCount: columns });
    };
    const getSelectedRanges = () => mock({ areaCount: state.selected.length }, { areas: { getItemAt } });

    async function sync() {
      if (state.editing && !options.delayForCellEdit) throw failure("InvalidOperationInCellEditMode");
      for (const step of queue.splice(0)) step();
      await Promise.all(mocks.map((one) => one.sync()));
    }
    return { workbook: { worksheets, getSelectedRanges, onSelectionChanged: event }, sync };
  }

  const run = async (...given) => given.at(-1)(createContext(given.length > 1 ? given[0] : {}));
  return { excel: { run } as any, state };
}
