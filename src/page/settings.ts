import { signal } from "@preact/signals";
import { readStored, writeStored } from "./storage.ts";

/** Each setting is a short list of values, of which the first is the default, so one button sets it. */
export const CHOICES = {
  movement: { label: "Move", values: ["smooth", "teleport"] },
  turning: { label: "Turn", values: ["snap", "smooth"] },
  vignette: { label: "Vignette", values: ["on", "off"] },
  posture: { label: "Play", values: ["standing", "seated"] },
  handedness: { label: "Main hand", values: ["right", "left"] },
  gripTilt: { label: "Grip tilt", values: ["0°", "15°", "30°", "45°", "90°", "-45°", "-30°", "-15°"] },
  gripTwist: { label: "Grip twist", values: ["0°", "15°", "30°", "45°", "90°", "-45°", "-30°", "-15°"] },
  microphone: { label: "Microphone", values: ["on", "muted"] },
  voiceCommands: { label: "Voice commands", values: ["off", "on"] },
  volume: { label: "Volume", values: ["75%", "100%", "0%", "25%", "50%"] },
  generated: { label: "Generated rooms", values: ["off", "on"] },
  recording: { label: "Record", values: ["off", "on"] },
  captions: { label: "Captions", values: ["off", "on"] },
  motion: { label: "Motion", values: ["as the system", "reduced", "full"] },
  sensitivity: { label: "Look speed", values: ["100%", "150%", "200%", "300%", "25%", "50%", "75%"] },
} as const;

export type Choice = keyof typeof CHOICES;
export type Settings = { [Key in Choice]: (typeof CHOICES)[Key]["values"][number] } & { name: string };

const KEY = "settings";

/** A value that this version does not know gives way to the default, and the others are kept. */
export function settingsFrom(stored: unknown): Settings {
  const fields: Record<string, unknown> = { ...(stored as object) };
  const chosen = Object.entries(CHOICES).map(([key, { values }]) => [
    key,
    values.find((value) => value === fields[key]) ?? values[0],
  ]);
  return { ...Object.fromEntries(chosen), name: typeof fields.name === "string" ? fields.name : "" };
}

export const settings = signal(settingsFrom(readStored(KEY)));

export function changeSettings(change: Partial<Settings>): void {
  settings.value = { ...settings.value, ...change };
  writeStored(KEY, { ...(readStored(KEY) as object), ...change, format: 1 });
}

const calmQuery = globalThis.matchMedia?.("(prefers-reduced-motion: reduce)");
/** Kept, since asking the browser on every frame is slow. */
let systemPrefersCalm = calmQuery?.matches ?? false;
calmQuery?.addEventListener("change", ({ matches }) => {
  systemPrefersCalm = matches;
});

/** Whether things should keep from shaking, pulsing and scattering. */
export function prefersCalm(): boolean {
  const { motion } = settings.value;
  return motion === "reduced" || (motion === "as the system" && systemPrefersCalm);
}

/** Such as 0.75 for "75%". */
export function shareOf(key: "volume" | "sensitivity"): number {
  return Number.parseInt(settings.value[key], 10) / 100;
}

export function cycleSetting(key: Choice): void {
  const values: readonly string[] = CHOICES[key].values;
  changeSettings({ [key]: values[(values.indexOf(settings.value[key]) + 1) % values.length] });
}
