import type { Seat } from "../../ecs/core/actors.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { type GameContent, peopleIn } from "../../ecs/definitions/game.ts";
import { listenFrom } from "../audio/context.ts";
import { Sounds } from "../audio/sounds.ts";
import { DesktopInput } from "../input/desktop-input.ts";
import type { Device, ScreenDevice } from "../input/device.ts";
import { pointedPlace } from "../input/pointing.ts";
import type { ToolControls } from "../input/tool.ts";
import type { Results } from "../menus/game-menus.ts";
import { Menus } from "../menus/menus.ts";
import { partnerLabel } from "../menus/notices.ts";
import { inviteHash } from "../net/invite-code.ts";
import { MAX_NAME } from "../net/messages.ts";
import { rehearseLink } from "../net/rehearse-link.ts";
import type { Session } from "../net/session.ts";
import { FixedClock } from "../session/fixed-clock.ts";
import { startHeartbeat } from "../session/heartbeat.ts";
import { usesDrafts } from "../session/library.ts";
import type { Party } from "../session/party.ts";
import { TURNS } from "../view/turns.ts";
import type { View } from "../view/view.ts";
import type { XrBody, XrParts } from "../xr/body.ts";
import { Headset } from "../xr/headset.ts";
import { SteeredBody } from "../xr/steered-body.ts";
import type { GamePage, PageParts } from "./game-page.ts";
import { DRAFTS_FLAG } from "./level-link.ts";
import { linkTo } from "./packed-level.ts";
import { rehearse } from "./rehearsal.ts";
import { settings } from "./settings.ts";
import { VoiceCommands } from "./voice-commands.ts";

/** Milliseconds without a frame after which the heartbeat keeps the game going, and the player is away. */
const STALLED = 200;
const AWAY = 1_500;
/** Milliseconds between updates of the ears and the partner's voice, each of which is a call to the audio thread. */
const LISTEN_INTERVAL = 40;

/** Joins a session to a person: their device, their view and their menus. */
export class Client {
  readonly party: Party;
  readonly menus: Menus;
  readonly view: View;
  readonly headset: Headset;
  readonly desktop: ScreenDevice;
  readonly controls: ToolControls | undefined;
  readonly #sounds: Sounds;
  /** From the voice, a menu or a button on the screen, for the next tick. */
  #command = 0;
  #addressHasCode = false;
  readonly #clock = new FixedClock();
  #shown: World | undefined;
  #frameAt = performance.now();
  #listenedAt = 0;
  #advancedAt = performance.now();

  constructor(view: View, party: Party, page: GamePage, presets: Results["presets"]) {
    this.view = view;
    this.party = party;
    this.#sounds = new Sounds(page.cues, page.playAmbience);
    this.controls = page.controls;
    view.set = page.createSet?.(view.scene);
    const voice =
      page.controls &&
      new VoiceCommands(
        page.controls.commands,
        () => party.openMicrophone(),
        (index) => this.menus.isOpen || this.command(index + 1),
      );
    view.decoration = page.decorate?.(view.scene);
    view.rehearsal = (world, seat) => rehearse(page, world, seat);
    this.menus = new Menus(party, page, presets, {
      takeControl: () => this.#device.takeControl(),
      releaseControl: () => this.desktop.releaseControl(),
      resetRoom: () => this.#device.askForReset(),
      command: (number) => this.command(number),
      listening: () => voice?.status ?? "",
      headset: () => this.headset,
      device: () => this.#device.kind,
      captions: () => this.#sounds.captions,
    });
    const { menus } = this;
    const parts: PageParts = { view, menus, party, play: (cue, at) => this.#sounds.play(cue, at) };
    this.desktop =
      page.createScreen?.(parts) ?? new DesktopInput(view, menus, page.controls, page.createHands?.(view));
    const createBody = (own: XrParts): XrBody =>
      page.createBody?.({ ...parts, ...own }) ?? new SteeredBody(view, menus, own, page.controls);
    this.headset = new Headset(view, menus, this.desktop, createBody);
    this.#watchPicture();
    settings.subscribe(({ name }) => party.rename(name.slice(0, MAX_NAME)));
    party.canPrompt = () => !this.headset.presenting;
    this.#noticeChanges();
    view.setFrameLoop((_, frame) => this.#frame(frame));
    startHeartbeat(() => this.#beat());
  }

  get world(): World {
    return this.#session.world;
  }

  get seat(): Seat {
    return this.#session.seat;
  }

  command(number: number): void {
    this.#command = number;
  }

  get #session(): Session {
    return this.party.session;
  }

  get #device(): Device {
    return this.headset.presenting ? this.headset : this.desktop;
  }

  #frame(xrFrame: XRFrame | undefined): void {
    const now = performance.now();
    const seconds = Math.min(0.25, (now - this.#frameAt) / 1000);
    const device = this.#device;
    this.#frameAt = now;
    this.#noticeChanges();
    device.read(seconds, xrFrame);
    const ray = device.takePointing();
    if (ray) this.#session.point(pointedPlace(this.world, this.world.players[this.seat], ray));
    this.#advance(now);

    this.#noticeChanges();
    if (this.view.rooms.sinceChange >= TURNS.menus) this.menus.refresh(now, device.useTarget);
    this.view.update(this.#clock.blend, seconds, device.useTarget, this.#session.marker);
    device.placeCamera(this.view.feet, this.#clock.blend, seconds);
    this.view.render();
    if (now - this.#listenedAt < LISTEN_INTERVAL) return;
    this.#listenedAt = now;
    this.#presentPartner();
    listenFrom(this.view.camera);
  }

  /** A hidden tab and a headset that has been taken off get no frames, but the partner plays on. */
  #beat(): boolean {
    const now = performance.now();
    const isStalled = now - this.#frameAt > STALLED;
    if (isStalled) this.#advance(now);
    return isStalled;
  }

  #advance(now: number): void {
    const device = this.#device;
    const present = this.menus.playerIsReady && device.attended && now - this.#frameAt < AWAY;
    const paused = this.menus.isOpen;
    const writeIntent = (world: World, player: Entity): void => {
      device.writeIntent(world, player, paused);
      if (this.#command) world.components.Intent.get(player).command = this.#command;
      this.#command = 0;
    };
    this.#clock.advance((now - this.#advancedAt) / 1000, () => {
      this.#noticeChanges();
      this.party.tick(present ? { paused, writeIntent } : undefined);
      this.view.noteTick();
      this.#sounds.noteTick(this.world, this.world.players[this.seat]);
      device.feel(this.world, this.world.players[this.seat]);
      // Last, since it may start the next level.
      this.party.noteTick(device.kind);
    });
    this.#advancedAt = now;
    if (this.view.rooms.sinceChange >= TURNS.checkpoint) this.party.keepCheckpoint(now);
  }

  #noticeChanges(): void {
    const { world, level } = this.#session;
    const { code, hosting, guest } = this.party;
    if (world === this.#shown && this.#addressHasCode === (code !== undefined)) return;
    if (world !== this.#shown) {
      this.view.show(world, this.seat);
      this.#device.faceForward(world.floorPlan && world.components.Pose.get(world.players[this.seat]).yaw);
      this.#shown = world;
    }
    if (code && !this.#addressHasCode && peopleIn(world.game) > 1)
      rehearseLink(world.content as GameContent, level);
    // The first change of address is a step forward from the front page.
    const fromFrontPage = !location.search && !location.hash;
    const link = hosting && !guest && !hosting.host.studyRun ? linkTo(world.game.id, level) : undefined;
    const query = link ? link.query + (usesDrafts() ? `&${DRAFTS_FLAG}` : "") : "";
    const hash = (code ? inviteHash(code) : "") + (link?.fragment ? (code ? "&" : "#") + link.fragment : "");
    this.#addressHasCode = code !== undefined;
    history[fromFrontPage ? "pushState" : "replaceState"](
      history.state,
      "",
      location.pathname + query + hash,
    );
  }

  /** three rebuilds everything when the context comes back. Until then the game waits. */
  #watchPicture(): void {
    for (const lost of [true, false]) {
      this.view.canvas.addEventListener(lost ? "webglcontextlost" : "webglcontextrestored", () => {
        this.menus.pictureLost = lost;
        this.menus.open();
      });
    }
  }

  #presentPartner(): void {
    const { voice, microphone } = this.party;
    if (microphone) microphone.muted = settings.value.microphone === "muted";
    const partner = this.view.avatars.at(1 - this.seat);
    if (!partner) return;
    partner.setLabel(partnerLabel(this.#session.partner), voice?.partnerIsSpeaking ?? false);
    voice?.placePartner(partner.mouth);
  }
}
