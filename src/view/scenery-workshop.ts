import { buildScenery, type Scenery, type SceneryPlan } from "./scenery.ts";
import { buffersOf } from "./vertex-buffer.ts";

interface Order {
  plan: SceneryPlan;
  deliver(scenery: Scenery): void;
}

/** Has a worker build scenery, which takes several frames' time and makes more garbage than all else together. */
export class SceneryWorkshop {
  /** The worker answers them in turn. */
  readonly #orders: Order[] = [];
  #worker: Worker | undefined;
  #hasFailed = false;

  /** Call before play, since starting a worker is slow too. */
  open(): void {
    if (this.#worker) return;
    this.#worker = new Worker(new URL("./scenery-worker.ts", import.meta.url), { type: "module" });
    this.#worker.onmessage = ({ data }) => this.#orders.shift()?.deliver(data);
    // Its script may not have loaded. A late frame is better than a missing room.
    this.#worker.onerror = () => {
      this.#hasFailed = true;
      this.#worker?.terminate();
      for (const { plan, deliver } of this.#orders.splice(0)) deliver(buildScenery(plan));
    };
  }

  order(plan: SceneryPlan, deliver: Order["deliver"]): void {
    this.open();
    if (this.#hasFailed) deliver(buildScenery(plan));
    else {
      this.#orders.push({ plan, deliver });
      // Text is quicker to make than a structured clone.
      this.#worker?.postMessage(JSON.stringify(plan));
    }
  }

  /** Left with the page, a few rooms' megabytes would set off a full collection of its garbage. */
  discard(scenery: Scenery): void {
    this.#worker?.postMessage(undefined, buffersOf(scenery));
  }
}
