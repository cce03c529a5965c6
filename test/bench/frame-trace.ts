/** Each of these is timed by its thread's own clock, which stands still while another process has the core. */
export const CATEGORIES = ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"];

/** Whatever calls it: a frame, a timer, a message or a promise. Collecting garbage and compiling count too. */
const SCRIPT = /^(FunctionCall|EvaluateScript|RunMicrotasks|M(in|aj)orGC|V8\.|v8\.)/;
/** The part of that which marks, and then collects, the whole heap. */
const FULL_COLLECTION = /^(MajorGC|V8\.GC_MC_|V8\.GC_MARK_COMPACTOR)/;
/** All that the thread does, with the style, layout and painting of the HUD. */
const TASK = /^RunTask$/;

/**
 * Cuts a page's main thread into frames, at each task in which it called `console.timeStamp("NAME LABEL")`.
 * Gives each frame's label, and its milliseconds of `script`, of `collecting` within that, and of all `tasks`.
 */
export function framesIn(events, name) {
  const stamps = events.filter((event) => event.args?.data?.message?.startsWith?.(`${name} `));
  const [{ pid, tid }] = stamps;
  const spans = events
    .filter((event) => event.pid === pid && event.tid === tid && event.ph === "X")
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  const frames = stamps
    .map(({ ts, args }) => ({
      at: ts,
      label: args.data.message.slice(name.length + 1),
      script: 0,
      collecting: 0,
      tasks: 0,
    }))
    .sort((a, b) => a.at - b.at);
  for (const [key, names] of Object.entries({ script: SCRIPT, collecting: FULL_COLLECTION, tasks: TASK })) {
    let [index, countedUntil] = [-1, 0];
    for (const { name, ts, dur, tdur = 0 } of spans) {
      if (ts < countedUntil || !names.test(name)) continue;
      countedUntil = ts + dur;
      while (frames[index + 1]?.at <= countedUntil) index++;
      if (index >= 0) frames[index][key] += tdur / 1000;
    }
  }
  // The last has no end.
  return frames.slice(0, -1);
}
