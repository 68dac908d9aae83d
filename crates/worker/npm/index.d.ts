/** Solves one problem, in Longhand's notation, in Unicode or in LaTeX. A fault in it is reported in the reply. */
export function solve(problem: string, options?: Options): Reply;

/** Answers any request that `longhand batch` takes: JSON in, JSON out. */
export function respond(request: string): string;

/** Where an option is left out, the solver does what a textbook would. */
export interface Options {
  multiply_out?: boolean;
  merge_fractions?: boolean;
  rationalize?: boolean;
  combine_powers?: boolean;
  round?: { places: number } | { figures: number };
  /** The id of a method, as found in a reply's offers. */
  method?: string;
  /** What the course takes for granted: any of `degrees`, `complex`, and `us` or `british`, with commas between. */
  setting?: string;
  /** A BCP 47 tag, such as `es-MX`, for the reply's words. Without one that Longhand has, they are in English. */
  language?: string;
}

/** Later releases may add fields, statuses and kinds. */
export interface Reply {
  status: "solved" | "undefined" | "unsupported" | "invalid" | "too_large";
  /** Why there is no answer. */
  message?: string;
  /** The start and end of what cannot be read, counted in Unicode characters, not in UTF-16 units. */
  span?: [number, number];
  /** The maths of the problem, as it was read. */
  reading?: Maths;
  /** The whole problem as a sentence. */
  question?: Piece[];
  answer?: Answer;
  /** Where only some parts of a question were solved, their answers. */
  partial?: AnswerPart[];
  /** What must be true for the answer to hold. */
  conditions: Maths[];
  notes: string[];
  steps: Step[];
  offers?: Offer[];
}

export interface Maths {
  text: string;
  latex: string;
}

export interface Answer extends Maths {
  approximate?: boolean;
  /** The answer in decimals, with its own `≈` or `=`. */
  decimal?: Maths;
  /** `asked` marks one that the question asked for. */
  forms?: (Maths & { label: string; asked?: boolean })[];
  /** Where it has several parts, each of them. `text` and `latex` then hold them all, with `; ` between. */
  parts?: AnswerPart[];
}

export interface AnswerPart extends Answer {
  /** Such as `(b)` or `remainder`. It may be empty. */
  label: string;
  /** Those that belong to this part alone. */
  conditions?: Maths[];
}

/** Part of a sentence: words, or maths if it has `latex`. */
export interface Piece {
  text: string;
  latex?: string;
  /** Whether these words are to stand out, as the key words of a story do. */
  marked?: boolean;
}

export interface Step {
  /** The stable id of the rule. */
  rule: string;
  explanation: string;
  sentence: Piece[];
  /** The whole line after this step. */
  result: Maths;
  /** LaTeX, with the changed parts in `\htmlClass{changed}{...}`. */
  highlight?: { before: string; after: string; equal?: boolean };
  /** A table or a layout, such as a long division. */
  figure?: Maths;
  conditions?: Maths[];
  check: "proved" | "tested" | "unchecked";
  substeps: Step[];
}

/** A related request: another method, another reading, or something else to do with the same maths. */
export interface Offer {
  kind: "method" | "reading" | "action";
  label: string;
  request: { problem: string; options?: Options };
  current?: boolean;
}
