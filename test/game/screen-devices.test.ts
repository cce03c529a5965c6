import { MathUtils } from "three";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { createActions } from "../../src/input/actions.ts";
import { GamepadInput } from "../../src/input/gamepad.ts";
import { fieldOfView } from "../../src/view/field-of-view.ts";

afterEach(() => vi.unstubAllGlobals());

/** A copy of its own, since it remembers things and test files share their modules. */
let copies = 0;
const fresh = (path) => import(/* @vite-ignore */ `../../src/${path}?copy=${copies++}`);

test("an upright phone sees at least 65° across, and a wide screen keeps its 68° from top to bottom", () => {
  for (const aspect of [9 / 21, 390 / 844, 9 / 16, 3 / 4]) {
    const across = 2 * Math.atan(aspect * Math.tan(MathUtils.degToRad(fieldOfView(aspect) / 2)));
    expect(Math.round(MathUtils.radToDeg(across))).toBeGreaterThanOrEqual(65);
  }
  expect([4 / 3, 16 / 9, 0.1].map(fieldOfView)).toEqual([68, 68, 112]);
});

describe("of several gamepads", () => {
  function plugIn(...mappings) {
    const pads = mappings.map((mapping, slot) =>
      mapping === null
        ? null
        : {
            id: `${slot}`,
            mapping,
            axes: [0, 0, 0, 0],
            buttons: Array.from({ length: 17 }, () => ({ pressed: false })),
          },
    );
    vi.stubGlobal("navigator", { getGamepads: () => pads });
    const actions = createActions();
    let input;
    const poll = () => {
      input ??= new GamepadInput(actions, { isOpen: false });
      Object.assign(actions, { forward: 0, turn: 0, jump: false });
      input.poll(1);
      return { forward: actions.forward, turn: actions.turn, jump: actions.jump };
    };
    return { pads, poll };
  }

  test("whichever was last used plays, and a spare one that drifts does not", () => {
    const { pads, poll } = plugIn("standard", null, "standard");
    pads[0].axes[2] = 0.3;
    expect(poll()).toEqual({ forward: 0, turn: 0, jump: false });
    pads[2].axes[1] = -1;
    expect([poll(), poll()]).toEqual(Array(2).fill({ forward: 1, turn: 0, jump: false }));
    pads[0].buttons[0].pressed = true;
    expect([poll().jump, poll().jump]).toEqual([true, false]);
  });

  test("another takes over when one is unplugged", () => {
    const { pads, poll } = plugIn("standard", "standard");
    pads[0].axes[1] = -1;
    expect(poll().forward).toBe(1);
    pads[0] = null;
    expect(poll().forward).toBe(0);
    pads[1].axes[1] = 1;
    expect(poll().forward).toBe(-1);
  });

  test("one of an unknown layout plays, without its triggers turning the view", () => {
    const { pads, poll } = plugIn("");
    pads[0].axes[2] = -1;
    poll();
    pads[0].axes[1] = -1;
    pads[0].buttons[0].pressed = true;
    expect(poll()).toEqual({ forward: 1, turn: 0, jump: true });
  });
});

describe("keys are named as the keyboard prints them", () => {
  let keys;
  beforeEach(async () => {
    keys = await fresh("input/key-names.ts");
  });
  const names = () => keys.keyNames(..."WASDEQF");

  test("where the browser tells the layout", async () => {
    const layout = new Map([..."WASDEQF"].map((letter, index) => [`Key${letter}`, "éauipbe"[index]]));
    vi.stubGlobal("navigator", { keyboard: { getLayoutMap: async () => layout } });
    await keys.askForKeyNames();
    expect(names()).toBe("É A U I P B E");
  });

  test("where it refuses, from the first key that gives the layout away", async () => {
    vi.stubGlobal("navigator", {
      keyboard: { getLayoutMap: () => Promise.reject(new Error("Not in a frame")) },
    });
    await keys.askForKeyNames();
    keys.learnKey({ code: "KeyW", key: "∑", altKey: true });
    keys.learnKey({ code: "KeyE", key: "Dead" });
    expect(names()).toBe("W A S D E Q F");
    keys.learnKey({ code: "KeyW", key: "z" });
    expect(names()).toBe("Z Q S D E A F");
  });

  test("after a change of layout", () => {
    keys.learnKey({ code: "KeyW", key: "z" });
    keys.learnKey({ code: "KeyA", key: "q" });
    keys.learnKey({ code: "KeyW", key: "w" });
    expect(names()).toBe("W A S D E Q F");
  });
});

test("an iPhone is told that the game plays media, and that it records too while it has the microphone", async () => {
  const audioSession = { type: "auto" };
  vi.stubGlobal("navigator", { audioSession });
  vi.stubGlobal("AudioContext", class {});
  vi.stubGlobal("addEventListener", () => {});
  const { audioContext, setMicrophoneInUse } = await fresh("audio/context.ts");
  const typeAfter = (step) => {
    step();
    return audioSession.type;
  };
  expect(
    [audioContext, () => setMicrophoneInUse(true), () => setMicrophoneInUse(false)].map(typeAfter),
  ).toEqual(["playback", "play-and-record", "playback"]);
});
