import type { IWorkbookData } from "@univerjs/core";

const KEY = "beltwright.playground";
/** Raise this with every change to what is stored, and migrate the older versions in `loadSheet`. */
const VERSION = 1;

type Store = Pick<Storage, "getItem" | "setItem" | "removeItem">;

/** `unreadable` is a sheet from a later release, or a damaged one. It must not be saved over. */
export type Saved = { state: "none" | "unreadable" } | { state: "found"; workbook: IWorkbookData };

export function loadSheet(store: Store): Saved {
  const text = store.getItem(KEY);
  if (text === null) return { state: "none" };
  try {
    const { version, workbook } = JSON.parse(text);
    const whole = workbook.sheetOrder.length > 0 && workbook.sheetOrder.every((id: string) => workbook.sheets[id]);
    return version === VERSION && whole ? { state: "found", workbook } : { state: "unreadable" };
  } catch {
    return { state: "unreadable" };
  }
}

/** False if the browser has no room for it; what was stored before then stays. */
export function saveSheet(store: Store, workbook: IWorkbookData): boolean {
  try {
    store.setItem(KEY, JSON.stringify({ version: VERSION, workbook }));
    return true;
  } catch {
    return false;
  }
}

export function forgetSheet(store: Store): void {
  store.removeItem(KEY);
}
