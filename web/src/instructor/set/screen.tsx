import type { VNode } from "preact";
import { Aside, Button, Card, Row } from "../../ui/controls";
import { phrase } from "../phrases";
import { ActivityView } from "../views/activity";
import { ClassLine } from "../views/class-line";
import { DropZone, TextField } from "../views/controls";
import { RosterField } from "../views/roster-field";
import { type OpenedClass, strongSeed, work } from "../work";
import { ExportsView } from "./exports-view";
import type { Setting } from "./setting";
import { SpecCards } from "./spec-card";

function Students({ setting }: { setting: Setting }): VNode {
  const { roster, count, seed, class: opened } = work.state;
  return (
    <Card title={`3. ${phrase("theStudents")}`}>
      <RosterField roster={setting.roster} label={phrase("chooseTheRoster")} />
      {!roster && (
        <Row>
          <TextField
            label={phrase("numberOfSheets")}
            value={count}
            take={(value) => work.change({ count: value })}
            size={6}
            inputMode="numeric"
          />
        </Row>
      )}
      <Row>
        <TextField label={phrase("seed")} value={seed} take={(value) => work.change({ seed: value })} size={32} />
        <Button act={() => work.change({ seed: strongSeed() })}>{phrase("newSeed")}</Button>
      </Row>
      <Aside>{phrase("seedAdvice")}</Aside>
      <Row>
        <Button class="primary" act={() => setting.generate(null)}>
          {phrase("generate")}
        </Button>
        {opened && opened.about.students > 0 && <Button act={() => setting.generate(opened)}>{phrase("enrol")}</Button>}
      </Row>
      <ActivityView activity={setting.generating} />
    </Card>
  );
}

function Handouts({ setting, opened }: { setting: Setting; opened: OpenedClass }): VNode {
  const { isClassSaved } = work.state;
  return (
    <>
      <ClassLine about={opened.about}>
        {!isClassSaved && <span class="badge half">{phrase("notSavedYet")}</span>}
      </ClassLine>
      {opened.about.students > 0 && (
        <Row>
          <Button class={isClassSaved ? "" : "primary"} act={() => setting.saveClass(opened)}>
            {phrase("saveClass")}
          </Button>
          <Button act={() => setting.savePart(opened, "sheets.html", "printAdvice")}>
            {phrase("sheetsForPrinting")}
          </Button>
          <Button act={() => setting.savePart(opened, "sheets.tex")}>{phrase("sheetsAsLatex")}</Button>
          {opened.about.isOnPaper && (
            <>
              <Button act={() => setting.savePart(opened, "keys.html", "printAdvice")}>
                {phrase("keysForPrinting")}
              </Button>
              <Button act={() => setting.savePart(opened, "keys.tex")}>{phrase("keysAsLatex")}</Button>
            </>
          )}
          <Button act={() => setting.savePart(opened, "students/", "holdsNoSolutions")}>
            {phrase("studentsFolders")}
          </Button>
          {opened.about.spec !== setting.spec.text && (
            <Button act={() => setting.editSpecOf(opened)}>{phrase("editItsSpec")}</Button>
          )}
        </Row>
      )}
      <ExportsView exports={setting.exports} source={opened.source} />
    </>
  );
}

export function SetScreen({ setting }: { setting: Setting }): VNode {
  const opened = work.state.class;
  return (
    <main>
      <h1 tabIndex={-1}>{phrase("setTitle")}</h1>
      <p class="subtitle">{phrase("setAdvice")}</p>
      <SpecCards spec={setting.spec} />
      <Students setting={setting} />
      <Card title={`4. ${phrase("theClass")}`}>
        {opened ? <Handouts setting={setting} opened={opened} /> : <p>{phrase("noClassYet")}</p>}
        <DropZone
          label={phrase("chooseAClass")}
          advice={phrase("dropAClass")}
          takesAFolder
          take={(coming) => setting.open(coming)}
        />
        <ActivityView activity={setting.saving} />
      </Card>
    </main>
  );
}
