import type { Cell } from "../workbook/Workbook";

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function contentOf({ value, formula }: Cell): string {
  return formula ?? String(value ?? "");
}

/** Tab-separated. Text that a sheet would take for a formula gets an apostrophe. */
export function asPlainText(cells: Cell[][]): string {
  const guarded = (cell: Cell): string =>
    typeof cell.value === "string" ? cell.value.replace(/^[=+\-@]/, "'$&") : contentOf(cell);
  return cells
    .map((row) =>
      row
        .map((cell) => guarded(cell).replace(/[\t\r\n]/g, " "))
        .join("\t")
        .trimEnd(),
    )
    .join("\n")
    .trimEnd();
}

/** Excel prefers this form when pasting, and keeps a cell with the text format as text. */
export function asHtml(cells: Cell[][]): string {
  const cellHtml = (cell: Cell): string =>
    `<td${typeof cell.value === "string" ? ` style='mso-number-format:"\\@"'` : ""}>${escapeHtml(contentOf(cell))}</td>`;
  return `<table>${cells.map((row) => `<tr>${row.map(cellHtml).join("")}</tr>`).join("")}</table>`;
}

export async function copyCells(cells: Cell[][]): Promise<void> {
  const item = new ClipboardItem({
    "text/plain": new Blob([asPlainText(cells)], { type: "text/plain" }),
    "text/html": new Blob([asHtml(cells)], { type: "text/html" }),
  });
  await navigator.clipboard.write([item]);
}
