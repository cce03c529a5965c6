/** Presses Invite, and gives the link. */
export async function invite(host) {
  await host.getByRole("button", { name: "Invite" }).click();
  return host.getByRole("link", { name: /#join=/ }).getAttribute("href");
}

/** Polls on a timer, since frames stop in VR and in hidden tabs. */
export function waitFor(page, condition, argument, seconds = 60) {
  return page.waitForFunction(condition, argument, { polling: 100, timeout: seconds * 1000 });
}

export function waitForPartner(page, state) {
  const matches = (wanted) =>
    globalThis.tandem &&
    Object.entries(wanted).every(([key, value]) => tandem.party.session.partner[key] === value);
  return waitFor(page, matches, state);
}
