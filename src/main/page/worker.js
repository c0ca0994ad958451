// Runs the Java, away from the page's own thread. org.colebrook.web.Items is the other side.

/** @type {(Cell | null)[]} */
let items = [];
let place = 0;
let units = "";
/** @type {Cell | null | undefined} */
let item;
/** @type {Cell[]} */
let written = [];

const page = {
  next() {
    item = items[place++];
    return typeof item === "string" ? item.length : typeof item === "number" ? -1 : -2;
  },
  number: () => item,
  /** @param {number} at */
  unit: (at) => String(item).charCodeAt(at),
  /** @param {number} value */
  putNumber: (value) => written.push(value),
  /** @param {number} unit */
  putUnit(unit) {
    units += String.fromCharCode(unit);
  },
  /** @param {number} isError */
  endText(isError) {
    written.push(isError ? { error: units } : units);
    units = "";
  },
};

/** @param {Table | string | null} argument */
function addArgument(argument) {
  const rows =
    Array.isArray(argument) && argument.length > 0 ? argument : [[typeof argument === "string" ? argument : ""]];
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  items.push(rows.length, width);
  for (const row of rows) {
    for (let column = 0; column < width; column++) {
      const cell = row[column] ?? "";
      items.push(cell === "" ? null : cell);
    }
  }
}

/**
 * @param {{ main(args: string[]): void }} java
 * @param {string} version
 * @param {Call} call
 * @returns {Table}
 */
function evaluate(java, version, [name, ...args]) {
  items = [version, name, args.length];
  place = 0;
  written = [];
  args.forEach(addArgument);
  java.main([]);
  const width = Number(written[0]);
  return Array.from({ length: (written.length - 1) / width }, (_, row) =>
    written.slice(1 + row * width, 1 + (row + 1) * width),
  );
}

/** @type {ReturnType<typeof TeaVM.wasmGC.load> | undefined} */
let loading;

/** @param {MessageEvent<{ wasm: ArrayBuffer, version: string, calls: Call[] }>} message */
self.onmessage = async ({ data }) => {
  try {
    loading ??= TeaVM.wasmGC.load(data.wasm, { installImports: (imports) => Object.assign(imports, { page }) });
    const { exports } = await loading;
    self.postMessage({ results: data.calls.map((call) => evaluate(exports, data.version, call)) });
  } catch (failure) {
    self.postMessage({ failure: String(failure) });
  }
};
