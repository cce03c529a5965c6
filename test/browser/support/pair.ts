import { join } from "node:path";
import { ROOT } from "../../support/server.ts";
import { openPage } from "./browser.ts";
import { DeskPlayer } from "./desk-player.ts";

export const SMALL = { viewport: { width: 320, height: 240 } };
export const LEVEL = "?seed=1&rooms=open-door,carry-chest,maze";
/** For `serve`, where the route matters. A busy machine could be slow enough for the relay to step in. */
export const WITHOUT_RELAY = ["--network", join(ROOT, "test/fixtures/without-relay.json")];
export const PLAYING = { connected: true, covered: false };

/** Presses Invite, and gives the link. */
export async function invite(host) {
  await host.getByRole("button", { name: "Invite" }).click();
  return host.getByRole("link", { name: /#join=/ }).getAttribute("href");
}

/** The menu replaces the invitation a moment after the guest arrives, and a click that straddles the change is lost. */
export async function waitForGuest(host) {
  await waitForPartner(host, { connected: true });
  await host.getByRole("link", { name: /#join=/ }).waitFor({ state: "hidden" });
}

/** Polls on a timer, since frames stop in VR and in hidden tabs. */
export function waitFor(page, condition, argument) {
  return page.waitForFunction(condition, argument, { polling: 100 });
}

export function waitForPartner(page, state) {
  const matches = (wanted) =>
    globalThis.tandem &&
    Object.entries(wanted).every(([key, value]) => tandem.party.session.partner[key] === value);
  return waitFor(page, matches, state);
}

/** The player is there, and stands still. */
export async function start(page) {
  const player = new DeskPlayer(page);
  await player.press("Start");
  return player;
}

/** Both in the first room of `LEVEL`. `send` is what becomes of the link on its way. */
export async function startPair(
  browser,
  url,
  { host: hostOptions, guest: guestOptions, send = String } = {},
) {
  const host = await openPage(browser, url + LEVEL, { ...SMALL, ...hostOptions });
  const link = await invite(host);
  const guest = await openPage(browser, send(link), { ...SMALL, ...guestOptions });
  return { host, guest, link, players: await startBoth(host, guest) };
}

export async function startBoth(host, guest) {
  await waitForGuest(host);
  const players = [await start(host), await start(guest)];
  await waitFor(host, () => tandem.world.tick > 0);
  for (const page of [host, guest]) await waitForPartner(page, PLAYING);
  return players;
}

/** Of `LEVEL`, until both see that it is over. */
export async function walkThroughFirstRoom(players) {
  const isThrough = ({ at, stage }) => at[1] < -1 || stage > 0;
  await Promise.all(players.map((player, seat) => player.walkTo([7.3 + 1.4 * seat, -2], isThrough)));
  for (const { page } of players) await waitFor(page, () => tandem.world.stage === 1);
}

/** Opens the menu, waits for it to say this, and goes back to the game. */
export async function readInMenu(page, text) {
  await page.evaluate(() => tandem.menus.open());
  const read = await page.getByRole("dialog").getByText(text).textContent();
  await page.getByRole("button", { name: "Resume" }).click();
  return read;
}
