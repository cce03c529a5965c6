import type { Session } from "../../net/session.ts";
import type { StudyView } from "../../study/study-run.ts";
import type { Block, Button, Panel } from "./panel.ts";

/** The consent page, the questions after each level, and the thanks. */
export class StudyPanels {
  #step = -1;
  #scores: number[] = [];

  /** Nothing, while there is a level to play. `extras` are buttons that belong on the last page. */
  build(session: Session, study: StudyView, leave: Button, extras: Button[]): Panel | undefined {
    if (study.step !== this.#step) [this.#step, this.#scores] = [study.step, []];
    const text = (line: string): Block => ({ kind: "text", text: line });
    if (study.kind === "done")
      return {
        title: "Thank you",
        blocks: [text("The study is over."), { kind: "buttons", buttons: [...extras, leave] }],
      };
    if (study.kind !== "consent" && study.kind !== "survey") return undefined;
    if (study.responded[session.seat])
      return { title: "Thank you so far", blocks: [text("Waiting for your partner…")] };
    if (study.kind === "survey") return this.#question(session, study);
    const agree = { label: "I agree", press: () => session.respond(study.step, []) };
    return {
      title: study.title,
      blocks: [
        ...study.consent.split(/\n\s*\n/).map(text),
        { kind: "buttons", buttons: [agree, { ...leave, label: "I do not agree" }] },
      ],
    };
  }

  #question(session: Session, { items, scale, step }: StudyView): Panel {
    const index = Math.min(this.#scores.length, items.length - 1);
    const answer = (score: number) => (): void => {
      this.#scores = [...this.#scores.slice(0, index), score];
      if (this.#scores.length === items.length) session.respond(step, this.#scores);
    };
    const back = { label: "Back", press: () => this.#scores.splice(index - 1) };
    return {
      title: `Question ${index + 1} of ${items.length}`,
      blocks: [
        { kind: "text", text: items[index] },
        {
          kind: "buttons",
          buttons: Array.from({ length: scale.points }, (_, i) => ({
            label: `${i + 1}`,
            press: answer(i + 1),
          })),
        },
        { kind: "text", text: `1 is “${scale.low}”, and ${scale.points} is “${scale.high}”.` },
        { kind: "buttons", buttons: index > 0 ? [back] : [] },
      ],
    };
  }
}
