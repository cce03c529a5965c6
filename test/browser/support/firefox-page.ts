import { expect } from "vitest";
import { clamp } from "../../../ecs/core/math.ts";
import { drawOneTriangleOfEach, keepWebRtcOnLoopback } from "./browser.ts";
import { installProbe } from "./probe.ts";

const VIEWPORT = { width: 640, height: 480 };
const [MIDDLE_X, MIDDLE_Y] = [VIEWPORT.width / 2, VIEWPORT.height / 2];

/** WebDriver names a key by what it types. */
const typed = (code) => (code === "Space" ? " " : code.replace("Key", "").toLowerCase());

/** Runs in the page. The middle of the first button that has this text, or nothing. */
function findButton(name) {
  const button = [...document.querySelectorAll("button")].find((each) => each.textContent.includes(name));
  button?.scrollIntoView({ block: "nearest" });
  const box = button?.getBoundingClientRect();
  return box && [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
}

/** As much of a Playwright page as a `DeskPlayer` needs. `problems` gathers its errors. */
export async function openFirefoxPage({ send, events }, url) {
  // In the first tab the address bar has the focus, and only a page that has it may lock the pointer.
  const { context } = await send("browsingContext.create", { type: "tab" });
  const problems = [];
  events.on("log.entryAdded", ({ level, text }) => level === "error" && problems.push(text));
  await send("session.subscribe", { events: ["log.entryAdded"] });
  for (const script of [installProbe, keepWebRtcOnLoopback, drawOneTriangleOfEach])
    await send("script.addPreloadScript", { functionDeclaration: String(script) });
  await send("browsingContext.setViewport", { context, viewport: VIEWPORT });
  await send("browsingContext.navigate", { context, url, wait: "complete" });

  async function evaluate(script, argument) {
    const expression = `(async () => JSON.stringify(await (${script})(${JSON.stringify(argument)})))()`;
    const reply = await send("script.evaluate", { expression, target: { context }, awaitPromise: true });
    if (reply.exceptionDetails) throw new Error(reply.exceptionDetails.text);
    return reply.result.value && JSON.parse(reply.result.value);
  }
  const waitForFunction = (script, argument) => expect.poll(() => evaluate(script, argument)).toBeTruthy();
  const act = (type, action) =>
    send("input.performActions", { context, actions: [{ type, id: type, actions: [action] }] });
  const moveTo = (x, y) => act("pointer", { type: "pointerMove", x, y });
  let mouseX = 0;
  const mouse = {
    /** Only sideways, and while the pointer is locked. Firefox then measures each move from the middle of the page. */
    async move(x) {
      while (x !== mouseX) {
        const step = clamp(x - mouseX, 1 - MIDDLE_X, MIDDLE_X - 1);
        await moveTo(MIDDLE_X, MIDDLE_Y);
        await moveTo(MIDDLE_X + step, MIDDLE_Y);
        mouseX += step;
      }
    },
    down: () => act("pointer", { type: "pointerDown", button: 0 }),
    up: () => act("pointer", { type: "pointerUp", button: 0 }),
  };
  const keyboard = {
    down: (code) => act("key", { type: "keyDown", value: typed(code) }),
    up: (code) => act("key", { type: "keyUp", value: typed(code) }),
  };
  async function click(name) {
    await waitForFunction(findButton, name);
    const [x, y] = await evaluate(findButton, name);
    await moveTo(x, y);
    mouseX = x;
    await mouse.down();
    await mouse.up();
  }
  const getByRole = (_, { name }) => ({ click: () => click(name) });
  return { problems, evaluate, waitForFunction, mouse, keyboard, getByRole };
}
