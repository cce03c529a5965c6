import { setMicrophoneInUse } from "../audio/context.ts";

/**
 * - `unasked`: it needs the player's permission, which cannot be given from inside VR.
 * - `lost`: it was on, and the system has taken it away, as when a headset is taken off.
 * - `missing`: there is none, or another program has it.
 */
export type MicrophoneState = "unasked" | "asking" | "on" | "lost" | "refused" | "missing";

/** Milliseconds between looks at the track. Not every way in which one ends has an event. */
const CHECK_INTERVAL = 1_000;
/** Checks between tries to get a lost microphone back. */
const RETRY_CHECKS = 3;

const CONSTRAINTS = { audio: { echoCancellation: true, noiseSuppression: true } };

/** Gets the microphone, and gets it back whenever it can. */
export class Microphone {
  /** Whether the browser could show its question now. */
  canPrompt: () => boolean = () => true;
  readonly #users: ((track: MediaStreamTrack) => void)[] = [];
  #state: MicrophoneState = "unasked";
  #track: MediaStreamTrack | undefined;
  #permission: PermissionStatus | undefined;
  #muted = false;
  #requests = 0;
  #isWaiting = false;
  #checks = 0;

  constructor() {
    navigator.mediaDevices?.addEventListener(
      "devicechange",
      () => this.state === "missing" && this.#askIfAble(),
    );
    void this.#watchPermission().then(() => this.#check());
    setInterval(() => this.#check(), CHECK_INTERVAL);
  }

  get state(): MicrophoneState {
    const isDead = this.#track?.readyState === "ended" || this.#track?.muted;
    return this.#state === "on" && isDead ? "lost" : this.#state;
  }

  get track(): MediaStreamTrack | undefined {
    return this.#track;
  }

  /** Told of the track that there is, and of each new one. */
  onTrack(use: (track: MediaStreamTrack) => void): void {
    this.#users.push(use);
    if (this.#track) use(this.#track);
  }

  set muted(muted: boolean) {
    this.#muted = muted;
    if (this.#track?.enabled === muted) this.#track.enabled = !muted;
  }

  /** Also while an earlier question is open, since a player can lose sight of it. */
  async ask(): Promise<void> {
    const request = ++this.#requests;
    const wasLost = this.state === "lost";
    this.#state = wasLost ? "lost" : "asking";
    this.#isWaiting = true;
    setMicrophoneInUse(true);
    try {
      this.#use((await navigator.mediaDevices.getUserMedia(CONSTRAINTS)).getAudioTracks()[0]);
    } catch (error) {
      const isRefusal = (error as Error).name === "NotAllowedError";
      // A hidden page is refused too, whatever the player has allowed.
      const isPassing = wasLost && (!isRefusal || this.#permission?.state === "granted");
      if (request === this.#requests && this.state !== "on" && !isPassing)
        this.#state = isRefusal ? "refused" : "missing";
    }
    if (request !== this.#requests) return;
    this.#isWaiting = false;
    setMicrophoneInUse(this.state === "on");
  }

  /** For a player who is on their way out of VR. */
  askWhenAble(): void {
    [this.#state, this.#isWaiting] = ["unasked", false];
  }

  #use(track: MediaStreamTrack): void {
    this.#track?.stop();
    [this.#track, this.#state] = [track, "on"];
    track.enabled = !this.#muted;
    for (const use of this.#users) use(track);
  }

  async #watchPermission(): Promise<void> {
    // Some browsers do not know this permission's name.
    this.#permission = await navigator.permissions?.query({ name: "microphone" }).catch(() => undefined);
    this.#permission?.addEventListener("change", () => {
      if (this.#permission?.state === "granted" && this.state !== "on") this.#askIfAble();
    });
  }

  #check(): void {
    // A track that the system has only muted comes back by itself.
    const hasEnded = this.state === "lost" && this.#track?.readyState === "ended";
    this.#checks = hasEnded ? this.#checks + 1 : 0;
    if (this.state === "unasked" || this.#checks % RETRY_CHECKS === 1) this.#askIfAble();
  }

  #askIfAble(): void {
    const isAllowed = this.#permission ? this.#permission.state === "granted" : this.#track !== undefined;
    if (!this.#isWaiting && (isAllowed || this.canPrompt())) void this.ask();
  }
}
