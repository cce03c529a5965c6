import type { Party } from "../session/party.ts";
import { describeAbsence } from "./notices.ts";
import { type Button, type Panel, warnings } from "./panel.ts";

/** Milliseconds for which a host that has only gone quiet gets a notice, and not yet the whole menu. */
const HICCUP = 1_750;

/** Tells a guest that the host has gone, and offers to go on without them. */
export class HostGone {
  readonly #party: Party;
  #since: number | undefined;
  #failure = "";

  constructor(party: Party) {
    this.#party = party;
  }

  /** A study needs both, so its guest can only wait. */
  get applies(): boolean {
    const { guest, hosting } = this.#party;
    return guest?.absence !== undefined && !hosting && !guest.study;
  }

  /** Whether it is time to interrupt the player. */
  isDue(now: number): boolean {
    this.#since = this.applies ? (this.#since ?? now) : undefined;
    return (
      this.#since !== undefined && (this.#party.guest?.absence !== "silent" || now - this.#since > HICCUP)
    );
  }

  panel(onGoingOn: () => void, exit: Button): Panel | undefined {
    const party = this.#party;
    const { guest } = party;
    if (!guest || !this.applies) return undefined;
    const goOn = (): void =>
      void party.goOnAlone().then(onGoingOn, (error: Error) => {
        this.#failure = error.message;
      });
    const from = guest.finished ? "play this level again" : "go on from the start of this room";
    const wait = `If they come back, you carry on together. Or ${from} with the AI partner, and rejoin them later.`;
    return {
      title: guest.absence === "left" ? "Your partner has left" : "Waiting for your partner",
      blocks: [
        ...(guest.refusal === undefined
          ? [{ kind: "text", text: `${describeAbsence(guest)} ${wait}` } as const]
          : []),
        ...warnings(party.reconnectionTrouble, this.#failure),
        {
          kind: "buttons",
          buttons: [{ label: "Go on with the AI partner", primary: true, press: goOn }, exit],
        },
      ],
    };
  }
}
