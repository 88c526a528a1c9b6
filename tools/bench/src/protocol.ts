/** What the harness and a contender's process say to each other. Each request gets one reply. */

/** The process's one argument, as JSON. */
export interface Assignment {
  /** The URL of the suite's module. */
  suite: string;
  files: string[];
  title: string;
}

export type Request =
  /** Sets up the case at this index, tearing down those before it. The answer is an `Outline`, or `null` past the last. */
  | { do: 'open'; index: number }
  | { do: 'digest'; contender: number }
  | { do: 'turn'; contender: number; turnSeconds: number };

export interface Outline {
  name: string;
  amount?: number;
  contenders: string[];
}

export interface Answers {
  open: Outline | null;
  digest: unknown;
  turn: number;
}

export interface Reply {
  answer: unknown;
}
