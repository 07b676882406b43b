import type { Cell, CellStyle } from "./Workbook";

export interface Look {
  bold?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  wrap?: boolean;
  right?: boolean;
}

export const LOOKS: Record<CellStyle, Look> = {
  title: { bold: true, size: 15, color: "#0C5F32" },
  heading: { bold: true, color: "#FFFFFF", fill: "#107C41" },
  header: { bold: true, fill: "#E7F1EB", color: "#1B1B1B" },
  input: { fill: "#FFF8DC", color: "#0B3D91", right: true },
  result: { bold: true, right: true },
  note: { color: "#595959" },
  wrapped: { color: "#595959", size: 9, wrap: true },
  right: { right: true },
};

/** Two lines of wrapped text, in pixels. Excel does not fit a row to text that a formula spills into it later. */
export const TALL_ROW = 33;

export function tallRows(cells: Cell[][]): number[] {
  return cells.flatMap((row, at) => (row.some(({ style }) => style === "wrapped") ? at : []));
}

export const TEXT_FORMAT = "@";

/**
 * The number format to set before a cell's content; null keeps the one it has. Text gets the text format, so that
 * `012` or `=x` stays as it is. A number or formula must not have it.
 */
export function formatFor({ value, formula, format }: Cell, current = "General"): string | null {
  if (typeof value === "string") return TEXT_FORMAT;
  if (format) return format;
  return (formula ?? value) !== undefined && current === TEXT_FORMAT ? "General" : null;
}
