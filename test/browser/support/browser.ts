import { chromium } from "playwright-core";
import { PATIENCE } from "../../support/patience.ts";
import { findProgram } from "../../support/programs.ts";
import { installProbe } from "./probe.ts";

export const CHROMIUM = findProgram(
  ["chromium", "chromium-browser", "google-chrome"],
  process.env.CHROME_PATH,
  "Install Chromium or set CHROME_PATH.",
);

/** Parts of the browser's own window, which each new context would start processes for. */
const UNUSED_FEATURES = [
  "PreloadTopChromeWebUI",
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "InitialWebUI",
  "WebUIReloadButton",
  "SpareRendererForSitePerProcess",
  "MediaRouter",
  "OptimizationHints",
  "Translate",
  "LensOverlay",
  "PaintHolding",
];

const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--allow-loopback-in-peer-connection",
  `--disable-features=WebRtcHideLocalIpsWithMdns,${UNUSED_FEATURES}`,
  // WebGL needs the stand-in for a graphics card. All else is drawn much faster without it.
  "--disable-gpu-compositing",
  "--disable-gpu-rasterization",
  "--disable-accelerated-2d-canvas",
  // A page lives for seconds here, so optimizing Rapier would cost more than it saves.
  "--js-flags=--wasm-tiering-budget=200000000",
  "--use-fake-device-for-media-stream",
  "--use-fake-ui-for-media-stream",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

export function launchBrowser(flags = [], executablePath = CHROMIUM) {
  return chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
}

/** A page in a context of its own. `page.problems` gathers its errors and its requests to other hosts. */
export async function openPage(
  browser,
  url,
  { prepare, drawn = false, inNamespace = false, ...options } = {},
) {
  const context = await browser.newContext({
    viewport: { width: 640, height: 480 },
    permissions: ["microphone"],
    ...options,
  });
  context.setDefaultTimeout(PATIENCE);
  await context.addInitScript(installProbe);
  if (!inNamespace) await context.addInitScript(keepWebRtcOnLoopback);
  if (!drawn) await context.addInitScript(drawOneTriangleOfEach);
  await prepare?.(context);
  return openTab(context, url);
}

/** The CPU does the drawing here, and would leave too few frames to play by. Every call is still made, on one frame in seven. */
export function drawOneTriangleOfEach() {
  const gl = WebGL2RenderingContext.prototype;
  const { clear } = gl;
  let frames = 0;
  const isDrawn = () => frames % 7 === 1;
  gl.clear = function (mask) {
    frames++;
    if (isDrawn()) clear.call(this, mask);
  };
  for (const [name, countAt, copiesAt] of [
    ["drawArrays", 2],
    ["drawElements", 1],
    ["drawArraysInstanced", 2, 3],
    ["drawElementsInstanced", 1, 4],
  ]) {
    const draw = gl[name];
    gl[name] = function (...args) {
      args[countAt] = Math.min(3, args[countAt]);
      if (copiesAt) args[copiesAt] = Math.min(1, args[copiesAt]);
      if (isDrawn()) draw.apply(this, args);
    };
  }
}

/** Counts in `links` the shaders that the page links. */
export function countLinks() {
  const { linkProgram } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.linkProgram = function (program) {
    globalThis.links = (globalThis.links ?? 0) + 1;
    linkProgram.call(this, program);
  };
}

/** Drops every route that leaves the machine, and keeps the connections for tests to look at. */
export function keepWebRtcOnLoopback() {
  const Native = RTCPeerConnection;
  const isLocal = (line) => line.split(" ")[4] === "127.0.0.1";
  globalThis.peerConnections = [];
  globalThis.RTCPeerConnection = class extends Native {
    constructor(settings) {
      super(settings);
      peerConnections.push(this);
    }

    async addIceCandidate(candidate) {
      if (isLocal(candidate.candidate) && !globalThis.noRoutes) await super.addIceCandidate(candidate);
    }

    setRemoteDescription({ type, sdp }) {
      return super.setRemoteDescription({ type, sdp: sdp.replace(/^a=candidate.*\r\n/gm, "") });
    }
  };
}

export async function openTab(context, url) {
  const page = await context.newPage();
  page.problems = [];
  page.on("pageerror", (error) => page.problems.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && page.problems.push(message.text()));
  page.on("request", (request) => {
    if (!/^(https?:\/\/(localhost|127\.0\.0\.1):|data:|blob:)/.test(request.url()))
      page.problems.push(request.url());
  });
  await page.goto(url);
  return page;
}
