// A solved network, drawn from its nodes' x and y.
import { columnOf, greatest, shown } from "./cells.js";
import { html, svg } from "./dom.js";

const SIZE = { width: 720, height: 480, margin: 34 };
const SHADES = 5;

/** Up to so many nodes, each is named and each pipe has an arrow. */
const FEW_NODES = 60;

/** Up to so many, each node and pipe is an element that tells its results. More are drawn as a few paths. */
const MOST_TOLD = 1500;

/**
 * In the picture's own units; undefined for a node that has no place.
 * @param {Table} coordinates
 */
function placed(coordinates) {
  const known = coordinates.map(([x, y]) => (typeof x === "number" && typeof y === "number" ? { x, y } : undefined));
  const box = { left: Infinity, right: -Infinity, low: Infinity, high: -Infinity };
  for (const { x, y } of known.filter((one) => one !== undefined)) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.low = Math.min(box.low, y);
    box.high = Math.max(box.high, y);
  }
  const scale = Math.min(SIZE.width / (box.right - box.left), SIZE.height / (box.high - box.low));
  const start = (SIZE.width - (box.right - box.left) * scale) / 2;
  /** @param {number} value */
  const round = (value) => Math.round(value * 10) / 10;
  return {
    height: scale > 0 && scale < Infinity ? (box.high - box.low) * scale : Number.NaN,
    places: known.map(
      (one) => one && { x: round(start + (one.x - box.left) * scale), y: round((box.high - one.y) * scale) },
    ),
  };
}

/**
 * What the pointer is told of one row of a result.
 * @param {Table} result
 * @param {number} row from zero, under the header
 */
function told(result, row) {
  return svg(
    "title",
    {},
    (result[0] ?? []).map((heading, at) => `${shown(heading)}: ${shown(result[row + 1]?.[at])}`).join("\n"),
  );
}

/**
 * Nothing, if too few nodes have a place.
 * @param {Table} map from NETWORK_MAP
 * @param {Table} pipes
 * @param {Table} nodes
 */
export function drawing(map, pipes, nodes) {
  const { height, places } = placed(map.slice(1, nodes.length));
  if (Number.isNaN(height)) {
    return [];
  }
  const { unit, cells } = columnOf(pipes, "velocity");
  const fastest = greatest(cells);
  // Each is twice the last, so that one fast valve does not leave all the pipes pale.
  const bounds = Array.from({ length: SHADES }, (_, shade) => fastest / 2 ** (SHADES - 1 - shade));
  const flows = columnOf(pipes, "flow").cells;
  const isFew = places.length <= FEW_NODES;
  const tells = places.length + cells.length <= MOST_TOLD;
  const picture = svg("svg", {
    viewBox: [-SIZE.margin, -SIZE.margin, SIZE.width + 2 * SIZE.margin, height + 2 * SIZE.margin].join(" "),
    class: isFew ? "few" : "many",
    role: "img",
    "aria-label": "A drawing of the network",
  });
  const joined = bounds.map(() => "");
  map.slice(nodes.length).forEach(([from, to], row) => {
    const [a, b] =
      Number(flows[row]) < 0 ? [places[Number(to)], places[Number(from)]] : [places[Number(from)], places[Number(to)]];
    if (!a || !b) {
      return;
    }
    const shade = bounds.findIndex((bound) => greatest([cells[row]]) <= bound);
    const d = `M${a.x} ${a.y}L${b.x} ${b.y}`;
    if (!tells) {
      joined[shade] += d;
      return;
    }
    picture.append(svg("path", { class: `pipe shade-${shade}`, d }, told(pipes, row)));
    if (isFew && Number(flows[row])) {
      const turn = (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;
      const transform = `translate(${(a.x + b.x) / 2} ${(a.y + b.y) / 2}) rotate(${turn})`;
      picture.append(svg("path", { class: "arrow", d: "M10 0L-8 8V-8Z", transform }, told(pipes, row)));
    }
  });
  picture.append(...joined.flatMap((d, shade) => (d ? [svg("path", { class: `pipe shade-${shade}`, d })] : [])));
  const ids = columnOf(nodes, "id").cells;
  const outflows = columnOf(nodes, "outflow").cells;
  let supplies = 0;
  places.forEach((place, row) => {
    if (place && Number(outflows[row]) < 0 && supplies++ < MOST_TOLD) {
      picture.append(
        svg("rect", { class: "supply", x: place.x - 6, y: place.y - 6, width: 12, height: 12 }, told(nodes, row)),
      );
    } else if (place && tells) {
      picture.append(svg("circle", { class: "node", cx: place.x, cy: place.y, r: isFew ? 5 : 2 }, told(nodes, row)));
    }
    if (place && isFew) {
      picture.append(svg("text", { x: place.x + 8, y: place.y - 9 }, shown(ids[row])));
    }
  });
  const key =
    fastest > 0
      ? bounds.map((bound, shade) => html("span", { class: `key shade-${shade}` }, `to ${shown(bound, 3)}`))
      : [];
  const unplaced = places.filter((place) => !place).length;
  const caption = html(
    "figcaption",
    {},
    ...(key.length > 0 ? [html("div", {}, `Velocity in ${unit}: `, ...key)] : []),
    "A square supplies the network.",
    tells ? " Point at a pipe or a node for its results." : "",
    unplaced > 0 ? ` Nodes with no x and y are left out, with their pipes: ${unplaced} of them.` : "",
  );
  return [html("figure", { class: "drawing" }, html("h3", {}, "Drawing"), picture, caption)];
}
