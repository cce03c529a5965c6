import { signal } from "@preact/signals";
import { readStored, writeStored } from "./storage.ts";

/** Each setting is a short list of values, of which the first is the default, so one button sets it. */
export const CHOICES = {
  movement: { label: "Move", values: ["smooth", "teleport"] },
  turning: { label: "Turn", values: ["snap", "smooth"] },
  vignette: { label: "Vignette", values: ["on", "off"] },
  posture: { label: "Play", values: ["standing", "seated"] },
  handedness: { label: "Main hand", values: ["right", "left"] },
  microphone: { label: "Microphone", values: ["on", "muted"] },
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

export function cycleSetting(key: Choice): void {
  const values: readonly string[] = CHOICES[key].values;
  changeSettings({ [key]: values[(values.indexOf(settings.value[key]) + 1) % values.length] });
}
