import { createRoot } from "react-dom/client";
import { Pane } from "../taskpane/Pane";
import { examplesSheet } from "../taskpane/sheets/examplesSheet";
import { loadAddIn } from "./addIn";
import { keepSaved, savedSheet } from "./autosave";
import { openGrid } from "./grid";
import "./playground.css";
import { SHEET_SIZE } from "./univerWorkbook";

const EMPTY_WORKBOOK = {
  id: "playground",
  sheetOrder: ["sheet1"],
  sheets: { sheet1: { id: "sheet1", name: "Sheet1", ...SHEET_SIZE } },
};

const element = (id: string): HTMLElement => document.getElementById(id)!;

function warn(text: string): void {
  element("notice").textContent = text;
}

async function start(): Promise<void> {
  const saved = savedSheet();
  const { api, workbook } = openGrid(
    element("grid"),
    await loadAddIn(),
    saved.state === "found" ? saved.workbook : EMPTY_WORKBOOK,
  );
  if (saved.state !== "found") {
    await workbook.addSheet(examplesSheet());
    api.getActiveWorkbook()!.moveActiveSheet(0);
  }
  const forget = keepSaved(api, saved, warn);
  element("reset").addEventListener("click", () => {
    if (!confirm("Discard your sheets and go back to the worked examples?")) return;
    forget();
    location.reload();
  });
  createRoot(element("pane")).render(<Pane workbook={workbook} hostBackground="#FFFFFF" />);
  // The grid is a canvas, so scripts and tests read it through Univer's own interface.
  Object.assign(globalThis, { univerAPI: api });
}

start().catch((error) => warn(`The playground could not start: ${String(error)}`));
