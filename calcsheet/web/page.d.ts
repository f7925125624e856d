// The types of the page's scripts: what the page holds, and what the server's jobs answer. Only `tsc` reads this file.

type Texts = Record<string, string>;

// What the page holds.

/** A row's cells by column. Under `#` is its place in the file that was opened. */
type Row = Texts;

/** A case as the form holds it. */
interface Draft { method: string; find: string[]; tables: Record<string, Texts>; rows: Record<string, Row[]> }

/** The units that the server read in a field's text, one for each entry. */
interface UnitsRead { text: string; units: string[] }

interface ChartWish { show?: string; over?: string; from?: string; to?: string; log?: string; hold?: string }
interface BatchWish { text?: string; file?: { name: string; content: string }; sheets?: string }

/** One calculation, as it is kept. */
interface Work {
  id: string;
  name: string;
  original: string;
  draft: Draft;
  files: Texts;
  revision?: string;
  tab?: string;
  isNew?: boolean;
  isEdited?: boolean;
  isCopy?: boolean;
  checking?: boolean;
  target?: { key: string; given?: string; adopted?: string } | null;
  units?: Record<string, string[]>;
  unitsRead?: Record<string, UnitsRead>;
  freed?: string[];
  allColumns?: Record<string, boolean>;
  chart?: ChartWish;
  batch?: BatchWish;
}

interface Slot { name: string; get(): string; set(text: string): void }

// What the server answers.

interface Problem { code?: string; key?: string | null; message: string; brief?: string }
interface Doubt { id: string; key: string | null; message: string; answer: string | null }
interface Bounds { low: number | null; high: number | null; text: string }
interface Wording { text: string; symbol: string; unit: string; labels: Texts }

interface Quantity extends Wording {
  key: string;
  options: string[];
  role?: "input" | "optional" | "result";
  many?: boolean;
  range?: Bounds | null;
  usual?: Bounds | null;
  section?: string;
  isOwn?: boolean;
}
interface DescribedQuantity extends Quantity { wording: Record<string, Wording> }

interface Form {
  title: string;
  task: string;
  quantities: DescribedQuantity[];
  collections: { name: string; text: string }[];
  design: string[];
  required: string[];
  customary: string[];
  suggested: string[];
  instead: Record<string, string[]>;
  advice: Texts;
  sheet: { key: string; options?: string[] }[];
  files: { table: string; key: string }[];
}

interface Check { state: string; share: string; title: string; name: string; passed: boolean | null; advisory: boolean; lacks: string[] }

/** The answer to a form that may not be workable. */
interface View extends Partial<Worked> {
  problems: Problem[];
  warnings: Problem[];
  quantities?: DescribedQuantity[];
  options?: Texts;
  hasOptions?: boolean;
  idle?: string[];
  targets?: string[];
  unitsRead?: Record<string, UnitsRead>;
  claims?: { key: string; verdict: string; text: string; lines: string[] }[];
  own?: { lines: Record<string, { math: string; result: string }>; inputs: string[]; slips: Texts };
}

/** What a view has if the case could be worked. */
interface Worked {
  sheet: string;
  verdict: { tone: string; text: string };
  values: Record<string, { text: string; origin: string }>;
  results: string[];
  remarks: string[];
  doubts: Doubt[];
  checks: Check[];
}

interface Lever { key: string; value: string; unit: string; origin: string; continuous: boolean; computed: boolean }
interface Options { table: string[][]; settings: Texts[]; doubts: Doubt[][]; inUse: number | null; notes: string[] }
interface Reasons { failed: string[]; notMade: string[]; doubts: Doubt[] }
interface BatchProgress { stage: string; done: number; total: number }
interface BatchResults {
  tally: string;
  table: string[][];
  verdicts: (string | null)[];
  reasons: Reasons[];
  more: number;
  notes: string[];
  files: Texts;
}
interface Verification { finding: string; headline: string; lines: string[] }
interface MethodLine { id: string; title: string; task: string; example: boolean }
interface RecentWork { id: string; title: string; time: number }

/** By the name of the job. */
interface Answers {
  choices: { methods: MethodLine[] };
  start: Work;
  open: Work & { verification?: Verification };
  form: Form;
  view: View;
  rows: { rows: Row[] };
  levers: { levers: Lever[] };
  design: Options;
  chart: { svg: string; notes: string[]; doubts: Doubt[]; choices: Texts; unitsRead: Record<string, UnitsRead> };
}

// Elements.

type Control = HTMLInputElement | HTMLSelectElement;
type Child = Node | string | false | null | undefined | Child[];
/** An event of a control, of whichever kind its listener is for. */
type ControlEvent = KeyboardEvent & { target: HTMLInputElement };
type Attributes = Record<string, string | number | boolean | null | undefined | ((event: ControlEvent) => unknown)>;
/** The element that `h` makes of a selector such as `button.link`. */
type ElementFor<Selector extends string> = Selector extends `${infer Tag}.${string}`
  ? ElementFor<Tag>
  : Selector extends keyof HTMLElementTagNameMap
    ? HTMLElementTagNameMap[Selector]
    : HTMLElement;
