import { Quaternion, Vector3 } from "three";
import { onTestFinished } from "vitest";
import { changeSettings, settingsFrom } from "../../src/page/settings.ts";
import { feelTick } from "../../src/xr/haptics.ts";
import { Tracking } from "../../src/xr/tracking.ts";
import { XrPlayer } from "../../src/xr/xr-player.ts";
import { controller } from "./fake-controllers.ts";
import { scene } from "./play.ts";

/** A room whose first seat is played through WebXR's own interfaces, a frame to a tick. */
export function inVr(room, settings = {}, from = undefined) {
  const stage = scene(room, 1, from);
  const head = { position: new Vector3(0, 1.6, 0), orientation: new Quaternion() };
  const [left, right] = [controller("left"), controller("right")];
  const frame = {
    session: { inputSources: [right, left] },
    getViewerPose: () => ({ transform: head }),
    getPose: (space) => ({ transform: space }),
  };
  const tracking = new Tracking();
  const player = new XrPlayer(tracking);
  const [me, partner] = stage.seats;
  const feet = () => new Vector3().copy(stage.components.Pose.get(me.entity));
  changeSettings(settings);
  onTestFinished(() => changeSettings(settingsFrom({})));

  const run = (seconds, each) =>
    stage.run(seconds, (tick) => {
      feelTick(stage.world, me.entity, tracking.hands);
      if (each?.(tick)) return true;
      tracking.read(frame, {}, 1 / 60);
      player.area.limitLean();
      player.read(1 / 60);
      player.writeIntent(stage.world, me.entity, feet(), false);
    });

  /** Moves a controller to a place relative to a thing's base. */
  const reach = (hand, thing, [x, y, z] = [0, 0.1, 0]) => {
    hand.position.copy(stage.components.Pose.get(thing)).sub(feet()).add({ x, y, z });
    run(0.2);
  };
  const press = (hand, button, down = true) => {
    hand.set(button, down);
    run(0.05);
  };
  return { ...stage, run, reach, press, me, partner, head, left, right, player, frame };
}
