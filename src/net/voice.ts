import type { MediaConnection } from "peerjs";
import type { Point3 } from "../../ecs/core/math.ts";
import type { Microphone } from "./microphone.ts";

/** Root-mean-square level above which someone counts as speaking, and milliseconds for which that lasts. */
const SPEECH_LEVEL = 0.015;
const SPEECH_HOLD = 350;
/** One sample in this many is enough to tell the level. */
const EVERY = 7;

/** Tells whether there is speech in whatever is connected to it. */
class SpeechDetector {
  readonly input: AnalyserNode;
  readonly #samples = new Float32Array(2048);
  #heardAt = Number.NEGATIVE_INFINITY;

  constructor(context: AudioContext) {
    this.input = new AnalyserNode(context, { fftSize: this.#samples.length });
  }

  get speaking(): boolean {
    let energy = 0;
    this.input.getFloatTimeDomainData(this.#samples);
    for (let at = 0; at < this.#samples.length; at += EVERY) energy += this.#samples[at] ** 2;
    if (Math.sqrt((EVERY * energy) / this.#samples.length) > SPEECH_LEVEL) this.#heardAt = performance.now();
    return performance.now() - this.#heardAt < SPEECH_HOLD;
  }
}

/** Sends the microphone to the partner, and plays the partner from where their head is. */
export class Voice {
  readonly microphone: Microphone;
  /** Silent until there is a microphone. A call needs a stream, and cannot be given one later. */
  readonly outgoing: MediaStream;
  readonly #context: AudioContext;
  readonly #panner: PannerNode;
  readonly #heard: SpeechDetector;
  readonly #said: SpeechDetector;
  /** Chromium gives Web Audio nothing from a remote stream unless an element is playing it too. */
  readonly #element = Object.assign(new Audio(), { muted: true, autoplay: true });
  #track: MediaStreamTrack | undefined;
  #call: MediaConnection | undefined;
  #source: MediaStreamAudioSourceNode | undefined;
  #ownSource: MediaStreamAudioSourceNode | undefined;

  constructor(context: AudioContext, microphone: Microphone) {
    this.microphone = microphone;
    this.#context = context;
    this.outgoing = context.createMediaStreamDestination().stream;
    // A gentle fall-off, because partners must be able to talk across a room.
    this.#panner = new PannerNode(context, { panningModel: "HRTF", refDistance: 4, rolloffFactor: 0.4 });
    // Not through the game's volume: turning the game down should not silence a friend.
    this.#panner.connect(context.destination);
    this.#heard = new SpeechDetector(context);
    this.#said = new SpeechDetector(context);
    // The system stops both for a phone call or a sleep, and may not start them again.
    document.addEventListener("visibilitychange", () => !document.hidden && this.#playOn());
    microphone.onTrack((track) => this.#speakInto(track));
  }

  get partnerIsSpeaking(): boolean {
    return this.#heard.speaking;
  }

  get isSpeaking(): boolean {
    return this.#said.speaking;
  }

  /** Whether there is a call that carries sound. */
  get isConnected(): boolean {
    return /^(connected|completed)$/.test(this.#call?.peerConnection?.iceConnectionState ?? "");
  }

  placePartner({ x, y, z }: Point3): void {
    this.#panner.positionX.value = x;
    this.#panner.positionY.value = y;
    this.#panner.positionZ.value = z;
  }

  attach(call: MediaConnection): void {
    this.hangUp();
    this.#call = call;
    this.#sendMicrophone();
    call.on("stream", (stream) => {
      this.#element.srcObject = stream;
      this.#source?.disconnect();
      this.#source = this.#context.createMediaStreamSource(stream);
      this.#source.connect(this.#panner);
      this.#source.connect(this.#heard.input);
    });
  }

  hangUp(): void {
    this.#call?.close();
    this.#call = undefined;
  }

  #speakInto(track: MediaStreamTrack): void {
    this.#track = track;
    this.#ownSource?.disconnect();
    this.#ownSource = this.#context.createMediaStreamSource(new MediaStream([track]));
    this.#ownSource.connect(this.#said.input);
    // A page that has the microphone may play sound before its first click.
    this.#playOn();
    this.#sendMicrophone();
  }

  #playOn(): void {
    void this.#context.resume();
    if (this.#element.srcObject) this.#element.play().catch(() => undefined);
  }

  #sendMicrophone(): void {
    // It fails only on a call that has closed.
    if (this.#track)
      this.#call?.peerConnection
        ?.getSenders()[0]
        ?.replaceTrack(this.#track)
        .catch(() => undefined);
  }
}
