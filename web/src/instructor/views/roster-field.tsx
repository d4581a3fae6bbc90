import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { Aside, Button, Disclosure, Row } from "../../ui/controls";
import { Remark } from "../../ui/remarks";
import { phrase } from "../phrases";
import type { PhraseKey } from "../phrases/en";
import type { RosterReading } from "../protocol";
import type { Roster } from "../roster";
import { ActivityView } from "./activity";
import { DropZone, FileName, Table, TextField } from "./controls";
import { EncodingField } from "./encoding-field";

const columns: [string, PhraseKey][] = [
  ["id", "id"],
  ["name", "name"],
  ["group", "group"],
  ["team", "team"],
  ["email", "email"],
  ["login", "login"],
  ["github", "github"],
  ["platform id", "platformId"],
  ["participant", "participant"],
];

function Reading({ reading: { columns: taken, guess, count, first } }: { reading: RosterReading }): VNode {
  const used = columns.filter(([name]) => first.some((student) => student[name]));
  return (
    <div>
      <p>
        <strong>{phrase("students", { count })}. </strong>
        {taken}
      </p>
      {guess && <Remark tone="half">{`${guess} ${phrase("checkNames")}`}</Remark>}
      <Table
        columns={used.map(([, heading]) => phrase(heading))}
        rows={first.map((student) => used.map(([name]) => student[name]))}
      />
      {count > first.length && <Aside>{phrase("moreStudents", { count: count - first.length })}</Aside>}
    </div>
  );
}

export function RosterField({ roster, label }: { roster: Roster; label: string }): VNode {
  const headers = useId();
  const [chosen, reading] = [roster.chosen.value, roster.reading.value];
  return (
    <div>
      <DropZone label={label} advice={phrase("rosterAdvice")} take={(source) => roster.open(source)} />
      {chosen && (
        <Row>
          <FileName name={chosen.source.name} />
          <Button act={() => roster.choose(null)}>{phrase("remove")}</Button>
        </Row>
      )}
      <ActivityView activity={roster.activity} />
      {reading && <Reading reading={reading} />}
      {chosen && (
        <Disclosure title={phrase("readOtherwise")} isOpen={roster.needsSettings.value}>
          <Row>
            <TextField
              label={phrase("idColumn")}
              value={chosen.idColumn}
              take={(value) => roster.choose({ ...chosen, idColumn: value.trim() })}
              list={headers}
              waits
            />
            <EncodingField
              label={phrase("encoding")}
              value={chosen.encoding}
              take={(encoding) => roster.choose({ ...chosen, encoding })}
            />
          </Row>
          <Aside>{phrase("otherColumns")}</Aside>
        </Disclosure>
      )}
      <datalist id={headers}>
        {reading?.headers.map((value) => (
          <option value={value} />
        ))}
      </datalist>
    </div>
  );
}
