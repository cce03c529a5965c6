/** Each of these is timed by its thread's own clock, which stands still while another process has the core. */
export const CATEGORIES = ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"];

/** Whatever calls it: a frame, a timer, a message or a promise. Collecting garbage and compiling count too. */
const SCRIPT = /^(FunctionCall|EvaluateScript|RunMicrotasks|M(in|aj)orGC|V8\.|v8\.)/;
/** The part of that which marks, and then collects, the whole heap. */
const FULL_COLLECTION = /^(MajorGC|V8\.GC_MC_|V8\.GC_MARK_COMPACTOR)/;
/** All that the thread does, with the style, layout and painting of the HUD. */
const TASK = /^RunTask$/;

/**
 * Cuts a page's main thread into frames, at each firing of a timer. A call of `console.timeStamp("NAME TIMER AGO LABEL")`
 * labels the frames from AGO before its own, and its own task is not counted.
 * Gives each frame's label, and its milliseconds of `script`, of `collecting` within that, and of all `tasks`.
 */
export function framesIn(events, name) {
  const stamps = events.filter((event) => event.args?.data?.message?.startsWith?.(`${name} `));
  stamps.sort((a, b) => a.ts - b.ts);
  const [{ pid, tid }] = stamps;
  const timer = Number(stamps[0].args.data.message.split(" ")[1]);
  const spans = events
    .filter((event) => event.pid === pid && event.tid === tid && event.ph === "X")
    .filter(({ ts, dur }) => !stamps.some((stamp) => stamp.ts >= ts && stamp.ts <= ts + dur))
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  const firings = spans.filter((span) => span.name === "TimerFire" && span.args.data.timerId === timer);
  const marks = stamps.map(({ ts, args }) => {
    const [, , ago, label] = args.data.message.split(" ");
    return { first: firings.findLastIndex((firing) => firing.ts <= ts) - Number(ago), label };
  });
  const frames = firings.flatMap(({ ts }, index) => {
    const mark = marks.findLast(({ first }) => first <= index);
    return mark ? { at: ts, label: mark.label, script: 0, collecting: 0, tasks: 0 } : [];
  });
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
