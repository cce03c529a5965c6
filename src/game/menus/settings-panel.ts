import { MAX_NAME } from "../../net/messages.ts";
import { CHOICES, type Choice, changeSettings, cycleSetting, settings } from "../settings.ts";
import type { Button, Panel } from "./panel.ts";

export function settingButton(key: Choice): Button {
  return { label: `${CHOICES[key].label}: ${settings.value[key]}`, press: () => cycleSetting(key) };
}

export function settingsPanel(back: Button): Panel {
  const inVr: Choice[] = ["movement", "turning", "vignette", "posture", "handedness"];
  const change = (name: string): void => changeSettings({ name });
  return {
    title: "Settings",
    blocks: [
      { kind: "field", label: "Your name", value: settings.value.name, maxLength: MAX_NAME, change },
      { kind: "text", text: "In VR" },
      { kind: "buttons", buttons: inVr.map(settingButton) },
      { kind: "buttons", buttons: [back] },
    ],
  };
}
