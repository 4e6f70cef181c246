/** Bad input, or a limit that was reached. An argument of the wrong type throws a TypeError. */
export interface MustsError extends Error {
  name: "MustsError";
  kind: "input" | "limit";
  /** Counted from 1, in the automaton's text or in the word. */
  line?: number;
  column?: number;
}

/** The command line's limits, with the same defaults. */
export interface Limits {
  maxStates?: number;
  maxInputBytes?: number;
  maxInputStates?: number;
  maxPairs?: number;
}

export interface StepperOptions extends Limits {
  /** Safra's construction takes "all". */
  indices?: "mini" | "all";
  /** Safra's construction takes "first-free". */
  naming?: "buckets" | "first-free";
  /** Rules to follow as the paper prints them, which may give a wrong result. */
  asPrinted?: ("c1" | "c2" | "c3" | "c4" | "c5" | "c6" | "no-red-on-rename")[];
}

export interface DeterminizeOptions extends StepperOptions {
  /** The default, "rabin", is the paper's automaton. "compact" is a small parity automaton. */
  output?: "rabin" | "parity" | "compact";
  complement?: boolean;
}

/** The trees after a letter, and how they came about. */
export interface Step {
  /** Null for `Stepper.current`, which has no phases either. */
  letter: string | null;
  /** The trees on one line, such as `1:0{0,1}Y (2:1{0}G, 3:1{1}R)`. */
  notation: string;
  /** The nodes of each tree, in preorder. */
  trees: TreeNode[][];
  phases: PhaseReport[];
}

export interface NodeLabel {
  /** Stays with the node through renamings. */
  id: number;
  /** A new node has no name until the last phase. */
  name: number | null;
  /** A Streett pair counted from 1, or 0. */
  index: number;
}

export interface TreeNode extends NodeLabel {
  /** The id of its parent. */
  parent: number | null;
  states: string[];
  colour: "red" | "yellow" | "green";
}

export interface PhaseReport {
  phase: "subset" | "expand" | "horizontal-merge" | "vertical-merge" | "grow" | "name";
  /** The trees when the phase ended. */
  notation: string;
  events: TreeEvent[];
}

export interface TreeEvent {
  kind: "moved" | "done" | "reset" | "merged" | "removed" | "green" | "grown" | "grafted" | "named";
  /** Counted from 1. */
  tree: number;
  node: NodeLabel | null;
  to: NodeLabel | null;
  states: string[];
}

/** An accepting run, by the names of its states. State i is the one before letter i. */
export interface Run {
  prefix: string[];
  cycle: string[];
  /** The Streett pairs, counted from 1, whose B the run visits infinitely often. */
  witnessSet: number[] | null;
  /** The tree that has those pairs, if there are several. */
  tree: number | null;
}

export interface Difference {
  /** In Spot's syntax. */
  word: string;
  acceptedBy: "left" | "right";
}
