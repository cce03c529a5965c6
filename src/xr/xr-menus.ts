import { CylinderGeometry, Group, Mesh, MeshBasicMaterial } from "three";
import type { Hud } from "../menus/hud.ts";
import type { Menus } from "../menus/menus.ts";
import type { Panel } from "../menus/panel.ts";
import type { Prompt } from "../menus/prompts.ts";
import { mainSide } from "./bindings.ts";
import { FloatingPanel } from "./floating-panel.ts";
import { pulse } from "./haptics.ts";
import type { Tracking } from "./tracking.ts";

/** Seconds for which a new hint stays up. It is in the menu after that. */
const HINT_SECONDS = 7;

/** Metres between two pinching hands that make the menu gesture. */
const TOGETHER = 0.2;

/** The menus and the hints, inside VR. */
export class XrMenus {
  readonly root = new Group();
  readonly menu = new FloatingPanel(1.3, -0.15);
  readonly hint = new FloatingPanel(0.95, 0.4);
  readonly #menus: Menus;
  readonly #tracking: Tracking;
  readonly #beam = new Mesh(
    new CylinderGeometry(0.003, 0.003, 1, 5).rotateX(Math.PI / 2).translate(0, 0, -0.5),
    new MeshBasicMaterial({ color: "#ffffff", transparent: true, depthTest: false, fog: false }),
  );
  /** Seconds for which each prompt has been shown. */
  readonly #taught = new Map<string, number>();
  #side = mainSide();
  #together = false;
  #pressedOn: string | undefined;
  #hint: { text: string; panel: Panel; secondsLeft: number } | undefined;

  constructor(menus: Menus, tracking: Tracking) {
    this.#menus = menus;
    this.#tracking = tracking;
    this.#beam.renderOrder = 11;
    this.root.add(this.menu.mesh, this.hint.mesh, this.#beam);
  }

  /** Whether there is anything to read. */
  get showing(): boolean {
    return this.menu.mesh.visible || this.hint.mesh.visible;
  }

  /** The play area has moved under the panels, so they come to the front again. */
  recentre(): void {
    this.menu.mesh.visible = this.hint.mesh.visible = false;
  }

  update(seconds: number): void {
    const menus = this.#menus;
    const toggled = this.#isToggled();
    if (toggled) menus[menus.isOpen ? "close" : "open"]();
    const panel = menus.panel.value;
    this.menu.show(panel, this.#tracking, this.#point(panel !== undefined));
    if (toggled) this.#pressedOn = undefined;
    this.hint.show(
      panel || !menus.hud.value ? undefined : this.#hintFor(menus.hud.value, seconds),
      this.#tracking,
    );
  }

  #isToggled(): boolean {
    const { hands } = this.#tracking;
    const together =
      hands.every(({ bare, select }) => bare && select.down) &&
      hands[0].position.distanceTo(hands[1].position) < TOGETHER;
    // Vision Pro can report one pinch twice: by the fingers, and then by the system.
    const joined = together && !this.#together;
    this.#together = together;
    return hands.some(({ menu, select }) => menu.pressed || (joined && select.pressed));
  }

  /** Either hand can point; the beam goes to the one that pressed last. Returns the label under it. */
  #point(active: boolean): string | undefined {
    const { hands } = this.#tracking;
    const other = hands[1 - this.#side];
    if (other.source && (other.select.pressed || !hands[this.#side].source)) this.#side = 1 - this.#side;
    const hand = hands[this.#side];
    const points = active && hand.source !== undefined;
    // A beam from between the eyes would only be in the way.
    this.#beam.visible = points && !hand.looks;
    if (!points) return undefined;
    const picked = this.menu.pick(hand.ray);
    this.#beam.position.copy(hand.ray.origin);
    this.#beam.quaternion.copy(hand.orientation);
    this.#beam.scale.z = picked?.metres ?? 1;
    // On release, so that the press which closes a menu does nothing in the game.
    if (picked?.button && hand.select.released && this.#pressedOn === picked.button.label) {
      pulse(hand, "menu");
      picked.button.press();
    }
    if (hand.select.pressed) this.#pressedOn = picked?.button?.label;
    else if (!hand.select.down) this.#pressedOn = undefined;
    return hand.looks && !hand.select.down ? undefined : picked?.button?.label;
  }

  /** A gesture is explained for a few seconds in all, so that the hint does not come up at every lever. */
  #lesson(prompts: readonly Prompt[], seconds: number): string {
    const { text = "" } =
      prompts.find(({ text, isNews }) => !isNews && (this.#taught.get(text) ?? 0) < HINT_SECONDS) ?? {};
    if (text) this.#taught.set(text, (this.#taught.get(text) ?? 0) + seconds);
    return text;
  }

  #hintFor(hud: Hud, seconds: number): Panel | undefined {
    const { place, stage, stages, title, progress, hint, help = "", notice, speech, captions, prompts } = hud;
    const news = prompts.flatMap(({ text, isNews }) => (isNews ? text : []));
    const heading = `${place === "" ? "" : `${stage}/${stages}  `}${title}${progress && ` · ${progress}`}`;
    const lines = [
      hint,
      this.#lesson(prompts, seconds),
      ...news,
      help,
      speech && `“${speech}”`,
      notice,
      captions.join("  "),
    ].filter(Boolean);
    const text = [heading, ...lines].join();
    if (text !== this.#hint?.text) {
      const blocks = lines.map((line) => ({ kind: "text" as const, text: line }));
      this.#hint = { text, panel: { title: heading, blocks }, secondsLeft: HINT_SECONDS };
    }
    this.#hint.secondsLeft -= seconds;
    return this.#hint.secondsLeft > 0 || hud.lasts || news.length > 0 ? this.#hint.panel : undefined;
  }
}
