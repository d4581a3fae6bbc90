// From a class and a download to the overview.
import type { VNode } from "preact";
import { Aside, Button, Card, Disclosure, List, Row } from "../../ui/controls";
import { Remark } from "../../ui/remarks";
import { paperPoints } from "../mark/points";
import { phrase } from "../phrases";
import type { Results } from "../protocol";
import { ActivityView } from "../views/activity";
import { ClassLine } from "../views/class-line";
import { Checkbox, DropZone, FileName, PickButton, TextField } from "../views/controls";
import { EncodingField } from "../views/encoding-field";
import { RosterField } from "../views/roster-field";
import { work } from "../work";
import { grading, hasKeptAnswers, isNoDownload, unmarkedAnswers, waiting, withUnappliedTyping } from "./grading";
import type { Intake } from "./intake";
import { Overview, StatusCounts, StudentLink } from "./overview";
import { SavingCard } from "./saving-card";

function ClassCard({ intake }: { intake: Intake }): VNode {
  const opened = work.state.class;
  return (
    <Card title={`1. ${phrase("theClass")}`}>
      {opened && <ClassLine about={opened.about} />}
      <DropZone
        label={phrase("chooseAClass")}
        advice={phrase("classAdvice")}
        takesAFolder
        takesSeveral
        take={(coming) => intake.take(coming, "class")}
      />
      {opened?.about.students === 0 && (
        <>
          <Aside>{phrase("rosterForAll")}</Aside>
          <RosterField roster={intake.roster} label={phrase("chooseARoster")} />
        </>
      )}
      <ActivityView activity={intake.opening} />
    </Card>
  );
}

function Submissions({ intake }: { intake: Intake }): VNode {
  const { download, worksheet, options, firstRun } = work.state;
  return (
    <>
      {download && !isNoDownload(download) ? (
        <Row>
          <FileName name={download.name} />
        </Row>
      ) : (
        firstRun.size > 0 &&
        (!download || hasKeptAnswers(firstRun)) && (
          <p>{phrase(hasKeptAnswers(firstRun) ? "gradesAreOpen" : "gradesLackAnswers")}</p>
        )
      )}
      <DropZone
        label={phrase("chooseSubmissions")}
        advice={phrase(firstRun.size > 0 ? "laterDownloadAdvice" : "downloadAdvice")}
        takesAFolder
        takesSeveral
        take={(coming) => intake.take(coming, "download")}
      />
      {worksheet ? (
        <Row>
          {phrase("moodlesWorksheet")} <FileName name={worksheet.name} />
          <Button act={() => intake.change({ worksheet: null })}>{phrase("remove")}</Button>
        </Row>
      ) : (
        <Row>
          <PickButton label={phrase("chooseWorksheet")} take={(coming) => intake.takeWorksheet(coming)} />
          <span class="aside">{phrase("worksheetAdvice")}</span>
        </Row>
      )}
      <Row>
        <Button act={() => (download ? (location.hash = "#mark&points") : paperPoints.begin())}>
          {phrase("pointsFromPaper")}
        </Button>
      </Row>
      <ActivityView activity={paperPoints.activity} />
      <Disclosure title={phrase("more")}>
        <TextField
          label={phrase("ownHeaders")}
          value={options.moodleColumns}
          take={(moodleColumns) => intake.setOptions({ moodleColumns })}
          placeholder="identifier=Identificador,grade=Nota"
          waits
        />
        <EncodingField
          label={phrase("encodingOfFiles")}
          value={options.encoding ?? ""}
          take={(encoding) => intake.setOptions({ encoding })}
        />
        <Row>
          <PickButton label={phrase("goOnFromGrades")} take={(coming) => intake.openGrades(coming)} />
          <PickButton label={phrase("orTheirFolder")} take={(coming) => intake.openGrades(coming)} kind="folder" />
          {firstRun.size > 0 && <Button act={() => intake.startOver()}>{phrase("startOver")}</Button>}
        </Row>
      </Disclosure>
    </>
  );
}

function Summary({ intake, results }: { intake: Intake; results: Results }): VNode {
  const { students, carriedOver, drafts, warnings } = results;
  const { options, download } = work.state;
  const open = waiting(results).length;
  const unmarked = unmarkedAnswers(results);
  const late = students.filter(({ lateness }) => lateness).length;
  const typedFor = withUnappliedTyping(results);
  const isCarriedOver = carriedOver > 0 && download !== null && !isNoDownload(download);
  return (
    <Card title={phrase("results")}>
      <div class="row" role="status">
        {`${phrase("students", { count: students.length })}: `}
        <StatusCounts students={students} />
      </div>
      {open > 0 ? (
        <Remark tone="half">
          {phrase("needAPerson", { count: open })} <a href="#review">{phrase("reviewThem")}</a>
        </Remark>
      ) : (
        unmarked === 0 && <Remark tone="good">{phrase("nothingNeedsAPerson")}</Remark>
      )}
      {unmarked > 0 && (
        <Remark tone="half">
          {phrase("answersToMark", { count: unmarked })} <a href="#mark">{phrase("markTitle")}</a>
        </Remark>
      )}
      {typedFor.length > 0 && (
        <Remark tone="half">
          {phrase("typedButNotApplied")}
          {typedFor.map((id, place) => [place > 0 ? ", " : " ", <StudentLink id={id} students={students} />])}
        </Remark>
      )}
      {isCarriedOver && <p>{phrase("carriedOver", { count: carriedOver })}</p>}
      {(isCarriedOver || options.isFresh) && (
        <Checkbox
          label={phrase("countAsMissing")}
          isChecked={options.isFresh}
          take={(isFresh) => intake.setOptions({ isFresh })}
        />
      )}
      {drafts > 0 && <p>{phrase("includesDrafts", { count: drafts })}</p>}
      {(drafts > 0 || options.acceptsDrafts) && (
        <Checkbox
          label={phrase("gradeDrafts")}
          isChecked={options.acceptsDrafts ?? false}
          take={(acceptsDrafts) => intake.setOptions({ acceptsDrafts })}
        />
      )}
      {late > 0 && <p>{phrase("handedInLate", { count: late })}</p>}
      {warnings.length > 0 && (
        <Remark tone="half">
          {phrase("mindThis")}
          <List items={warnings} />
        </Remark>
      )}
    </Card>
  );
}

export function GradeScreen({ intake }: { intake: Intake }): VNode {
  const { run } = grading;
  return (
    <main>
      <h1 tabIndex={-1}>{phrase("gradeTitle")}</h1>
      <p class="subtitle">{phrase("gradeAdvice")}</p>
      <div class="halves">
        <ClassCard intake={intake} />
        <Card title={`2. ${phrase("theSubmissions")}`}>
          {work.state.class ? <Submissions intake={intake} /> : <p>{phrase("afterTheClass")}</p>}
        </Card>
      </div>
      <ActivityView activity={intake.running} />
      {!run && work.state.download && !intake.running.isRunning && (
        <Row>
          <Button class="primary" act={() => intake.resume()}>
            {phrase("grade")}
          </Button>
        </Row>
      )}
      {run && (
        <>
          <Summary intake={intake} results={run.results} />
          <SavingCard saving={intake.saving} run={run} />
          <Overview results={run.results} />
        </>
      )}
    </main>
  );
}
