// Compiled and run in a folder that has only the packed module.
import assert from "node:assert/strict";
import { Stepper, accepts, compare, determinize, parse } from "musts";
import type { MustsError, Step } from "musts";

const text = "start: q0\nq0 a b -> q0\nq0 b -> q1\nq1 b -> q1\nbuchi: q1";
const [automaton] = parse(text);
assert.equal(automaton.stateCount, 2);
assert.equal(parse(Buffer.from(`\ufeff${text}`, "utf16le"))[0].toPlain(), automaton.toPlain());

const stepper = new Stepper(automaton);
const first = stepper.clone();
const steps: Step[] = stepper.read("b");
assert.equal(steps[0].notation, "1:0{q0,q1}Y (2:1{q0}R, 3:0{q1}R (4:1{q1}R))");
assert.deepEqual(steps[0].trees[0][0], {
  id: 0, name: 1, index: 0, parent: null, states: ["q0", "q1"], colour: "yellow",
});
assert.deepEqual(steps[0].phases[1].events.map(({ kind, states }) => [kind, states]), [
  ["done", ["q1"]],
  ["reset", ["q0"]],
]);
assert.equal(first.current().notation, "1:0{q0}R (2:1{q0}R)");
assert.match(stepper.toSvg(), /^<svg .*q1/s);
assert.match(stepper.toTikz(), /tikzpicture/);
assert.match(automaton.toDot(), /^digraph/);

assert.deepEqual(accepts(automaton, "a (b)^w"), {
  prefix: ["q0", "q0"], cycle: ["q1"], witnessSet: [1], tree: null,
});
assert.equal(accepts(automaton, "(ab)^ω"), null);

for (const output of ["rabin", "parity", "compact"] as const) {
  assert.equal(compare(automaton, parse(determinize(automaton, { output }).toHoa())[0]), null);
}
const complement = determinize(automaton, { complement: true, indices: undefined });
const difference = compare(automaton, complement);
assert.equal(difference?.acceptedBy, "left");
assert.equal(accepts(complement, difference.word), null);

const asPrinted = determinize(automaton, { asPrinted: ["c2", "c6"], maxStates: 1000 });
for (const exported of [asPrinted.toHoa(), asPrinted.toDot(), new Stepper(automaton, { asPrinted: ["c2"] }).toSvg()]) {
  assert.match(exported, /As printed/);
}

const misplaced: Partial<MustsError> = { name: "MustsError", kind: "input", line: 2, column: 1 };
assert.throws(() => parse("start: q0\nq0 a q1"), misplaced);
assert.throws(() => stepper.read("a c"), { ...misplaced, line: 1, column: 3 });
assert.throws(() => determinize(automaton, { maxStates: 1 }), { kind: "limit", message: /maxStates/ });
// @ts-expect-error: the option is misspelt
assert.throws(() => determinize(automaton, { compliment: true }), TypeError);
// @ts-expect-error: there is no such output
assert.throws(() => determinize(automaton, { output: "muller" }), TypeError);
// @ts-expect-error: a word is a string
assert.throws(() => stepper.read(7), TypeError);
assert.equal(stepper.current().notation, steps[0].notation);
