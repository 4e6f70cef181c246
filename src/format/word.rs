//! Words: Spot's `p; cycle{!p; p}`, and the textbook's `a b (a b)^w` or `ab(ab)^ω`.

use super::boolean::{self, Grammar};
use super::encoding::clean;
use super::labels::Labels;
use super::letters::{NameGrammar, name, write_letter};
use super::respellings::Respellings;
use super::scanner::{Comments, Scanner, shown};
use crate::automaton::{Alphabet, Letter, Word};
use crate::error::Result;

const OMEGAS: [&str; 9] =
    ["^omega", "^\\omega", "^{\\omega}", "^{ω}", "^{w}", "^ω", "^w", "ω", "ʷ"];

/// A finite word, which may be empty, or a lasso. Propositions that a letter leaves open are false.
pub fn read_word(text: &str, alphabet: &Alphabet) -> Result<Word> {
    let text = clean(text);
    let labels = &mut Labels::for_text(&text);
    let scanner = Scanner::new(&text, Comments::None);
    let cycle_bracket = cycle_bracket(scanner.clone())?;
    // With several propositions, `p !q` could be one letter or two.
    let needs_semicolons = !alphabet.is_named() && alphabet.names().len() > 1;
    let respellings = Respellings::in_word(scanner.clone(), alphabet)?;
    let grammar = NameGrammar::new(respellings.alphabet(), labels)?;
    let word = WordReader { scanner, grammar, cycle_bracket, needs_semicolons }.word()?;
    Ok(respellings.merged(word))
}

/// The word in Spot's syntax.
pub fn write_word(word: &Word, alphabet: &Alphabet) -> String {
    let written = |letters: &[Letter]| -> Vec<String> {
        letters.iter().map(|letter| write_letter(letter, alphabet)).collect()
    };
    let mut parts = written(&word.prefix);
    if word.is_lasso() {
        parts.push(format!("cycle{{{}}}", written(&word.cycle).join("; ")));
    }
    parts.join("; ")
}

/// The offset of the `(` whose `)` has an ω. Other brackets belong to a letter's formula.
fn cycle_bracket(mut scanner: Scanner) -> Result<Option<usize>> {
    let mut open = Vec::new();
    while let Some(next) = scanner.peek() {
        let start = scanner.offset();
        if scanner.string()?.is_none() {
            scanner.advance(next.len_utf8());
        }
        match next {
            '(' => open.push(start),
            ')' if scanner.eat_any(&OMEGAS) => return Ok(open.pop()),
            ')' => drop(open.pop()),
            _ => {}
        }
    }
    Ok(None)
}

struct WordReader<'a> {
    scanner: Scanner<'a>,
    grammar: NameGrammar<'a>,
    cycle_bracket: Option<usize>,
    needs_semicolons: bool,
}

impl WordReader<'_> {
    fn word(mut self) -> Result<Word> {
        if self.scanner.rest().trim_end() == "ε" && !self.grammar.positions.contains_key("ε") {
            return Ok(Word::default());
        }
        let mut word = Word { prefix: self.letters()?, cycle: Vec::new() };
        let start = self.scanner.offset();
        if let Some(closing) = self.open_cycle() {
            word.cycle = self.letters()?;
            self.scanner.expect(closing)?;
            self.scanner.eat_any(&OMEGAS);
            if word.cycle.is_empty() {
                return Err(self.scanner.error_at(start, "the cycle needs at least one letter"));
            }
        } else if !word.prefix.is_empty() && self.scanner.eat_any(&OMEGAS) {
            word.cycle.extend(word.prefix.pop());
        }
        self.scanner.eat(";");
        match (self.scanner.at_end(), word.is_lasso()) {
            (true, _) => Ok(word),
            (false, true) => Err(self.scanner.expected("the end of the word after its cycle")),
            (false, false) => Err(self.scanner.expected("a letter, `cycle{…}` or `(…)^w`")),
        }
    }

    /// Takes the start of the cycle, and returns what will close it.
    fn open_cycle(&mut self) -> Option<&'static str> {
        let mut ahead = self.scanner.clone();
        let closing = if Some(ahead.offset()) == self.cycle_bracket && ahead.eat("(") {
            ")"
        } else if ahead.eat("cycle") && ahead.eat("{") {
            "}"
        } else {
            return None;
        };
        self.scanner = ahead;
        Some(closing)
    }

    fn at_end_of_letters(&mut self) -> bool {
        let here = self.scanner.clone();
        let ends = here.at_end()
            || here.rest().starts_with([')', '}', '^'])
            || self.open_cycle().is_some();
        self.scanner = here;
        ends
    }

    fn letters(&mut self) -> Result<Vec<Letter>> {
        let needs_semicolons = self.needs_semicolons;
        let mut letters = Vec::new();
        while !self.at_end_of_letters() {
            if !self.take_run_of_names(&mut letters)? {
                letters.push(self.formula()?);
            }
            let separated = self.scanner.eat(";") || (!needs_semicolons && self.scanner.eat(","));
            if needs_semicolons && !separated && !self.at_end_of_letters() {
                return Err(self
                    .scanner
                    .expected("`;` between letters, or `&` between propositions"));
            }
        }
        Ok(letters)
    }

    fn formula(&mut self) -> Result<Letter> {
        let (start, alphabet) = (self.scanner.offset(), self.grammar.alphabet);
        let label = boolean::parse(&mut self.scanner, &mut self.grammar)?;
        if label.is_empty() {
            return Err(self.scanner.error_at(start, "no letter satisfies this"));
        }
        if alphabet.is_named() && alphabet.named_in(&label).nth(1).is_some() {
            return Err(self.scanner.error_at(start, "this stands for several letters; name one"));
        }
        Ok(alphabet.representative(&label))
    }

    /// Takes one named letter, or several with no blank between them, unless a formula is next.
    fn take_run_of_names(&mut self, letters: &mut Vec<Letter>) -> Result<bool> {
        let (start, mut ahead) = (self.scanner.offset(), self.scanner.clone());
        if !self.grammar.alphabet.is_named() || ahead.at_string() {
            return Ok(false);
        }
        if ahead.peek() == Some('(') {
            let is_plain_group = !ahead.peek_while(|next| next != ')').contains(['&', '|', '!']);
            if is_plain_group {
                return Err(ahead.error("a cycle in brackets ends with `)^w`"));
            }
        }
        let Some(run) = name(&mut ahead)? else { return Ok(false) };
        if ahead.clone().eat_any(NameGrammar::AND) || ahead.clone().eat_any(NameGrammar::OR) {
            return Ok(false);
        }
        letters.extend(self.split(&run).map_err(|message| ahead.error_at(start, message))?);
        self.scanner = ahead;
        Ok(true)
    }

    /// The only way to cut `run` into names of letters.
    fn split(&self, run: &str) -> Result<Vec<Letter>, String> {
        if let Some(&at) = self.grammar.positions.get(run) {
            return Ok(vec![Letter::numbered(at)]);
        }
        let names = self.grammar.alphabet.names();
        // For each offset: in how many ways the rest can be cut, and the first letter of one.
        let mut ways = vec![(0u8, 0); run.len() + 1];
        ways[run.len()].0 = 1;
        for (offset, _) in run.char_indices().rev() {
            for (at, name) in names.iter().enumerate() {
                if !name.is_empty()
                    && run[offset..].starts_with(name)
                    && ways[offset + name.len()].0 > 0
                {
                    ways[offset] = (ways[offset].0.saturating_add(ways[offset + name.len()].0), at);
                }
            }
        }
        match ways[0].0 {
            0 => Err(self.grammar.unknown(run)),
            1 => {
                let next = |&offset: &usize| {
                    Some(offset + names[ways[offset].1].len()).filter(|&next| next < run.len())
                };
                Ok(std::iter::successors(Some(0), next)
                    .map(|offset| Letter::numbered(ways[offset].1))
                    .collect())
            }
            _ => Err(format!(
                "{} can be cut into letters in several ways; put blanks between them",
                shown(run)
            )),
        }
    }
}
