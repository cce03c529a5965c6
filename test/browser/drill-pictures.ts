import { CARD, openHeld, photographPanel } from "./support/pictures.ts";

/** Runs in the page. Agents play until one of them has half put out a fire. */
function poseAtAFire(card) {
  const { view, world, party } = tandem;
  const { Evacuation, Rescuer, Pose } = world.components;
  const { flames, plan } = Evacuation.get(Evacuation.entities[0]);
  const isAtWork = (player) =>
    Rescuer.get(player).jet === "on the base" &&
    flames.some(({ strength }) => strength > 0.8 && strength < 0.85);
  // By when the smoke is thick.
  world.tick = 3600;
  view.show(world, undefined);
  view.screenOnly.clear();
  while (!world.players.some(isAtWork) && !party.session.finished) {
    party.session.tick({ paused: false });
    view.noteTick();
  }
  const pose = Pose.get(world.players.find(isAtWork));
  const at = (metres, turn) => ({
    x: pose.x - metres * Math.sin(pose.yaw + turn),
    z: pose.z - metres * Math.cos(pose.yaw + turn),
  });
  const eye =
    [2.98, -2.98].map((turn) => at(5, turn)).find((place) => plan.isInSight(pose, place)) ?? at(1, 3);
  for (const { root } of view.avatars) root.children[0].visible = false;
  view.renderer.setPixelRatio(2);
  view.rig.position.set(0, 0, 0);
  view.rig.rotation.y = 0;
  view.camera.position.set(eye.x, 1.25, eye.z);
  view.camera.lookAt(at(1.5, 0).x, 0.9, at(1.5, 0).z);
  view.camera.updateMatrixWorld();
  for (let frame = 0; frame < 40; frame++) view.update(1, 1 / 60);
  view.render();
  return photographCanvas(card);
}

function playToTheEnd() {
  const { party, menus } = tandem;
  while (!party.session.finished) party.session.tick({ paused: false });
  for (const later of [1e6, 2e6, 3e6]) menus.refresh(performance.now() + later);
}

/** By name, in base 64. */
export async function drillPictures(browser, url) {
  const warmUp = await openHeld(browser, `${url}?game=fire&rooms=warm-up&seed=1`);
  const [play, card] = await warmUp.evaluate(poseAtAFire, CARD);
  await warmUp.context().close();
  const page = await openHeld(browser, `${url}?game=fire&preset=medium&seed=2`);
  await page.evaluate(playToTheEnd);
  return { "fire-play": play, "fire-card": card, "fire-debrief": await photographPanel(page) };
}
