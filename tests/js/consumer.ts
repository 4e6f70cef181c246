// Compiled and run in a folder that has only the packed module.
import assert from "node:assert/strict";
import { Stepper, accepts, compare, determinize, parse, translate } from "musts";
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
assert.equal(stepper.tryToTikz(), stepper.toTikz());
assert.match(automaton.toDot(), /^digraph/);

assert.deepEqual(accepts(automaton, "a (b)^w"), {
  prefix: ["q0", "q0"], cycle: ["q1"], witnessSet: [1], tree: null,
});
assert.equal(accepts(automaton, "(ab)^ω"), null);

for (const output of ["rabin", "parity", "compact", "compact-rabin"] as const) {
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

const fair = translate("GF r -> GF g");
assert.deepEqual([fair.name, fair.obligations], ["GF r -> GF g", ["FG !r | GF g"]]);
assert.equal(compare(fair, translate('i G F "r" G F "g"', { syntax: "lbt" })), null);
assert.equal(translate("FG b").toBuchi().stateCount, 2);
assert.match(fair.toStateBased().toHoaWithoutAliases(), /state-acc/);
assert.throws(() => translate("G(a"), { kind: "input", line: 1, column: 2 });
// The deepest formulas that are allowed must fit WebAssembly's stack.
assert.equal(translate(`${"X".repeat(200)}a`).stateCount, 202);
for (const level of ["G(a <-> ", "(a W X", "F(b xor ", "G(c | ", "(X b M "]) {
  try {
    translate(`${level.repeat(99)}z${")".repeat(99)}`, { maxStates: 200 });
  } catch (error) {
    assert.equal((error as MustsError).kind, "limit");
  }
}
assert.throws(() => translate(`${"X".repeat(5000)}a`), { kind: "limit", message: /nested/ });
assert.match(parse("start: q0\nq0 a -> q1\nbuchi: q1")[0].remarks[0], /no accepting run/);

const [ranked] = new Stepper(translate("F(a & G b)"), { construction: "piterman" }).read("a&b");
const branching = ranked.phases.find(({ phase }) => phase === "branch");
assert.deepEqual([ranked.notation, ranked.priority], ["1{q0,q1} (2{q1})", 5]);
assert.equal(branching?.events[0].kind, "branched");
assert.equal(compare(automaton, determinize(automaton, { construction: "safra" })), null);
assert.notEqual(compare(automaton, determinize(automaton, { construction: "subset" })), null);
assert.throws(() => determinize(automaton, { construction: "safra", output: "parity" }), { kind: "input" });
assert.throws(() => new Stepper(automaton, { construction: "safra", indices: "all" }), { kind: "input" });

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
