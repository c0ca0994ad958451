type Cell = number | string | { error: string };
type Table = Cell[][];

/** A worksheet function's name, and its arguments. Null is one that is left out. */
type Call = [name: string, ...args: (Table | string | null)[]];

/** `choices` is a place in the lists of the declarations. */
interface Prompt {
  label: string;
  help: string;
  choices?: number;
}

interface Parameter extends Prompt {
  labels: Prompt[];
}

/** What the build takes from the Java. */
interface Declarations {
  version: string;
  functions: Record<string, { help: string; parameters: Parameter[] }>;
  settings: Prompt[];
  lists: string[][];
}

/** One tab. Its `fields` are those in sight, in order; the rest are under "More inputs". */
interface Example {
  tab: string;
  function: string;
  title: string;
  fields: Record<string, string>;
  tables?: Record<string, string[]>;
}

/** A verdict's first words, which also pick its colour. */
type Status = "OK" | "OK, but" | "Fails" | "Error";

/** All that is shown for one set of inputs. */
interface Solution {
  status: Status;
  reasons: string[];
  answers: { label: string; value: Cell; unit: string }[];
  body: Node[];
  /** The calls that give the results, and those results, for the buttons that copy them. */
  calls: Call[];
  results: Table[];
}

/** A part of a form that can be set to its example, or emptied. */
interface Resettable {
  reset(toExample: boolean): void;
}

interface Axis {
  label: string;
  least: number;
  most: number;
  log?: boolean;
}

/** `look` is a class of page.css. A line's name stands at its right end. */
interface Line {
  points: [number, number][];
  look: string;
  name?: string;
}

interface Mark {
  x: number;
  y: number;
  name: string;
}

/** TeaVM's loader, which the build puts before worker.js. */
declare const TeaVM: {
  wasmGC: {
    load(
      bytes: ArrayBuffer,
      options: { installImports(imports: Record<string, unknown>): void },
    ): Promise<{ exports: { main(args: string[]): void } }>;
  };
};
