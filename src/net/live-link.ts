import type { Link } from "./link.ts";
import { TokenBucket } from "./token-bucket.ts";

/** Straight between the browsers, by way of a TURN server, or through the WebSocket of `tandem serve`. */
export type Route = "direct" | "turn" | "relay";

/** A way of carrying a link. */
export interface Carrier extends Link {
  /** The other end's id at the broker. A relay gives both ends the guest's. */
  peerId: string;
  /** As far as this end can tell. */
  findRoute(): Promise<Route | undefined>;
}

/** Milliseconds. */
const PING_INTERVAL = 2_000;
/** Pings between looks at the route, which seldom changes after the first few. */
const ROUTE_PINGS = 15;
/** Round trips of which the middle one is shown. */
const SAMPLES = 5;

/** "?" and the sender's clock, with "t" if it uses TURN; the answer is "!" and that time. No message begins so. */
const PING_OR_ANSWER = /^([?!])(\d{1,12})(t?)$/;

/** A link between two browsers, which knows its route and times its round trip. */
export class LiveLink implements Link {
  listener: Link["listener"];
  readonly #carrier: Carrier;
  readonly #timer = setInterval(() => this.#ping(), PING_INTERVAL);
  readonly #allowance = new TokenBucket(10, 4 / PING_INTERVAL);
  #route: Route | undefined;
  /** The other end's TURN server can look like a plain address from here. */
  #otherUsesTurn = false;
  #pings = 0;
  #roundTrips: number[] = [];

  constructor(carrier: Carrier) {
    this.#carrier = carrier;
    carrier.listener = {
      control: (data) => this.#hear(data),
      state: (data) => this.listener?.state(data),
      closed: () => {
        clearInterval(this.#timer);
        this.listener?.closed();
      },
    };
    this.#ping();
  }

  get peerId(): string {
    return this.#carrier.peerId;
  }

  get route(): Route | undefined {
    return this.#route === "direct" && this.#otherUsesTurn ? "turn" : this.#route;
  }

  /** Milliseconds, from page to page. */
  get roundTrip(): number | undefined {
    return [...this.#roundTrips].sort((a, b) => a - b).at((this.#roundTrips.length - 1) / 2);
  }

  sendControl(text: string): void {
    this.#carrier.sendControl(text);
  }

  sendState(bytes: Uint8Array<ArrayBuffer>): void {
    this.#carrier.sendState(bytes);
  }

  close(): void {
    clearInterval(this.#timer);
    this.#carrier.close();
  }

  #ping(): void {
    if (this.#pings < 3 || this.#pings % ROUTE_PINGS === 0 || !this.#route)
      void this.#carrier.findRoute().then((route) => {
        this.#route = route ?? this.#route;
      });
    this.#pings++;
    this.sendControl(`?${Math.round(performance.now())}${this.#route === "turn" ? "t" : ""}`);
  }

  #hear(data: unknown): void {
    const [, kind, sentAt, byTurn] = (typeof data === "string" && data.match(PING_OR_ANSWER)) || [];
    const now = performance.now();
    if (!kind) this.listener?.control(data);
    else if (!this.#allowance.take(now)) return;
    else if (kind === "!")
      this.#roundTrips = [...this.#roundTrips, Math.max(0, now - Number(sentAt))].slice(-SAMPLES);
    else {
      this.#otherUsesTurn = byTurn === "t";
      this.sendControl(`!${sentAt}`);
    }
  }
}
