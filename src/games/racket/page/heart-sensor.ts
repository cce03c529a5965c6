import { TICKS_PER_SECOND, toTicks } from "../../../../ecs/core/rules.ts";
import type { World } from "../../../../ecs/core/world.ts";
import { WARMING_SECONDS } from "../../../../ecs/measurement/warming.ts";

// As much of Web Bluetooth as is used here, which TypeScript does not know.
interface Characteristic extends EventTarget {
  value?: DataView;
  startNotifications(): Promise<unknown>;
}
interface Sensor extends EventTarget {
  gatt: {
    connect(): Promise<{
      getPrimaryService(name: string): Promise<{ getCharacteristic(name: string): Promise<Characteristic> }>;
    }>;
  };
}
interface Bluetooth {
  requestDevice(options: { filters: { services: string[] }[] }): Promise<Sensor>;
}

/** The flags of the Heart Rate Measurement characteristic. */
const FLAGS = { sixteenBits: 1, hasContact: 2, tellsContact: 4 };

/** Milliseconds after which a reading is too old to use. Sensors send about one a second. */
const STALE = 5000;

/** Beats a minute. Nothing, if the sensor is off the skin or the value is cut short. */
export function readMeasurement(value: DataView): number | undefined {
  const flags = value.byteLength > 0 ? value.getUint8(0) : 0;
  const isWide = (flags & FLAGS.sixteenBits) !== 0;
  const isOff = (flags & (FLAGS.tellsContact | FLAGS.hasContact)) === FLAGS.tellsContact;
  if (isOff || value.byteLength < (isWide ? 3 : 2)) return undefined;
  return (isWide ? value.getUint16(1, true) : value.getUint8(1)) || undefined;
}

function bluetooth(): Bluetooth | undefined {
  return (globalThis.navigator as { bluetooth?: Bluetooth } | undefined)?.bluetooth;
}

/** A standard Bluetooth heart-rate sensor. What it says is kept in this page's memory, and nowhere else. */
class HeartSensor {
  state: "off" | "connecting" | "on" | "lost" | "failed" = "off";
  #latest: { beats: number | undefined; at: number } = { beats: undefined, at: 0 };
  /** By level, one for each second of play. */
  readonly #taken = new WeakMap<World, { tick: number; time: number; beats: number }[]>();

  get isOffered(): boolean {
    return bluetooth() !== undefined;
  }

  /** Call from a click, or the browser will not show its list of devices. */
  async connect(): Promise<void> {
    if (this.state === "connecting" || this.state === "on") return;
    this.state = "connecting";
    try {
      const sensor = await (bluetooth() as Bluetooth).requestDevice({
        filters: [{ services: ["heart_rate"] }],
      });
      // Once, since a strap often drops out for a moment.
      sensor.addEventListener("gattserverdisconnected", () => {
        this.state = "lost";
        this.#listen(sensor).catch(() => undefined);
      });
      await this.#listen(sensor);
    } catch (error) {
      // The player closed the list.
      this.state = (error as Error).name === "NotFoundError" ? "off" : "failed";
    }
  }

  /** Once a tick. */
  writeIntent(world: World): void {
    const beats = Date.now() - this.#latest.at < STALE ? this.#latest.beats : undefined;
    world.components.Intent.get(world.players[0]).heartRate = beats;
    if (!beats || world.tick % TICKS_PER_SECOND !== 0) return;
    const taken = this.#taken.get(world) ?? [];
    taken.push({ tick: world.tick, time: Date.now(), beats });
    this.#taken.set(world, taken);
  }

  /** Of a level, without its start. */
  meanIn(world: World): number | undefined {
    const counted = this.#taken.get(world)?.filter(({ tick }) => tick >= toTicks(WARMING_SECONDS)) ?? [];
    return counted.length > 0
      ? counted.reduce((sum, { beats }) => sum + beats, 0) / counted.length
      : undefined;
  }

  /** In a form that `tandem report --heart-rate` reads. Nothing, if none was taken. */
  csvOf(world: World): string | undefined {
    const rows = this.#taken
      .get(world)
      ?.map(({ time, beats }) => `${new Date(time).toISOString()},${beats}\r\n`);
    return rows && `time,heart rate\r\n${rows.join("")}`;
  }

  async #listen(sensor: Sensor): Promise<void> {
    const service = await (await sensor.gatt.connect()).getPrimaryService("heart_rate");
    const measurement = await service.getCharacteristic("heart_rate_measurement");
    measurement.addEventListener("characteristicvaluechanged", () => {
      this.#latest = { beats: measurement.value && readMeasurement(measurement.value), at: Date.now() };
    });
    await measurement.startNotifications();
    this.state = "on";
  }
}

export const heartSensor = new HeartSensor();
