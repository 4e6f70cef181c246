//! Letters and labels as people write them: by the names of letters and propositions.

use super::boolean::{self, Grammar, Operands, Operator};
use super::encoding::clean;
use super::labels::Labels;
use super::scanner::{Comments, DASHES, Scanner, is_quote, listed, quoted, shown};
use crate::automaton::{Alphabet, Cube, Label, Letter};
use crate::error::Result;
use rustc_hash::FxHashMap;

pub(super) const ARROWS: [&str; 9] = ["->", "-->", "–>", "—>", "−>", "→", "⟶", "=>", "\u{f0e0}"];

fn is_name_character(character: char) -> bool {
    let is_syntax = "!&|~*()[]{},;:=^<>\\→⟶\u{f0e0}¬∧∨∅".contains(character) || is_quote(character);
    !(is_syntax || character.is_whitespace() || character.is_control())
}

/// The name that is next, bare or quoted. `#` can be part of one only where it starts no comment.
pub(super) fn name(scanner: &mut Scanner) -> Result<Option<String>> {
    if let Some(name) = scanner.string()? {
        return Ok(Some(name));
    }
    let rest = scanner.rest();
    let ends = |&(at, character): &(usize, char)| {
        !is_name_character(character)
            || (character == '#' && scanner.has_hash_comments())
            || (DASHES.contains(&character)
                && ARROWS.iter().any(|arrow| rest[at..].starts_with(arrow)))
    };
    let length = rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at);
    scanner.advance(length);
    // Word processors curl primes and lengthen minus signs.
    Ok((length > 0).then(|| rest[..length].replace(['’', '‘', '′'], "'").replace(DASHES, "-")))
}

/// `text` bare if it reads back so, and quoted otherwise.
pub(super) fn written_name(text: &str, comments: Comments) -> String {
    let reads_back =
        name(&mut Scanner::new(text, comments)).is_ok_and(|read| read.as_deref() == Some(text));
    if reads_back && !text.ends_with('-') { text.into() } else { quoted(text) }
}

/// Boolean expressions over an alphabet's names. A named letter stands for the set of it alone.
pub(super) struct NameGrammar<'a> {
    pub alphabet: &'a Alphabet,
    pub labels: &'a mut Labels,
    pub positions: FxHashMap<&'a str, usize>,
    everything: Label,
}

impl<'a> NameGrammar<'a> {
    pub fn new(alphabet: &'a Alphabet, labels: &'a mut Labels) -> Result<Self> {
        let positions = alphabet.names().iter().map(String::as_str).zip(0..).collect();
        Ok(NameGrammar { alphabet, labels, positions, everything: alphabet.everything()? })
    }

    pub fn unknown(&self, name: &str) -> String {
        let kind = if self.alphabet.is_named() { "letter" } else { "proposition" };
        format!(
            "there is no {kind} {}; the automaton has {}",
            shown(name),
            listed(self.alphabet.names())
        )
    }

    /// A formula, or a list of named letters, which runs up to the end, a `]` or an arrow.
    pub fn list(&mut self, scanner: &mut Scanner) -> Result<Label> {
        let mut earlier = Operands::default();
        loop {
            let label = boolean::parse(scanner, self)?;
            scanner.eat(",");
            if scanner.at_end()
                || scanner.rest().starts_with([']', '}'])
                || scanner.clone().eat_any(&ARROWS)
            {
                return earlier.finish(label, |parts| self.join(Operator::Or, parts));
            }
            // Between propositions a blank or a comma could mean "and" as well as "or".
            if !self.alphabet.is_named() {
                return Err(scanner.expected("`&` or `|` between propositions"));
            }
            earlier.push(label, |parts| self.join(Operator::Or, parts))?;
        }
    }
}

impl Grammar for NameGrammar<'_> {
    type Value = Label;
    const NOT: &'static [&'static str] = &["!", "~", "¬"];
    const AND: &'static [&'static str] = &["&&", "&", "∧"];
    const OR: &'static [&'static str] = &["||", "|", "∨"];

    fn atom(&mut self, scanner: &mut Scanner) -> Result<Label> {
        if scanner.eat("*") {
            return Ok(self.everything.clone());
        }
        let (start, is_bare, is_named) =
            (scanner.offset(), !scanner.at_string(), self.alphabet.is_named());
        let Some(name) = name(scanner)? else {
            return Err(scanner.expected(if is_named { "a letter" } else { "a proposition" }));
        };
        match (self.positions.get(name.as_str()), name.as_str()) {
            (Some(&at), _) if is_named => Ok(self.alphabet.label_of(&Letter::numbered(at))),
            (Some(&at), _) => Ok(Label::literal(at, true)),
            (None, "1" | "true" | "True" | "⊤") if is_bare && !is_named => Ok(Label::all()),
            (None, "0" | "false" | "False" | "⊥") if is_bare && !is_named => Ok(Label::none()),
            (None, _) => Err(scanner.error_at(start, self.unknown(&name))),
        }
    }

    fn negate(&mut self, label: Label) -> Result<Label> {
        self.labels.spend(&label)?;
        self.everything.and_not(&label)
    }

    fn join(&mut self, operator: Operator, parts: [Label; 2]) -> Result<Label> {
        self.labels.join(operator, parts)
    }
}

/// A list of named letters, a formula over propositions, or `*`.
pub fn read_label(text: &str, alphabet: &Alphabet) -> Result<Label> {
    let text = clean(text);
    let scanner = &mut Scanner::new(&text, Comments::None);
    let bracketed = scanner.eat("[");
    let label = NameGrammar::new(alphabet, &mut Labels::for_text(&text))?.list(scanner)?;
    if bracketed {
        scanner.expect("]")?;
    }
    if scanner.at_end() { Ok(label) } else { Err(scanner.expected("the end of the label")) }
}

/// A proposition's name, quoted wherever Spot would take it for an operator or a constant.
fn written_proposition(name: &str) -> String {
    const RESERVED: [&str; 9] = ["true", "false", "xor", "cycle", "u", "w", "m", "r", "v"];
    let is_reserved = name.starts_with(['F', 'G', 'X'])
        || (RESERVED.contains(&name.to_ascii_lowercase().as_str())
            && !matches!(name.as_bytes(), [b'a'..=b'z']));
    let is_identifier = name.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && name.chars().all(|character| character.is_alphanumeric() || character == '_');
    if is_identifier && !is_reserved { name.into() } else { quoted(name) }
}

pub(super) fn written_cube(cube: &Cube, names: &[String]) -> String {
    let literal = |&(at, holds): &(usize, bool)| {
        format!("{}{}", if holds { "" } else { "!" }, written_proposition(&names[at]))
    };
    cube.iter().map(literal).collect::<Vec<_>>().join(" & ")
}

/// One letter as it stands in a word: its name, or the value of every proposition.
pub fn write_letter(letter: &Letter, alphabet: &Alphabet) -> String {
    match alphabet {
        Alphabet::Named(names) => {
            written_name(names.get(letter.number()).map_or("", String::as_str), Comments::None)
        }
        Alphabet::Propositions(names) if names.is_empty() => "1".into(),
        Alphabet::Propositions(names) => {
            written_cube(&(0..names.len()).map(|at| (at, letter.holds(at))).collect(), names)
        }
    }
}

/// A label for people to read. A long one is cut short, and then ends in `…`.
pub fn write_label(label: &Label, alphabet: &Alphabet) -> String {
    const MOST_CHARACTERS: usize = 120;
    let text = write_whole_label(label, alphabet);
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text,
    }
}

/// A label for a figure. Only one with hundreds of cubes is cut short.
pub fn write_whole_label(label: &Label, alphabet: &Alphabet) -> String {
    const MOST_CUBES: usize = 256;
    match alphabet {
        Alphabet::Named(_) => {
            let letter = |at| write_letter(&Letter::numbered(at), alphabet);
            alphabet.named_in(label).map(letter).collect::<Vec<_>>().join(", ")
        }
        Alphabet::Propositions(names) if label.is_all() || label.is_empty() => {
            let (word, symbol) = if label.is_all() { ("true", "*") } else { ("false", "!*") };
            if names.iter().any(|name| name == word) { symbol } else { word }.into()
        }
        Alphabet::Propositions(names) => match label.cubes(MOST_CUBES) {
            Some(cubes) => {
                cubes.iter().map(|cube| written_cube(cube, names)).collect::<Vec<_>>().join(" | ")
            }
            None => format!("{} | …", write_letter(&alphabet.representative(label), alphabet)),
        },
    }
}
