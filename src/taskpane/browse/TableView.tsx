import { Button, mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { CatalogueTable } from "../../catalogue/tables/table";
import { display } from "../shell/display";
import { useSheet } from "../shell/SheetAccess";
import { useLayout } from "../shell/styles";
import { BasisBadge } from "./BasisBadge";
import { InsertModeChoice, type InsertMode } from "./InsertMode";
import { RatingChart } from "./RatingChart";
import { cellsToInsert, markAt, type Place } from "./tableCells";
import { TableGrid } from "./TableGrid";

/** The selected cell in full, and where it differs from the printed page. */
function CellNote({ table, place }: { table: CatalogueTable; place: Place }): ReactElement {
  const layout = useLayout();
  const rows = table.rows();
  const { estimated, corrections } = markAt(table, place);
  const [heading, value] = [rows[0][place.column], rows[place.row][place.column]];
  const where =
    typeof heading === "number" ? `${rows[place.row][0]} ${rows[0][0] === "rpm" ? "rpm" : ""}, ${heading}` : heading;
  return (
    <div
      role="status"
      aria-label="Selected cell"
      tabIndex={0}
      className={layout.quiet}
      style={{ maxHeight: 112, overflowY: "auto", flexShrink: 0 }}
    >
      {where}: <b>{value === "" ? "not listed" : display(value, 7)}</b>
      {corrections.map(({ where: spot, printed, used, why, overrates }) => (
        <div key={spot}>
          <b>✱ Corrected.</b> Printed: {printed}. Used: {used}. Why: {why}.
          {overrates && " The misprint overrated the belt."}
        </div>
      ))}
      {estimated && (
        <div>
          <b>≈ Estimated.</b> The catalogue prints no such figure; this one is Beltwright&apos;s, not Megadyne&apos;s.
        </div>
      )}
    </div>
  );
}

export function TableView({
  table,
  back,
  mode,
}: {
  table: CatalogueTable;
  back: ReactElement;
  mode: InsertMode;
}): ReactElement {
  const layout = useLayout();
  const { verb, insert } = useSheet();
  const [place, setPlace] = useState<Place>({ row: 1, column: table.chart ? 1 : 0 });
  return (
    <div
      className={mergeClasses(layout.page, layout.fill)}
      style={{ gap: 8, minHeight: table.chart ? 520 : undefined }}
    >
      <div className={layout.row}>
        {back}
        <h2 className={layout.heading}>{table.name}</h2>
        <BasisBadge basis={table.basis} />
      </div>
      <p className={layout.quiet}>
        {table.description}. Source: {table.catalogue === "All" ? "all four catalogues" : table.catalogue}.
      </p>
      {table.chart && <RatingChart table={table} place={place} />}
      <TableGrid table={table} place={place} onMove={setPlace} />
      <CellNote table={table} place={place} />
      <InsertModeChoice {...mode} />
      <div className={layout.row}>
        {(["value", "row", "table"] as const).map((what) => (
          <Button
            key={what}
            size="small"
            style={{ flex: 1 }}
            onClick={() => insert(cellsToInsert(table, what, place, mode.live))}
          >
            {verb} {what}
          </Button>
        ))}
      </div>
    </div>
  );
}
