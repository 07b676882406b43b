import { InterceptorEffectEnum, type Univer } from "@univerjs/core";
import { InterceptCellContentPriority, INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";

const DIGITS = 7;

/** Univer shows 844.870019… as 8.449E+02. This rounds what is shown, as Excel's General format does. */
export function showLikeExcel(univer: Univer): void {
  univer
    .__getInjector()
    .get(SheetInterceptorService)
    .intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      displayOnly: true,
      effect: InterceptorEffectEnum.Value,
      // After number formats, which leave text behind.
      priority: InterceptCellContentPriority.NUMFMT - 1,
      handler: (cell, _location, next) =>
        next(
          typeof cell?.v === "number" && !Number.isInteger(cell.v)
            ? { ...cell, v: Number(cell.v.toPrecision(DIGITS)) }
            : cell,
        ),
    });
}
