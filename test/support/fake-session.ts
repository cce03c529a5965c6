import { Group, PerspectiveCamera, Quaternion, Scene, Vector3 } from "three";
import { onTestFinished, vi } from "vitest";
import { controlsOf } from "../../src/menus/controls.ts";
import { promptsFor } from "../../src/menus/prompts.ts";
import { changeSettings, settingsFrom } from "../../src/page/settings.ts";
import { Headset } from "../../src/xr/headset.ts";
import { CANVAS } from "../../src/xr/paint-panel.ts";
import { SteeredBody } from "../../src/xr/steered-body.ts";
import { transientPointer } from "./fake-controllers.ts";
import { scene } from "./play.ts";

const poseOf = (space) => (space.hidden ? undefined : { transform: space });

/** `navigator.xr` and three's manager. As in a browser, there is one session at a time. */
function fakeXr(inputSources, traits) {
  const space = new EventTarget();
  const xr = {
    session: undefined,
    foveation: 1,
    isSessionSupported: async () => true,
    addEventListener() {},
    async requestSession() {
      if (xr.session) throw new Error("There is already an active session.");
      const session = Object.assign(new EventTarget(), {
        inputSources,
        visibilityState: "visible",
        ...traits,
      });
      session.end = async () => {
        xr.session = undefined;
        session.dispatchEvent(new Event("end"));
      };
      xr.session = session;
      return session;
    },
    setSession: async () => {},
    getSession: () => xr.session,
    getReferenceSpace: () => space,
    getFoveation: () => xr.foveation,
    setFoveation: (foveation) => Object.assign(xr, { foveation }),
  };
  return xr;
}

/** One menu with one button. */
function fakeMenus() {
  const start = { label: "Start", press: () => menus.close() };
  const panel = { title: "Ready?", blocks: [{ kind: "buttons", buttons: [start] }] };
  const menus = {
    isOpen: true,
    panel: { value: panel },
    hud: {},
    open: () => Object.assign(menus, { isOpen: true, panel: { value: panel } }),
    close: () => Object.assign(menus, { isOpen: false, panel: {} }),
  };
  return menus;
}

export function fakeCanvas() {
  const measureText = (text) => ({ width: 18 * text.length });
  const pen = new Proxy({ measureText }, { get: (own, name) => own[name] ?? (() => {}) });
  return { getContext: () => pen };
}

export function withHeadset(rooms, sources, options = {}) {
  return headsetOn(scene(rooms, 1, options.from), sources, options);
}

/** Any game's whole headset, menu included, on a mocked WebXR. A frame to a tick, and no ticks in the menu. */
export function headsetOn(stage, sources, { settings = {}, session, heading = 0, tool } = {}) {
  const [me, partner] = stage.seats;
  const [xr, menus, screen] = [fakeXr(sources, session), fakeMenus(), { heading }];
  vi.stubGlobal("navigator", { xr });
  vi.stubGlobal("document", { createElement: fakeCanvas });
  changeSettings(settings);
  onTestFinished(() => {
    vi.unstubAllGlobals();
    changeSettings(settingsFrom({}));
  });
  const view = { renderer: { xr }, rig: new Group(), camera: new PerspectiveCamera(), scene: new Scene() };
  const headset = new Headset(view, menus, screen, (parts) => new SteeredBody(view, menus, parts, tool));
  const head = { position: new Vector3(0, 1.6, 0), orientation: new Quaternion() };
  const frame = {
    get session() {
      return xr.session;
    },
    getViewerPose: () => poseOf(head),
    getPose: poseOf,
    getJointPose: poseOf,
  };
  const feet = () => new Vector3().copy(stage.world.components.Pose.get(me.entity));

  /** Plays for this long, or until `each` returns true. Says whether it did. */
  const run = (seconds, each) => {
    for (let tick = 0; tick < seconds * 60; tick++) {
      if (each?.(tick)) return true;
      headset.read(1 / 60, frame);
      if (menus.isOpen) continue;
      headset.placeCamera(feet(), 1, 1 / 60);
      headset.writeIntent(stage.world, me.entity, false);
      stage.run(1 / 60);
    }
    return false;
  };

  /** Where a place in the game is in the play area. */
  const real = (place) => {
    headset.placeCamera(feet(), 1, 0);
    view.rig.updateMatrixWorld();
    return view.rig.worldToLocal(new Vector3().copy(place));
  };

  const startButton = () => {
    const { mesh, buttons } = headset.panels.menu;
    const [{ x, y, width, height }] = buttons;
    const metres = mesh.geometry.parameters.width / CANVAS.width;
    mesh.updateMatrix();
    return new Vector3(x + width / 2 - CANVAS.width / 2, -y - height / 2, 0)
      .multiplyScalar(metres)
      .applyMatrix4(mesh.matrix);
  };

  /** Looks at a place in the play area and pinches, as on Vision Pro. Gives the way to stop. */
  const pinch = (place, fingers) => {
    const inputSource = transientPointer(head.position, place, fingers);
    const send = (type) => xr.session.dispatchEvent(Object.assign(new Event(type), { inputSource, frame }));
    sources.push(inputSource);
    send("selectstart");
    return () => {
      send("selectend");
      sources.splice(sources.indexOf(inputSource), 1);
    };
  };

  return {
    ...stage,
    ...{ me, partner, xr, menus, screen, headset, head, sources, run, real, startButton, pinch },
    pose: (thing, up = 0) => new Vector3(0, up, 0).add(stage.world.components.Pose.get(thing)),
    controls: () => Object.fromEntries(controlsOf(headset.kind, headset.inHands)),
    lessons: () =>
      promptsFor(stage.world, me.entity, headset.kind, undefined, headset.inHands).map(({ text }) => text),
  };
}

/** The same, in VR and past the menu. */
export function playing(...args) {
  return pastTheMenu(withHeadset(...args));
}

export async function pastTheMenu(vr) {
  await vr.headset.enter();
  vr.run(0.05);
  vr.menus.close();
  vr.run(0.05);
  return vr;
}
