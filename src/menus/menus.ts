import { type Signal, signal } from "@preact/signals";
import { LOW_EYES } from "../../ecs/core/intent.ts";
import { TICKS_PER_SECOND } from "../../ecs/core/rules.ts";
import { partnerOf } from "../../ecs/core/world.ts";
import { type PlayedLevel, peopleIn } from "../../ecs/definitions/game.ts";
import { resultOf } from "../../ecs/measurement/play-out.ts";
import type { UseTarget } from "../input/use-target.ts";
import type { Link } from "../net/link.ts";
import type { Party } from "../session/party.ts";
import { downloadStudy } from "../session/save-recordings.ts";
import type { StudyView } from "../study/study-run.ts";
import { levelKey, recordTime } from "./best-times.ts";
import { formatClock } from "./format.ts";
import type { GameMenus, Results } from "./game-menus.ts";
import { HostGone } from "./host-gone.ts";
import type { Hud } from "./hud.ts";
import { invitePanel } from "./invite-panel.ts";
import { MainMenu, type Screen } from "./main-menu.ts";
import type { MenuHooks } from "./menu-hooks.ts";
import { noticeOf, troubleOf } from "./notices.ts";
import { type Block, type Button, type Panel, warnings } from "./panel.ts";
import { PartnerSpeech } from "./partner-speech.ts";
import { promptsFor } from "./prompts.ts";
import { settingsPanel } from "./settings-panel.ts";
import { declinedPanel, StudyPanels } from "./study-panel.ts";
import { toolControlNames } from "./tool-controls.ts";

/** Milliseconds of play for which a notice says how a new link is carried. */
const NEW_LINK = 10_000;

const STUDY_HOST =
  "You are the host, and this browser keeps the recordings. Your partner opens the study's link, or this one.";

/** Milliseconds between rebuilds of what is shown. */
const REFRESH = 100;

/** Which menu is open and what it says. The page and the headset each draw it in their own way. */
export class Menus {
  readonly panel = signal<Panel>();
  readonly hud = signal<Hud>();
  /** Until the player first leaves the menu, the AI has their seat. */
  started = false;
  /** While the graphics card has taken the picture away. */
  pictureLost = false;
  readonly #party: Party;
  readonly #page: GameMenus;
  readonly #presets: Results["presets"];
  readonly #hooks: MenuHooks;
  #screen: Screen | undefined = "main";
  readonly #studyPanels = new StudyPanels();
  #studyStep = -1;
  readonly #speech = new PartnerSpeech();
  /** The best time for this level from before this run, in seconds. */
  #previousBest: number | undefined;
  #showsDetails = false;
  #refreshAt = 0;
  /** Set while the results are on their way to the screen. */
  #debut: { panel: Panel | undefined } | undefined;
  readonly #hostGone: HostGone;
  readonly #main: MainMenu;
  /** The link, and when play began on it. */
  #told: { link?: Link; at: number } = { at: 0 };

  constructor(party: Party, page: GameMenus, presets: Results["presets"], hooks: MenuHooks) {
    this.#page = page;
    this.#party = party;
    this.#presets = presets;
    this.#hooks = hooks;
    this.#hostGone = new HostGone(party);
    this.#main = new MainMenu(this, party, page, hooks);
  }

  /** False from the very tick on which a study moves on, so that no level starts on an earlier Start. */
  get playerIsReady(): boolean {
    const { study } = this.#party.session;
    return this.started && (!study || study.step === this.#studyStep);
  }

  get isOpen(): boolean {
    return this.#screen !== undefined;
  }

  open(screen: Screen = "main"): void {
    this.#screen = screen;
    this.#debut = undefined;
    this.#refreshAt = 0;
    this.#hooks.releaseControl();
  }

  close(): void {
    if (this.#demand()) return;
    this.#screen = this.#debut = undefined;
    this.panel.value = undefined;
    this.started = true;
    this.#hooks.takeControl();
  }

  /** Puts a level in place of this one, to begin when the player says. Only a host can. */
  offer(level: PlayedLevel): void {
    this.#party.hosting?.play(level);
    this.started = false;
    this.open();
  }

  refresh(now: number, useTarget: UseTarget | undefined): void {
    if (this.#debut) this.#bringOnResults(this.#debut, now);
    if (this.#debut || now < this.#refreshAt) return;
    if (this.#party.hosting?.endPractice())
      this.open(this.#party.session.partner.connected ? "main" : "invite");
    const { world, finished, partner, study } = this.#party.session;
    if (study) this.#followStudy(study);
    else if (finished && this.#screen !== "results") {
      this.#previousBest = recordTime(levelKey(world), resultOf(world).ticks / TICKS_PER_SECOND);
      this.#showsDetails = false;
      this.open("results");
      this.#debut = { panel: undefined };
      return;
    } else if (!finished && this.#screen === "results") this.close();
    else if (this.#screen === "invite" && partner.connected) this.open();
    this.#followHost(now);
    const demand = this.#demand();
    if (demand && !this.isOpen) this.open();
    this.#refreshAt = now + REFRESH;
    setIfChanged(this.panel, demand ?? (this.#screen && this.#build(this.#screen)));
    setIfChanged(this.hud, this.buildHud(now, useTarget));
  }

  buildHud(now: number, useTarget: UseTarget | undefined): Hud {
    const { world, seat } = this.#party.session;
    const [player, device, { inHands }] = [world.players[seat], this.#hooks.device(), this.#hooks.headset()];
    const { controls } = this.#page;
    const own = this.#page.hudOf(world, player, controls && toolControlNames(controls, device, inHands));
    return {
      ...own,
      clock: formatClock(world.tick / TICKS_PER_SECOND),
      prompts: own.prompts ?? promptsFor(world, player, device, useTarget, inHands),
      device,
      isLow: world.components.Intent.get(player).eyes <= LOW_EYES,
      notice: noticeOf(this.#party, this.#isNewLink(now)),
      speech: own.speech ?? this.#speech.lineOf(world, partnerOf(world, player)),
      captions: this.#hooks.captions(),
    };
  }

  resultsPanel(): Panel {
    const { session, pageUrl } = this.#party;
    return this.#page.resultsPanel({
      session,
      presets: this.#presets,
      previousBest: this.#previousBest,
      showsDetails: this.#showsDetails,
      showDetails: (shown) => {
        this.#showsDetails = shown;
        this.#refreshAt = 0;
      },
      exit: this.#main.exitButton(),
      pageUrl,
      play: (level) => this.offer(level),
    });
  }

  /** They are opened on one frame, built on the next and drawn on a third, since any two of those would overrun it. */
  #bringOnResults(debut: { panel: Panel | undefined }, now: number): void {
    if (debut.panel) {
      this.panel.value = debut.panel;
      this.#refreshAt = now + REFRESH;
    }
    this.#debut =
      debut.panel || !this.#party.session.finished ? undefined : { panel: this.#build("results") };
  }

  #demand(): Panel | undefined {
    return this.#hooks.headset().body.demand?.();
  }

  /** A menu that opened by itself closes by itself. */
  #followHost(now: number): void {
    const isGone = this.#hostGone.isDue(now);
    if (isGone && !this.isOpen) this.open("waiting");
    else if (!isGone && this.#screen === "waiting") this.close();
  }

  #isNewLink(now: number): boolean {
    const { link } = this.#party;
    if (link && (link !== this.#told.link || this.#party.session.world.tick === 0))
      this.#told = { link, at: now };
    return now - this.#told.at < NEW_LINK;
  }

  /** Each step of a study begins in a menu, and no level starts until both have left it. */
  #followStudy({ step, kind }: StudyView): void {
    const playable = kind === "level" || kind === "practice";
    if (step === this.#studyStep && (playable || this.isOpen)) return;
    this.#studyStep = step;
    this.started = false;
    this.open();
  }

  #invitation(): Block[] {
    const { hosting, session } = this.#party;
    return hosting &&
      peopleIn(session.world.game) > 1 &&
      !session.partner.connected &&
      session.study?.kind === "consent"
      ? [{ kind: "text", text: STUDY_HOST }, ...invitePanel(this.#party, []).blocks.slice(0, 1)]
      : [];
  }

  #recordingButtons(): Button[] {
    const { id, pair } = this.#party.hosting?.host.studyRun?.progress ?? {};
    return id && pair
      ? [{ label: "Save the recordings", primary: true, press: () => void downloadStudy(id, pair) }]
      : [];
  }

  #build(screen: Screen): Panel {
    const { session } = this.#party;
    const trouble = troubleOf(this.#party);
    const back = { label: "Back", press: () => this.open() };
    // With no word of a lost link, since the partner has been told that they may close their page.
    const declined = declinedPanel(session, this.#main.exitButton());
    if (declined) return declined;
    const inStudy =
      session.study &&
      this.#studyPanels.build(session, session.study, this.#main.exitButton(), this.#recordingButtons());
    if (inStudy)
      return { ...inStudy, blocks: [...inStudy.blocks, ...warnings(trouble), ...this.#invitation()] };
    const hostGone = this.#hostGone.panel(() => this.close(), this.#main.exitButton());
    if (hostGone && screen !== "results") return hostGone;
    if (screen === "main" || screen === "waiting") return this.#main.main();
    if (screen === "invite") return this.#main.invite(back);
    if (screen === "map") return this.#main.map(back);
    if (screen === "settings") return settingsPanel({ ...back, primary: true });
    const panel = this.resultsPanel();
    // The host's page would have made the next level.
    if (hostGone)
      return {
        ...panel,
        blocks: [...panel.blocks.filter(({ kind }) => kind !== "buttons"), ...hostGone.blocks],
      };
    const buttons = this.#main.returnButtons();
    const more: Block[] = buttons.length > 0 ? [{ kind: "buttons", buttons }] : [];
    return { ...panel, blocks: [...panel.blocks, ...warnings(trouble), ...more] };
  }
}

function setIfChanged<T>(target: Signal<T>, value: T): void {
  if (JSON.stringify(value) !== JSON.stringify(target.value)) target.value = value;
}
