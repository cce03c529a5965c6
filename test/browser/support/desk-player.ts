import { watching } from "./probe.ts";

const MOUSE_SPEED = 0.0025;

/** Plays with real key and mouse events. It reads the world only to see where things are. */
export class DeskPlayer {
  mouse = { x: 0, y: 0 };

  constructor(page) {
    this.page = page;
  }

  async press(label) {
    await this.page.getByRole("button", { name: label }).click();
    this.mouse = await this.page.evaluate(() => probe.clicked);
  }

  async start(label = "Start") {
    await this.press(label);
    await this.page.waitForFunction(() => document.pointerLockElement !== null);
  }

  /** Places are [column, row] in the map of the room that the level has reached, or [x, z] on a floor plan. */
  look(selector) {
    return this.page.evaluate((selector) => {
      const { world, seat = 0 } = tandem;
      const { Pose, Placement, Room, Member, Intent, Holding } = world.components;
      const me = world.players[seat];
      const own = {
        yaw: Intent.get(me).yaw,
        tick: probe.now(),
        longestWait: probe.LONGEST_WAIT,
        stage: world.stage,
      };
      if (world.floorPlan) return { ...own, at: [Pose.get(me).x, Pose.get(me).z] };
      const room = world.rooms[Math.min(world.stage, world.rooms.length - 1)];
      const origin = Placement.get(room);
      const place = (entity) => {
        const { x, y, z } = Pose.get(entity);
        return { at: [x - origin.x, z - origin.z], y };
      };
      const thing = Room.get(room).members.find((member) => {
        const { name, prefab } = Member.get(member).definition;
        return selector && (name === selector || prefab === selector);
      });
      return {
        ...own,
        ...place(me),
        holding: Holding.targetOf(me) !== 0,
        partner: place(world.players[1 - seat]),
        thing: thing && place(thing),
        solved: origin.solved,
        exit: origin.chunk.tiles.exit.column,
      };
    }, selector);
  }

  /** Radians leftwards and upwards. */
  async turn(left, up = 0) {
    this.mouse.x -= Math.round(left / MOUSE_SPEED);
    this.mouse.y -= Math.round(up / MOUSE_SPEED);
    await this.page.mouse.move(this.mouse.x, this.mouse.y);
  }

  /** Holds the control that walks forwards, or lets it go. */
  forward(held) {
    return this.page.keyboard[held ? "down" : "up"]("KeyW");
  }

  async face([column, row], seen) {
    const { at, yaw } = seen ?? (await this.look());
    const wanted = Math.atan2(at[0] - column, at[1] - row) - yaw;
    const turn = Math.atan2(Math.sin(wanted), Math.cos(wanted));
    if (Math.abs(turn) < 0.02) return;
    await this.turn(turn);
    await this.page.evaluate((yaw) => {
      const turned = () => tandem.world.components.Intent.get(tandem.world.players[tandem.seat]).yaw !== yaw;
      return probe.when(() => turned() || tandem.menus.isOpen, "turn");
    }, yaw);
  }

  /** Holds W and steers with the mouse until it is there, or until `done` says so. */
  async walkTo(place, done = (seen) => Math.hypot(seen.at[0] - place[0], seen.at[1] - place[1]) < 0.45) {
    await this.face(place);
    await this.page.evaluate((place) => probe.beginWalk(place), place);
    await this.forward(true);
    await this.until(
      async (seen) => (await done(seen)) || (await this.face(place, seen)),
      `walk to ${place}`,
    );
    await this.page.evaluate(() => probe.endWalk());
    await this.forward(false);
    // The game reads the keys once a frame.
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      probe.release();
    });
  }

  /** For a state that lasts. One that passes needs `probe.when`. */
  async until(done, what, selector) {
    let seen = await this.look(selector);
    const deadline = seen.tick + seen.longestWait;
    while (!(await done(seen))) {
      if (seen.tick > deadline) throw new Error(`Could not ${what}: ${JSON.stringify(seen)}`);
      await this.page.evaluate((tick) => probe.when(() => probe.now() > tick, "play on"), seen.tick);
      seen = await this.look(selector);
    }
    return seen;
  }

  /** Throws unless `act` takes the player's feet above this height. */
  jump(act, height) {
    const rise = (height) =>
      probe.when(
        () => tandem.world.components.Pose.get(tandem.world.players[tandem.seat]).y > height,
        "jump",
      );
    return watching(this.page, rise, act, height);
  }

  /** Walks out, and waits for the partner to follow. */
  async leave() {
    const { stage, exit } = await this.until((seen) => seen.solved, "see the exit open");
    await this.walkTo([exit, 1.5]);
    await this.walkTo([exit, -2], (seen) => seen.stage > stage || seen.at[1] < -1.3);
    await this.until((seen) => seen.stage > stage, "be joined by the partner");
  }

  async click() {
    await this.page.mouse.down();
    await this.page.mouse.up();
  }
}
