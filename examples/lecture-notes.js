// Makes each <figure class="musts"> step. A button with data-letter reads it; any other goes back.
import { Stepper, parse } from "musts";

/** @param {Element} figure */
function animate(figure) {
  const part = (/** @type {string} */ selector) => /** @type {Element} */ (figure.querySelector(selector));
  const [automaton] = parse(part("script").textContent ?? "");
  const history = [{ stepper: new Stepper(automaton), word: "" }];
  const latest = () => history[history.length - 1];

  function show() {
    const { stepper, word } = latest();
    part(".tree").innerHTML = stepper.toSvg();
    part(".tree").setAttribute("data-tree", stepper.current().notation);
    part("figcaption").textContent = word ? `The tree after${word}` : "The first tree";
  }

  /** @param {string | undefined} letter */
  function press(letter) {
    if (letter) {
      const stepper = latest().stepper.clone();
      stepper.read(letter);
      history.push({ stepper, word: `${latest().word} ${letter}` });
    } else if (history.length > 1) {
      history.pop();
    }
    show();
  }

  part(".graph").innerHTML = automaton.toSvg();
  for (const button of figure.querySelectorAll("button")) {
    button.addEventListener("click", () => press(button.dataset.letter));
  }
  show();
}

document.querySelectorAll("figure.musts").forEach(animate);
