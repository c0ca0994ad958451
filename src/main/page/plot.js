// Lines and points on a pair of axes.
import { shown } from "./cells.js";
import { html, svg } from "./dom.js";

const FRAME = { left: 54, top: 8, width: 320, height: 220, right: 52, bottom: 44 };

/** @param {Axis} axis */
function ticks({ least, most, log }) {
  if (log) {
    const first = Math.floor(Math.log10(least));
    const decades = Math.ceil(Math.log10(most)) - first;
    const steps = decades > 3 ? [1] : decades > 2 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 6, 8];
    return Array.from({ length: decades + 1 }, (_, at) => steps.map((step) => Number(`${step}e${first + at}`)))
      .flat()
      .filter((value) => value >= least && value <= most);
  }
  const decade = 10 ** Math.floor(Math.log10((most - least) / 7));
  const step = decade * ([1, 2, 5].find((times) => (most - least) / (times * decade) <= 7) ?? 10);
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, at) => (first + at) * step);
}

/**
 * @param {Axis} axis
 * @param {number} value
 */
function share({ least, most, log }, value) {
  return log ? Math.log(value / least) / Math.log(most / least) : (value - least) / (most - least);
}

/** @param {number} value a power of ten */
function power(value) {
  return ["10", svg("tspan", { dy: -5, class: "raised" }, String(Math.round(Math.log10(value))))];
}

/**
 * @param {{ title: string, caption: string, x: Axis, y: Axis, lines: Line[], marks: Mark[] }} chart
 */
export function plot({ title, caption, x, y, lines, marks }) {
  const { left, top, width, height, right, bottom } = FRAME;
  /** @param {number} value */
  const across = (value) => Number((share(x, value) * width).toFixed(1));
  /** @param {number} value */
  const down = (value) => Number(((1 - share(y, value)) * height).toFixed(1));
  const grid = [
    ...ticks(x).map((at) => `M${across(at)} 0V${height}`),
    ...ticks(y).map((at) => `M0 ${down(at)}H${width}`),
  ];
  const paths = lines.map(({ points, look }) =>
    svg("polyline", { class: look, points: points.map(([a, b]) => `${across(a)},${down(b)}`).join(" ") }),
  );
  const names = lines.flatMap(({ points, look, name }) => {
    const end = points.findLast(([, b]) => b >= y.least && b <= y.most);
    return name && end ? [svg("text", { class: look, x: across(end[0]) + 5, y: down(end[1]) + 4 }, name)] : [];
  });
  const dots = marks.map((mark, at) =>
    svg("circle", { class: `mark-${at}`, cx: across(mark.x), cy: down(mark.y), r: 4 }),
  );
  const key = marks.map((mark, at) => html("span", { class: `mark-${at}` }, `${mark.name} `));
  const centred = { "text-anchor": "middle" };
  const picture = svg(
    "svg",
    {
      viewBox: `${-left} ${-top} ${left + width + right} ${top + height + bottom}`,
      role: "img",
      "aria-label": title,
    },
    svg("path", { class: "grid", d: grid.join("") }),
    svg("svg", { width, height }, ...paths),
    svg("rect", { class: "frame", width, height }),
    ...ticks(x).map((at) =>
      svg("text", { x: across(at), y: height + 18, ...centred }, ...(x.log ? power(at) : [shown(at)])),
    ),
    ...ticks(y).map((at) => svg("text", { x: -6, y: down(at) + 4, "text-anchor": "end" }, shown(at))),
    svg("text", { x: width / 2, y: height + 38, ...centred }, x.label),
    svg("text", { transform: `translate(${12 - left} ${height / 2}) rotate(-90)`, ...centred }, y.label),
    ...names,
    ...dots,
  );
  return html(
    "figure",
    {},
    html("h3", {}, title),
    picture,
    html("p", { class: "marks" }, ...key),
    html("figcaption", {}, caption),
  );
}
