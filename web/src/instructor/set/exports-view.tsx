import type { VNode } from "preact";
import { Button, Row } from "../../ui/controls";
import { Remark } from "../../ui/remarks";
import { phrase } from "../phrases";
import type { Source } from "../sources";
import { ChoiceField, type Choices, PickButton } from "../views/controls";
import type { Exports } from "./exports";
import { feedbackChoices } from "./spec-form";

const platforms = (): Choices => [
  ["page", phrase("exportPage")],
  ["scorm", phrase("exportScorm")],
  ["moodle", phrase("exportMoodle")],
  ["gradescope", "Gradescope"],
  ["prairielearn", "PrairieLearn"],
  ["github", "GitHub"],
  ["gitlab", "GitLab"],
  ["classroom50", "Classroom 50"],
  ["vpl", "Moodle VPL"],
];

export function ExportsView({ exports, source }: { exports: Exports; source: Source }): VNode {
  const [platform, wanted] = [exports.platform.value, exports.wanted.value];
  const onlyReading: Choices = platform === "page" ? [["readable", phrase("tellsReadable")]] : [];
  return (
    <div>
      <Row>
        <ChoiceField
          label={phrase("export")}
          value={platform}
          choices={platforms()}
          take={(value) => exports.choose(value)}
        />
        {platform !== "moodle" && (
          <ChoiceField
            label={phrase("checkTells")}
            value={exports.feedback.value}
            choices={[["", phrase("tellsAsExercise")], ...onlyReading, ...feedbackChoices()]}
            take={(level) => (exports.feedback.value = level)}
          />
        )}
        <Button act={() => exports.start(source)}>{phrase("saveExport")}</Button>
      </Row>
      <div aria-live="polite">
        {wanted && (
          <Remark tone="half">
            {phrase(wanted === "worksheet" ? "needsWorksheet" : "needsProgram")}
            <Row>
              <PickButton
                label={phrase(wanted === "worksheet" ? "chooseWorksheet" : "chooseProgram")}
                take={(coming) => exports.goOn(source, coming)}
              />
            </Row>
          </Remark>
        )}
      </div>
    </div>
  );
}
