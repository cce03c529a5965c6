import type { Signal } from "@preact/signals";
import { type PlayedLevel, peopleIn } from "../../ecs/definitions/game.ts";
import type { Party } from "../session/party.ts";
import type { StudyView } from "../study/study-run.ts";
import { connectionBlocks, microphoneButtons } from "./connection-blocks.ts";
import { controlsOf } from "./controls.ts";
import type { GameMenus } from "./game-menus.ts";
import type { Hud } from "./hud.ts";
import { invitePanel } from "./invite-panel.ts";
import type { MenuHooks } from "./menu-hooks.ts";
import { troubleOf } from "./notices.ts";
import { type Button, type Panel, warnings } from "./panel.ts";
import { settingButton } from "./settings-panel.ts";
import { toolControlsOf } from "./tool-controls.ts";

export type Screen = "main" | "invite" | "settings" | "map" | "results" | "waiting";

/** What these panels read and ask of whoever shows them. */
interface MenuState {
  readonly started: boolean;
  readonly pictureLost: boolean;
  readonly hud: Signal<Hud | undefined>;
  open(screen?: Screen): void;
  close(): void;
  offer(level: PlayedLevel): void;
}

const PICTURE_LOST =
  "The graphics card dropped the picture. It usually comes back by itself; if not, reload the page.";
const NO_HEADSET = "For VR, open this page in a headset's browser.";
const NO_HTTPS = "VR and voice need an https:// address.";

/** What the main menu says, and the pages that it leads to. */
export class MainMenu {
  readonly #menus: MenuState;
  readonly #party: Party;
  readonly #page: GameMenus;
  readonly #hooks: MenuHooks;

  constructor(menus: MenuState, party: Party, page: GameMenus, hooks: MenuHooks) {
    this.#menus = menus;
    this.#party = party;
    this.#page = page;
    this.#hooks = hooks;
  }

  invite(back: Button): Panel {
    const party = this.#party;
    const isMute = party.voice?.microphone.state !== "on";
    const microphone = isMute ? microphoneButtons(party, this.#hooks.headset()) : [];
    return invitePanel(party, [...this.#practiceButtons(), ...this.#playButtons(), back, ...microphone]);
  }

  /** For a player who has no hand to hold a map over, or to work a wheel with. */
  map(back: Button): Panel {
    const picture = this.#menus.hud.value?.map;
    const buttons = (this.#page.controls?.commands ?? []).map((label, index) => ({
      label,
      press: (): void => {
        this.#menus.close();
        this.#hooks.command(index + 1);
      },
    }));
    return {
      title: "Map and commands",
      blocks: [
        ...(picture ? [{ kind: "picture" as const, picture }] : []),
        { kind: "buttons", buttons },
        { kind: "buttons", buttons: [{ ...back, primary: true }] },
      ],
    };
  }

  main(): Panel {
    const { session } = this.#party;
    const headset = this.#hooks.headset();
    const { controls } = this.#page;
    const device = this.#hooks.device();
    const company = session.partner.connected ? session.partner.name || "your partner" : "the AI partner";
    const about = this.#page.describeLevel(session.world, company);
    const listening = this.#hooks.listening();
    const flat =
      headset.available || this.#menus.started ? "" : ` ${isSecureContext ? NO_HEADSET : NO_HTTPS}`;
    return {
      title: this.#menus.started ? "Menu" : readyTitle(session.study),
      blocks: [
        {
          kind: "text",
          text: (this.#menus.started && headset.presenting ? this.#advice() : about) + flat,
        },
        ...warnings(troubleOf(this.#party), headset.trouble, this.#menus.pictureLost ? PICTURE_LOST : ""),
        {
          kind: "facts",
          facts:
            this.#page.listControls?.(session.world, device, headset.inHands) ??
            (controls
              ? toolControlsOf(controls, device, headset.inHands)
              : controlsOf(device, headset.inHands)),
        },
        { kind: "buttons", buttons: [...this.#playButtons(), ...this.#partnerButtons()] },
        { kind: "buttons", buttons: this.#otherButtons() },
        // Last, since it changes by itself and would move a button from under the pointer.
        ...connectionBlocks(this.#party),
        ...(listening ? [{ kind: "text" as const, text: listening }] : []),
      ],
    };
  }

  #advice(): string {
    const { hint = "", help = "" } = this.#menus.hud.value ?? {};
    return `${hint} ${help}`.trim();
  }

  #playButtons(): Button[] {
    const headset = this.#hooks.headset();
    const play = { label: this.#menus.started ? "Resume" : "Start", press: () => this.#menus.close() };
    if (!headset.available || headset.presenting) return [{ ...play, primary: true }];
    return [{ label: "Enter VR", primary: true, press: () => void headset.enter() }, play];
  }

  #practiceButtons(): Button[] {
    const { practice } = this.#page;
    if (!practice) return [];
    const practise = (): void => {
      this.#party.hosting?.practise(practice);
      this.#menus.close();
    };
    const unplayed =
      this.#party.session.world.tick === 0 &&
      !this.#party.hosting?.isPractising &&
      !this.#party.session.study;
    return unplayed ? [{ label: "Practise while you wait", press: practise }] : [];
  }

  #partnerButtons(): Button[] {
    const party = this.#party;
    const hasFreeSeat = peopleIn(party.session.world.game) > 1 && !party.session.partner.connected;
    const invite = (): void => {
      party.invite();
      if (party.code) this.#menus.open("invite");
    };
    return [
      ...(!party.guest && hasFreeSeat ? [{ label: "Invite", press: invite }] : []),
      ...this.#rejoinButtons(),
      ...microphoneButtons(party, this.#hooks.headset()),
    ];
  }

  /** Under the results: ways back to a partner and into VR, and what sets a body up for the next level. */
  returnButtons(): Button[] {
    const headset = this.#hooks.headset();
    const enter = headset.available ? [{ label: "Enter VR", press: () => void headset.enter() }] : [];
    return [...this.#rejoinButtons(), ...(headset.presenting ? (headset.body.buttons?.() ?? []) : enter)];
  }

  #rejoinButtons(): Button[] {
    const { guest, hosting, link } = this.#party;
    const rejoin = (): void => {
      this.#party.rejoin();
      this.#menus.close();
    };
    return guest && hosting && link
      ? [{ label: `Rejoin ${guest.partner.name || "your partner"}`, press: rejoin }]
      : [];
  }

  #otherButtons(): Button[] {
    const reset = (): void => {
      this.#menus.close();
      this.#hooks.resetRoom();
    };
    return [
      ...(this.#menus.started && this.#party.session.world.rooms.length > 0
        ? [{ label: "Reset this room", press: reset }]
        : []),
      ...(this.#page.controls
        ? [{ label: "Map", press: () => this.#menus.open("map") }, settingButton("voiceCommands")]
        : []),
      ...(this.#page.buttons?.(
        (level) => this.#menus.offer(level),
        this.#party.session,
        this.#hooks.headset().presenting,
      ) ?? []),
      ...(this.#hooks.headset().body.buttons?.() ?? []),
      { label: "Settings", press: () => this.#menus.open("settings") },
      this.exitButton(),
    ];
  }

  exitButton(): Button {
    const headset = this.#hooks.headset();
    const leave = (): void => {
      this.#party.leave();
      // Long enough for the goodbye to be sent.
      setTimeout(() => location.assign(location.pathname), 150);
    };
    return headset.presenting
      ? { label: "Exit VR", press: () => headset.exit() }
      : { label: "Leave", press: leave };
  }
}

function readyTitle(study: StudyView | undefined): string {
  if (!study) return "Ready?";
  return study.kind === "practice" ? "First, some practice" : `Level ${study.position} of ${study.levels}`;
}
