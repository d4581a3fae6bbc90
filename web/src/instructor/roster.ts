// A roster, with how it is read.
import { signal } from "@preact/signals";
import { onNewLocale } from "../phrases";
import { Activity } from "./activity";
import { engines, rosterRequest, Unusable } from "./engines";
import type { RosterReading } from "./protocol";
import type { Source } from "./sources";
import type { RosterChoice } from "./work";

export class Roster {
  readonly activity = new Activity();
  readonly chosen = signal<RosterChoice | null>(null);
  readonly reading = signal<RosterReading | null>(null);
  /** It has been unreadable as it came. */
  readonly needsSettings = signal(false);

  /** `onChange` is told every choice of the instructor's, and whether it can be read. */
  constructor(private readonly onChange: (chosen: RosterChoice | null, isReadable: boolean) => unknown) {
    onNewLocale(() => this.show(this.chosen.value));
  }

  async open(coming: Promise<Source>): Promise<void> {
    let source: Source | undefined;
    await this.activity.run("readingRoster", async () => {
      const given = await coming;
      if (!(given.content instanceof Blob)) throw new Unusable("rosterIsOneFile");
      source = given;
    });
    if (source) await this.choose({ source, idColumn: "", encoding: "" });
  }

  async choose(chosen: RosterChoice | null): Promise<void> {
    this.onChange(chosen, await this.show(chosen));
  }

  /** Returns whether it can be read. */
  async show(chosen: RosterChoice | null): Promise<boolean> {
    this.chosen.value = chosen;
    this.activity.notice.clear();
    this.reading.value = null;
    const read = async (given: RosterChoice): Promise<void> => {
      const { roster, mount } = rosterRequest(given);
      const reading = await engines.work.ask("roster", { ...roster, mount });
      if (this.chosen.value === given) this.reading.value = reading;
    };
    const isReadable = !chosen || (await this.activity.run("readingRoster", () => read(chosen)));

    this.needsSettings.value = chosen !== null && (this.needsSettings.value || !isReadable);
    return isReadable;
  }
}
