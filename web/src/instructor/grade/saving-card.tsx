import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Aside, Button, Card, Disclosure, Row } from "../../ui/controls";
import { phrase } from "../phrases";
import { ActivityView } from "../views/activity";
import { Checkbox, TextField } from "../views/controls";
import { work } from "../work";
import type { Run } from "./grader";
import type { Saving } from "./saving";

interface SavingProps {
  saving: Saving;
  run: Run;
}

function ForMoodle({ saving, run: { grades, results } }: SavingProps): VNode {
  const { overwritesMoodle = false } = work.state.options;
  return (
    <>
      <h3>{phrase("forMoodle")}</h3>
      <Row>
        <Button act={() => saving.saveFile("moodle.csv")}>{phrase("moodleImport")}</Button>
        {grades.has("moodle-grades-only.csv") && (
          <Button act={() => saving.saveFile("moodle-grades-only.csv")}>{phrase("importWithoutComments")}</Button>
        )}
        <Button act={() => saving.saveFile("moodle-reports.zip")}>{phrase("feedbackFiles")}</Button>
      </Row>
      {results.adviceOnMoodle && <Aside>{results.adviceOnMoodle}</Aside>}
      {(results.isAnyLeftOutOfMoodle || overwritesMoodle) && (
        <Checkbox
          label={phrase("overwriteMoodle")}
          isChecked={overwritesMoodle}
          take={(does) => saving.overwriteMoodle(does)}
        />
      )}
    </>
  );
}

function ForCanvas({ saving }: { saving: Saving }): VNode {
  const [assignment, setAssignment] = useState(work.state.options.canvasAssignment);
  const [points, setPoints] = useState(work.state.options.canvasPoints);
  return (
    <Disclosure title={phrase("forCanvas")} isOpen={work.state.options.canvasAssignment !== ""}>
      <Row>
        <TextField
          label={phrase("canvasColumn")}
          value={assignment}
          take={setAssignment}
          placeholder={phrase("canvasExample")}
          size={28}
        />
        <TextField label={phrase("canvasPoints")} value={points} take={setPoints} size={6} inputMode="decimal" />
        <Button act={() => saving.saveForCanvas(assignment, points)}>{phrase("canvasImport")}</Button>
      </Row>
    </Disclosure>
  );
}

export function SavingCard({ saving, run }: SavingProps): VNode {
  const { worksheet, areDecisionsSaved, areLateAnswersSaved } = work.state;
  return (
    <Card title={phrase("saveGrades")}>
      <Row>
        <Button act={() => saving.saveFile("gradebook.csv")}>{phrase("gradebook")}</Button>
        <Button act={() => saving.saveZip("reports.zip", "reports/")}>{phrase("reports")}</Button>
        <Button
          class={areDecisionsSaved && areLateAnswersSaved ? "" : "primary"}
          act={() => saving.saveZip("grades.zip", "")}
        >
          {phrase("everything")}
        </Button>
        {!areDecisionsSaved && <span class="badge half">{phrase("decisionsNotSaved")}</span>}
        {!areLateAnswersSaved && <span class="badge half">{phrase("lateAnswersNotSaved")}</span>}
      </Row>
      {worksheet ? <ForMoodle saving={saving} run={run} /> : <Aside>{phrase("noWorksheet")}</Aside>}
      <ForCanvas key={work.state.class} saving={saving} />
      <ActivityView activity={saving.activity} />
    </Card>
  );
}
