/** Calls `beat` about 30 times a second, even in a hidden tab, where the page's own timers all but stop. */
export function startHeartbeat(beat: () => void): void {
  new Worker(new URL("./heartbeat-worker.ts", import.meta.url), { type: "module" }).onmessage = beat;
}
