import { CommandType } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { forgetSheet, loadSheet, saveSheet, type Saved } from "./savedSheet";

const SAVE_DELAY = 400;

/** Some browsers refuse even to hand over their storage. */
function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

export function savedSheet(): Saved {
  const store = storage();
  return store ? loadSheet(store) : { state: "none" };
}

/** Saves the workbook after each change. Returns a function that forgets it and stops saving. */
export function keepSaved(api: FUniver, saved: Saved, warn: (text: string) => void): () => void {
  const store = storage();
  let saving = true;
  let changed = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = (reason: string): void => {
    saving = false;
    warn(`Changes are not being saved: ${reason}`);
  };
  if (!store) stop("this browser allows no storage.");
  if (saved.state === "unreadable")
    stop("the saved sheet is damaged or from a later release, and is left as it is. Reset discards it.");

  const save = (): void => {
    if (!saving || !changed) return;
    changed = false;
    if (!saveSheet(store!, api.getActiveWorkbook()!.save()))
      warn("The last change was not saved: this browser's storage is full.");
  };
  api.addEvent(api.Event.CommandExecuted, ({ type, id, options }) => {
    // Recalculation is no change of the user's, so merely opening a second tab saves nothing.
    if (type !== CommandType.MUTATION || !id.startsWith("sheet.") || options?.onlyLocal) return;
    changed = true;
    clearTimeout(timer);
    timer = setTimeout(save, SAVE_DELAY);
  });
  addEventListener("pagehide", save);
  addEventListener(
    "storage",
    ({ key }) => key?.startsWith("beltwright.") && stop("another tab changed the saved sheet. Reload to see it."),
  );

  return () => {
    saving = false;
    if (store) forgetSheet(store);
  };
}
