// Inputs for the page that are large in one way each, with a finite word and a lasso.

/** @typedef {{ title: string, text: string, word: string, lasso: string }} Input */

/** @template T @param {number} count @param {(at: number) => T} make @returns {T[]} */
const list = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** The same numbers in every run. @returns {(below: number) => number} */
function generator() {
  let state = 1;
  return (below) => ((state = (state * 48271) % 2147483647) >> 4) % below;
}

/** @param {number} length @returns {{ word: string, lasso: string }} */
function words(length) {
  const random = generator();
  const letters = list(length, () => "ab"[random(2)]).join(" ");
  return { word: letters, lasso: `${letters.slice(0, -6)} (a b b)^w` };
}

/** @param {number} states @param {number} targets @param {number} pairs With none, it is a Büchi automaton. @returns {string} */
function randomAutomaton(states, targets, pairs) {
  const random = generator();
  /** @param {number} count @returns {string} */
  const some = (count) => list(count, () => `q${random(states)}`).join(" ");
  const edges = list(states, (from) => ["a", "b"].map((letter) => `q${from} ${letter} -> ${some(targets)}`)).flat();
  const share = Math.ceil(states / 7);
  const acceptance = pairs === 0 ? [`buchi: ${some(share)}`] : list(pairs, () => `pair: G = ${some(share)}; B = ${some(share)}`);
  return ["start: q0", ...edges, ...acceptance].join("\n");
}

/** Each state leads to the next. @param {number} states @param {number} runs @returns {string} */
function ring(states, runs) {
  const starts = list(runs, (run) => `q${Math.floor((run * states) / runs)}`);
  const edges = list(states, (from) => `q${from} a b -> q${(from + 1) % states}`);
  return [`start: ${starts.join(" ")}`, ...edges, `buchi: ${list(Math.ceil(states / 7), (at) => `q${7 * at}`).join(" ")}`].join("\n");
}

/** @param {string} title @param {string} text @returns {Input} */
const formula = (title, text) => ({ title, text, word: list(2000, (at) => `a${at % 3}`).join("; "), lasso: "a0; cycle{a0; a1; a2}" });

/** @param {number} count @returns {Input} */
const recurrence = (count) => formula(`GF a, ${count} times`, list(count, (at) => `GF a${at}`).join(" & "));

/** @param {number} count @returns {Input} */
const fairness = (count) => formula(`GF a -> GF b, ${count} times`, list(count, (at) => `(GF a${at} -> GF b${at})`).join(" & "));

/** @param {number} count @returns {Input} */
function namedLetters(count) {
  const edges = list(count, (at) => `q${at % 3} l${at} -> q${(at + 1) % 3}`);
  return { title: `${count} named letters`, text: ["start: q0", ...edges, "buchi: q0"].join("\n"), word: "l0 l1 l2", lasso: "(l0 l1 l2)^w" };
}

/** @type {Input[]} */
export const INPUTS = [
  ...[8, 12].map(recurrence),
  ...[4, 8].map(fairness),
  { title: "4 states, 100,000 letters", text: randomAutomaton(4, 2, 2), ...words(100_000) },
  { title: "150 states, 16 pairs, 1,000 letters", text: randomAutomaton(150, 2, 16), ...words(1000) },
  { title: "30 states, 128 pairs, 1,000 letters", text: randomAutomaton(30, 2, 128), ...words(1000) },
  { title: "300 states, 250 targets, 1,000 letters", text: randomAutomaton(300, 250, 2), ...words(1000) },
  { title: "2,000 states, 8 pairs, 1,000 letters", text: randomAutomaton(2000, 2, 8), ...words(1000) },
  { title: "300 states, 64 pairs, 300 letters", text: randomAutomaton(300, 3, 64), ...words(300) },
  { title: "5,000 states, 3 pairs, 300 letters", text: randomAutomaton(5000, 3, 3), ...words(300) },
  { title: "A ring of 5,000 states, 50,000 letters", text: ring(5000, 20), ...words(50_000) },
  { title: "A ring of 200,000 states", text: ring(200_000, 2), ...words(1000) },
  namedLetters(4000),
];
