import { chromium } from "playwright-core";
import { findProgram } from "../../support/programs.ts";

export const CHROMIUM = findProgram(
  ["chromium", "chromium-browser", "google-chrome"],
  process.env.CHROME_PATH,
  "Install Chromium or set CHROME_PATH.",
);

const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

export function launchBrowser(flags = []) {
  return chromium.launch({ executablePath: CHROMIUM, args: [...FLAGS, ...flags] });
}

/** A page in a context of its own. `page.problems` gathers its errors and its requests to other hosts. */
export async function openPage(browser, url, { prepare, ...options } = {}) {
  // Drawing is done by the CPU here, so the window is small.
  const context = await browser.newContext({ viewport: { width: 640, height: 480 }, ...options });
  const page = await context.newPage();
  page.problems = [];
  page.on("pageerror", (error) => page.problems.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && page.problems.push(message.text()));
  page.on("request", (request) => {
    if (!/^(https?:\/\/(localhost|127\.0\.0\.1):|data:|blob:)/.test(request.url()))
      page.problems.push(request.url());
  });
  await prepare?.(page);
  await page.goto(url);
  return page;
}
