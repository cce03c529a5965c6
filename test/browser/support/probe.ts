/**
 * Runs in the page, and gives it `probe`. A busy machine plays many ticks between two looks by a test, so whatever must
 * happen on the right tick, or may be seen only briefly, is left to this.
 */
export function installProbe() {
  /** A minute of play. */
  const LONGEST_WAIT = 3600;
  const watchers = new Set();
  let attached = false;
  let walk;

  /** It only ever takes movement away, as letting go of the key or the stick on that very tick would. */
  function brake(world, player) {
    const intent = world.components.Intent.get(player);
    if (!walk) return;
    const { x, z } = world.components.Pose.get(player);
    const nears = intent.moveX * (walk.x - x) + intent.moveZ * (walk.z - z) > 0;
    if (walk.ended || !nears || walk.stop?.()) intent.moveX = intent.moveZ = 0;
  }

  /** Not until it is needed, so that the benchmarks measure an untouched game. */
  function attach() {
    if (attached) return;
    attached = true;
    const { session } = tandem.party;
    const tick = session.tick.bind(session);
    session.tick = (player) => {
      const writeIntent = (world, entity) => {
        player.writeIntent(world, entity);
        brake(world, entity);
      };
      tick(player?.writeIntent ? { ...player, writeIntent } : player);
      ticks++;
      for (const watcher of [...watchers]) watcher();
    };
  }

  let ticks = 0;

  /** Unlike the world's own count, it goes on in menus and from one level to the next. */
  function now() {
    attach();
    return ticks;
  }

  /** Resolves on the first tick at which it holds. */
  function when(condition, what) {
    const deadline = now() + LONGEST_WAIT;
    return new Promise((resolve, reject) => {
      const check = () => {
        const holds = condition();
        if (!holds && ticks < deadline) return;
        watchers.delete(check);
        if (holds) resolve();
        else reject(new Error(`Could not ${what} in ${LONGEST_WAIT} ticks`));
      };
      watchers.add(check);
      check();
    });
  }

  /** Keeps the player from walking past a place in the current room's map or on a floor plan, or on once `stop` holds. */
  function beginWalk([column, row], stop) {
    attach();
    const { components, rooms, stage, floorPlan } = tandem.world;
    const origin = floorPlan
      ? { x: 0, z: 0 }
      : components.Placement.get(rooms[Math.min(stage, rooms.length - 1)]);
    walk = { x: origin.x + column, z: origin.z + row, stop };
  }

  /** The player stands until `release`, which is for once the game has seen that the key or the stick is free. */
  function endWalk() {
    walk = { ended: true };
  }

  function release() {
    walk = undefined;
  }

  /** Resolves to the first such element that has this text, however soon it goes again. */
  function whenShown(selector, text) {
    return new Promise((resolve) => {
      const check = () => {
        const found = [...document.querySelectorAll(selector)].find((each) =>
          each.textContent.includes(text),
        );
        if (!found) return;
        observer.disconnect();
        resolve(found);
      };
      const observer = new MutationObserver(check);
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
      check();
    });
  }

  globalThis.probe = { LONGEST_WAIT, now, when, beginWalk, endWalk, release, whenShown };
  addEventListener(
    "mousedown",
    ({ clientX: x, clientY: y }) => Object.assign(probe, { clicked: { x, y } }),
    true,
  );
}

/** Starts `watch` in the page, does `act`, and then gives what the watch comes to. */
export async function watching(page, watch, act, argument) {
  const watched = await page.evaluateHandle(`({ result: (${watch})(${JSON.stringify(argument)}) })`);
  await act();
  return watched.evaluate(({ result }) => result);
}
