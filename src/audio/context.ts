import { type Object3D, Vector3 } from "three";

let shared: AudioContext | undefined;

let microphoneInUse = false;

/** Browsers keep it silent until a click or a key press. */
export function audioContext(): AudioContext {
  if (shared) return shared;
  chooseAudioSession();
  const context = new AudioContext();
  for (const gesture of ["pointerup", "keydown"]) addEventListener(gesture, () => void context.resume());
  shared = context;
  return context;
}

/** Call with true before asking for the microphone, and with false once it is refused or released. */
export function setMicrophoneInUse(inUse: boolean): void {
  microphoneInUse = inUse;
  chooseAudioSession();
}

/** An iPhone's silent switch mutes a page unless it says that it plays media, and one that only plays gets no microphone. */
function chooseAudioSession(): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = microphoneInUse ? "play-and-record" : "playback";
}

const vector = new Vector3();

/** Puts the ears where the camera is. */
export function listenFrom({ matrixWorld }: Object3D): void {
  if (!shared) return;
  const { x, y, z } = vector.setFromMatrixPosition(matrixWorld);
  const { elements: m } = matrixWorld;
  // The older calls, because Firefox has no others.
  shared.listener.setPosition(x, y, z);
  shared.listener.setOrientation(-m[8], -m[9], -m[10], m[4], m[5], m[6]);
}
