import { CARD, openHeld, photographPanel } from "./support/pictures.ts";

/** Runs in the page. An agent plays until a ball is about to be met. */
function poseAtAStroke(card) {
  const { view, world, party, desktop, menus } = tandem;
  const { Served } = world.components;
  const isComing = (ball) =>
    Served.get(ball).phase === "bounced" && Served.get(ball).at.z > 1.15 && Served.get(ball).at.x > 0.25;
  while (world.tick < 900 || !Served.entities.some(isComing)) {
    party.session.tick({ paused: false });
    view.noteTick();
    view.update(1, 1 / 60);
  }
  menus.close();
  Object.assign(desktop.pointer, { x: 0.3, y: -0.32 });
  for (const _ of [1, 2]) {
    desktop.read(1 / 60);
    desktop.placeCamera(view.feet, 0);
    view.rig.updateMatrixWorld(true);
  }
  view.renderer.setPixelRatio(2);
  view.render();
  return photographCanvas(card);
}

function playToTheEnd() {
  const { party, menus } = tandem;
  // A person's would have some of each outcome.
  const loosely = (world, player) => {
    const { Served } = world.components;
    const ball = Served.entities.map((each) => Served.get(each)).find(({ phase }) => phase === "bounced");
    const at = ball && tandem.view.camera.position.clone().copy(ball.at).project(tandem.view.camera);
    const off = (turn) => 0.15 * Math.sin(turn * ball.tick) ** 3;
    if (at) Object.assign(tandem.desktop.pointer, { x: at.x + off(1), y: at.y + 1.7 * off(2.3), rise: 0 });
    tandem.desktop.read(9);
    tandem.desktop.writeIntent(world, player);
  };
  while (!party.session.finished) party.session.tick({ paused: false, writeIntent: loosely });
  for (const later of [1e6, 2e6, 3e6]) menus.refresh(performance.now() + later);
}

/** By name, in base 64. */
export async function racketPictures(browser, url) {
  const page = await openHeld(browser, `${url}?game=racket&preset=medium&seed=2`);
  const [play, card] = await page.evaluate(poseAtAStroke, CARD);
  await page.evaluate(playToTheEnd);
  return { "racket-play": play, "racket-card": card, "racket-results": await photographPanel(page) };
}
