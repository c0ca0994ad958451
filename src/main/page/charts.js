// The charts of a calculation sheet. Every figure in them comes from the Java.
import { shown } from "./cells.js";
import { plot } from "./plot.js";

/** @import { Engine } from "./engine.js" */

const ROUGHNESSES = [0, 1e-5, 1e-4, 5e-4, 0.002, 0.005, 0.015, 0.05];
const POINTS_IN_A_DECADE = 40;

/**
 * The first row of the working with this label: NaN if there is none, or it has no number.
 * @param {Table} working
 * @param {string} label
 */
function figure(working, label) {
  const value = working.find((row) => row[0] === label)?.[1];
  return typeof value === "number" ? value : Number.NaN;
}

/**
 * Those rows that have a number in the first column and in another.
 * @param {Table} table
 * @param {number} column
 * @returns {[number, number][]}
 */
function pairs(table, column) {
  return table.flatMap(([x, ...rest]) => {
    const y = rest[column - 1];
    return typeof x === "number" && typeof y === "number" ? [[x, y]] : [];
  });
}

/**
 * With a point for each line of the working that has a Re and an f; none if no line has.
 * @param {Engine} engine
 * @param {Table} working
 */
export async function moodyChart(engine, working) {
  const flows = working
    .flatMap(([label]) => /^(.* |)Re$/.exec(String(label))?.slice(1) ?? [])
    .map((line) => ({
      line,
      x: figure(working, `${line}Re`),
      y: figure(working, `${line}f`),
      roughness: figure(working, `${line}relative roughness`),
    }))
    .filter(({ x, y }) => x >= 1e-3 && x <= 1e12 && y >= 1e-4 && y <= 1e6);
  if (flows.length === 0) {
    return [];
  }
  const first = Math.floor(Math.log10(Math.min(1e3, ...flows.map(({ x }) => x))));
  const last = Math.ceil(Math.log10(Math.max(1e8, ...flows.map(({ x }) => x))));
  const re = Array.from(
    { length: (last - first) * POINTS_IN_A_DECADE + 1 },
    (_, at) => 10 ** (first + at / POINTS_IN_A_DECADE),
  );
  const own = flows.map(({ roughness }) => roughness).filter((value) => value >= 0);
  const all = [...ROUGHNESSES, ...own];
  const [factors] = await engine.run(["FRICTION_FACTOR", re.map((value) => [value]), [all]]);
  const table = re.map((value, at) => [value, ...(factors[at] ?? [])]);
  return [
    plot({
      title: "Moody chart",
      caption:
        `The lines are Colebrook's for round pipe, by ε/D${own.length > 0 ? "; the heavy one is this wall's" : ""}. ` +
        "From Re 2000 to 4000 they only join the two regimes.",
      x: { label: "Reynolds number", least: 10 ** first, most: 10 ** last, log: true },
      y: {
        label: "Darcy factor",
        least: Math.min(0.008, ...flows.map(({ y }) => y / 1.3)),
        most: Math.max(0.1, ...flows.map(({ y }) => y * 1.3)),
        log: true,
      },
      lines: all.map((value, at) => {
        const isOwn = at >= ROUGHNESSES.length;
        const named = !isOwn && value > 0 && (first >= 2 || at % 2 === 1);
        return { points: pairs(table, at + 1), look: isOwn ? "first" : "faint", name: named ? String(value) : "" };
      }),
      marks: flows.map(({ line, x, y }) => ({ x, y, name: `${line}Re ${shown(x, 4)}, f ${shown(y, 4)}` })),
    }),
  ];
}

/**
 * The system's curve and the pump's, as far as they are known, with any duty point.
 * @param {Engine} engine
 * @param {Table} inputs
 * @param {Table | null} curve
 * @param {Table} working
 */
export async function pumpChart(engine, inputs, curve, working) {
  const [table] = await engine.run(["PUMP_CHART", inputs, curve]);
  const system = pairs(table, 1);
  const pump = pairs(table, 2);
  const points = [...system, ...pump];
  // A steep system must not flatten the pump's curve.
  const heads = (pump.length > 0 ? [...pump, ...system.slice(0, 1)] : system).map(([, head]) => head);
  const least = Math.min(0, ...heads);
  const most = least + 1.2 * (Math.max(0, ...heads) - least);
  if (!(most > least && Number.isFinite(most))) {
    return [];
  }
  const x = figure(working, "flow");
  const y = figure(working, "total head");
  /** @param {string} label */
  const unit = (label) => shown(working.find((row) => row[0] === label)?.[2]);
  const name = `${shown(x, 4)} ${unit("flow")} at ${shown(y, 4)} ${unit("total head")}`;
  return [
    plot({
      title: pump.length > 0 ? "Pump and system" : "System curve",
      caption:
        pump.length > 0
          ? "The pump's line is that of all the pumps, at their speed."
          : "The head that the system needs at each flow.",
      x: { label: shown(table[0]?.[0]), least: 0, most: Math.max(...points.map(([flow]) => flow)) },
      y: { label: shown(table[0]?.[1]), least, most },
      lines: [
        { points: system, look: "first", name: "system" },
        { points: pump, look: "second", name: "pump" },
      ],
      marks: Number.isNaN(x + y) ? [] : [{ x, y, name }],
    }),
  ];
}
