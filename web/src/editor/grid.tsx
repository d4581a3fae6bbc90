import type { TargetedEvent, VNode } from "preact";
import { say } from "../phrases";
import type { Table } from "../stores/table";
import { Aside, Button, verbatim } from "../ui/controls";
import { Scroller } from "../ui/markup";
import type { LineMark } from "./editor";

interface FieldProps {
  table: Table;
  row: number;
  column: number;
  value: string;
  mark: LineMark | undefined;
}

/** A second tap takes a choice back, since a wrong one costs points. */
function Choices({ table, row, column, value }: FieldProps): VNode {
  const { rows, choices } = table.grid;
  return (
    <div class="choices" role="group" aria-label={rows[row]?.cells[column]?.prefix.replace(/:$/, "")}>
      {choices.map((choice) => (
        <Button
          aria-pressed={choice === value}
          disabled={table.isLocked(row, column)}
          act={() => table.write(row, column, choice === value ? "" : choice)}
        >
          {choice}
        </Button>
      ))}
    </div>
  );
}

function Field({ table, row, column, value, mark }: FieldProps): VNode {
  const { rows, columns, verdicts } = table.grid;
  const cell = rows[row]?.cells[column];
  if (cell?.kind === "choice") return <Choices {...{ table, row, column, value, mark }} />;
  const common = {
    value,
    class: mark && `cell-${mark.kind}`,
    title: mark?.text,
    style: { minWidth: `${Math.max(6, value.length + 3)}ch` },
    disabled: table.isLocked(row, column),
    "aria-invalid": mark?.kind === "error",
    "aria-label":
      cell?.prefix.replace(/ ?[=:]$/, "") ?? say("cell-of-row", { column: columns[column] ?? "", row: row + 1 }),
    onInput: ({ currentTarget }: TargetedEvent<HTMLInputElement | HTMLSelectElement>) =>
      table.write(row, column, currentTarget.value),
  };
  if (cell?.kind !== "verdict") return <input type="text" {...verbatim} {...common} />;
  return (
    <select {...common}>
      <option value="" />
      <option value={verdicts[0]}>{say("yes")}</option>
      <option value={verdicts[1]}>{say("no")}</option>
    </select>
  );
}

function moveBy(event: KeyboardEvent, isTrace: boolean): void {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  if (!step || event.ctrlKey || event.metaKey || !(event.target instanceof HTMLInputElement)) return;
  const [cell, row] = [event.target.closest("td"), event.target.closest("tr")];
  const next = step > 0 ? row?.nextElementSibling : row?.previousElementSibling;
  const startsARow = event.key === "Enter" && isTrace;
  next?.children[startsARow ? 1 : (cell?.cellIndex ?? 1)]?.querySelector<HTMLElement>("input, select")?.focus();
  event.preventDefault();
}

/** Each field has the marks of its lines. */
export function GridView({ table, marks }: { table: Table; marks: LineMark[] }): VNode {
  const { grid, values, places } = table;
  const markAt = (row: number, column: number): LineMark | undefined =>
    marks.findLast(({ line }) => places[row]?.[column]?.includes(line - 1));
  return (
    <div class="grid" onKeyDown={(event) => moveBy(event, table.isTrace)}>
      <Scroller>
        <table>
          <thead>
            <tr>
              {grid.corner ? <th scope="col">{grid.corner}</th> : <td />}
              {grid.columns.map((column) => (
                <th scope="col">{column}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {values.map((fields, row) => (
              <tr>
                {grid.rows[row]?.heading === "" ? <td /> : <th scope="row">{grid.rows[row]?.heading ?? row + 1}</th>}
                {fields.map((value, column) => (
                  <td>
                    <Field {...{ table, row, column, value }} mark={markAt(row, column)} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <Aside>{say("grid-or-text")}</Aside>
    </div>
  );
}
