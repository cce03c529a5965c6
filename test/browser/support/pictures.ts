import { openPage } from "./browser.ts";

const SIZE = { width: 1000, height: 540 };
/** Small, since it counts towards the front page's download. */
export const CARD = { width: 224, height: 126 };

/** Runs in the page before the game, which would otherwise take seconds over each frame. */
function holdFrames() {
  globalThis.requestAnimationFrame = () => 0;
}

/** Runs in the page. What has just been drawn, at the page's size and at a card's. */
function installCamera() {
  globalThis.photographCanvas = (card) => {
    return [
      [innerWidth, innerHeight, 0.8],
      [card.width, card.height, 0.6],
    ].map(([width, height, quality]) => {
      const picture = Object.assign(document.createElement("canvas"), { width, height });
      Object.assign(picture.getContext("2d"), { imageSmoothingQuality: "high" }).drawImage(
        tandem.view.canvas,
        0,
        0,
        width,
        height,
      );
      return picture.toDataURL("image/jpeg", quality).split(",")[1];
    });
  };
}

export async function openHeld(browser, url) {
  const prepare = async (context) => {
    for (const script of [holdFrames, installCamera]) await context.addInitScript(script);
  };
  const page = await openPage(browser, url, { viewport: SIZE, drawn: true, prepare });
  await page.waitForFunction(() => globalThis.tandem, undefined, { polling: 50 });
  return page;
}

/** In base 64. It closes the page. */
export async function photographPanel(page) {
  await page.setViewportSize({ width: 800, height: 900 });
  await page.waitForFunction(() => document.querySelector(".panel canvas"), undefined, { polling: 50 });
  const clip = await page.evaluate(() => document.querySelector(".panel").getBoundingClientRect().toJSON());
  const jpeg = await page.screenshot({ type: "jpeg", quality: 80, clip });
  if (page.problems.length > 0) throw new Error(page.problems.join("\n"));
  await page.context().close();
  return jpeg.toString("base64");
}
