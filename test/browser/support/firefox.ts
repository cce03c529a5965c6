import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WebSocket } from "ws";
import { findProgram } from "../../support/programs.ts";

const FIREFOX = findProgram(
  ["firefox-esr", "firefox"],
  process.env.FIREFOX_PATH,
  "Install Firefox or set FIREFOX_PATH.",
);

/** On Linux a headless Firefox has no WebGL, so there it gets a screen that nobody sees. */
const IS_LINUX = process.platform === "linux";
const XVFB =
  FIREFOX && IS_LINUX && findProgram(["Xvfb"], undefined, "Install xvfb, which Firefox needs for WebGL.");

export const HAS_FIREFOX = Boolean(IS_LINUX ? XVFB : FIREFOX);

const PREFERENCES = {
  // It looks up no name, so that no service missed below can leave the machine. Tests use 127.0.0.1.
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.update.enabled": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "browser.startup.page": 0,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "toolkit.telemetry.unified": false,

  "media.peerconnection.ice.loopback": true,
  "media.peerconnection.ice.obfuscate_host_addresses": false,
  // Until a page has the microphone, Firefox offers only the address of the default route.
  "permissions.default.microphone": 1,
  "media.navigator.streams.fake": true,
  "media.navigator.permission.disabled": true,

  // There is no window manager to give it the focus.
  "focusmanager.testmode": true,
  // Without a graphics card it would refuse.
  "webgl.force-enabled": true,
};

/** Resolves to the first match in what a process writes, and fails if it ends first. */
function announcement(child, stream, pattern) {
  let output = "";
  return new Promise((resolve, reject) => {
    stream.on("data", (data) => {
      output += data;
      if (pattern.test(output)) resolve(output.match(pattern)[0]);
    });
    child.on("error", reject).on("exit", () => reject(new Error(`${child.spawnfile} ended: ${output}`)));
  });
}

/** A Firefox with a new profile, and a WebDriver BiDi session in it. Playwright's own driver needs a newer one than ESR. */
export async function launchFirefox() {
  const profile = mkdtempSync(join(tmpdir(), "tandem-firefox-"));
  const lines = Object.entries(PREFERENCES).map(
    (pair) => `user_pref(${pair.map((each) => JSON.stringify(each))});`,
  );
  writeFileSync(join(profile, "user.js"), lines.join("\n"));
  const children = [];
  const start = (program, flags, env) => {
    children.unshift(
      spawn(program, flags, { stdio: ["ignore", "pipe", "pipe"], env: { ...process.env, ...env } }),
    );
    return children[0];
  };
  const close = async () => {
    for (const child of children) if (child.exitCode === null && child.kill()) await once(child, "exit");
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    const screen = XVFB && start(XVFB, ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "800x640x24"]);
    const env = screen
      ? {
          DISPLAY: `:${await announcement(screen, screen.stdout, /\d+(?=\s)/)}`,
          MOZ_ENABLE_WAYLAND: "0",
          HOME: profile,
        }
      : { MOZ_HEADLESS: "1" };
    const firefox = start(FIREFOX, ["--no-remote", "--profile", profile, "--remote-debugging-port=0"], env);
    firefox.stdout.resume();
    return { close, ...(await connect(await announcement(firefox, firefox.stderr, /ws:\/\/\S+(?=\s)/))) };
  } catch (error) {
    await close();
    throw error;
  }
}

async function connect(address) {
  const socket = new WebSocket(`${address}/session`);
  const events = new EventEmitter();
  let sent = 0;
  socket.on("message", (data) => {
    const message = JSON.parse(data);
    events.emit(message.method ?? `reply ${message.id}`, message.params ?? message);
  });
  async function send(method, params) {
    const id = ++sent;
    socket.send(JSON.stringify({ id, method, params }));
    const [reply] = await once(events, `reply ${id}`);
    if (reply.error) throw new Error(`${method}: ${reply.message}`);
    return reply.result;
  }
  await once(socket, "open");
  await send("session.new", { capabilities: {} });
  return { send, events };
}
