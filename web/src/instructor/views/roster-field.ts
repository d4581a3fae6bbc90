// A roster, with how it is read.
import { button, disclosure, element, fill } from "../../dom";
import { engines, rosterRequest, Unusable } from "../engines";
import type { RosterReading } from "../protocol";
import type { Source } from "../sources";
import type { RosterChoice } from "../work";
import { Activity } from "./activity";
import { aside, counted, dropZone, field, refill, row, table, textInput } from "./controls";
import { encodingField } from "./encoding-field";

const fields = ["id", "name", "group", "team", "email", "login", "github", "platform id", "participant"];

function readingView({ columns, guess, count, first }: RosterReading): HTMLElement {
  const used = fields.filter((name) => first.some((student) => student[name]));
  return element(
    "div",
    {},
    element("p", {}, element("strong", {}, `${counted(count, "student")}. `), columns),
    guess && element("p", { class: "remark half" }, `${guess} If names look wrong, choose the encoding below.`),
    table(
      used,
      first.map((student) => used.map((name) => student[name])),
    ),
    count > first.length && aside(`And ${count - first.length} more.`),
  );
}

let lists = 0;

export class RosterField {
  readonly dom: HTMLElement;

  private readonly activity = new Activity();
  private readonly heading = element("div");
  private readonly reading = element("div");
  private readonly settings = element("div");
  private readonly headers = element("datalist", { id: `headers-${++lists}` });

  /** `onChange` is told every choice, and whether it can be read. */
  constructor(
    what: string,
    public chosen: RosterChoice | null,
    private readonly onChange: (chosen: RosterChoice | null, isReadable: boolean) => unknown,
  ) {
    const advice =
      "A workbook or a CSV file with a column of ids or emails, such as any list of the class from Moodle or Canvas.";
    const zone = dropZone({ what, advice, take: (source) => this.open(source) });
    this.dom = element("div", {}, zone, this.heading, this.activity.dom, this.reading, this.settings, this.headers);
    void this.show();
  }

  private async open(coming: Promise<Source>): Promise<void> {
    let source: Source | undefined;
    await this.activity.run("Reading the roster", async () => {
      const given = await coming;
      if (!(given.content instanceof Blob)) throw new Unusable("A roster is one file.");
      source = given;
    });
    if (source) await this.choose({ source, idColumn: "", encoding: "" });
  }

  private async choose(chosen: RosterChoice | null): Promise<void> {
    this.chosen = chosen;
    this.onChange(chosen, await this.show());
  }

  private async show(): Promise<boolean> {
    const { chosen } = this;
    this.activity.notice.clear();
    fill(this.reading);
    refill(
      this.heading,
      chosen &&
        row(
          element("bdi", { class: "file" }, chosen.source.name),
          button("Remove", () => this.choose(null)),
        ),
    );
    if (!chosen) {
      fill(this.settings);
      return true;
    }
    const isReadable = await this.activity.run("Reading the roster", async () => {
      const { roster, mount } = rosterRequest(chosen);
      const reading = await engines.work.ask("roster", { ...roster, mount });
      fill(this.reading, readingView(reading));
      fill(this.headers, ...reading.headers.map((value) => element("option", { value })));
    });
    const idColumn = textInput(
      chosen.idColumn,
      (value) => this.choose({ ...chosen, idColumn: value.trim() }),
      { list: this.headers.id },
      "change",
    );
    const settings = disclosure(
      "Read it otherwise",
      row(
        field("Column of the ids", idColumn),
        encodingField("Encoding", chosen.encoding, (encoding) => this.choose({ ...chosen, encoding })),
      ),
      aside("To have another column taken, give it the header name, group, team or email in your spreadsheet."),
    );
    refill(this.settings, settings);
    settings.open ||= !isReadable;
    return isReadable;
  }
}
