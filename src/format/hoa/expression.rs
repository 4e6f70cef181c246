//! HOA's two kinds of expression: labels and acceptance formulas.

use crate::automaton::{Alphabet, Formula, Label, MarkSet};
use crate::error::{Error, Result};
use crate::format::boolean::{Grammar, Operator};
use crate::format::labels::Labels;
use crate::format::scanner::{Scanner, shown};
use crate::limits::MAX_NESTING;
use rustc_hash::FxHashMap;

pub fn is_identifier_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, '_' | '-' | '.')
}

fn constant(scanner: &mut Scanner) -> Option<bool> {
    let word = scanner.peek_while(|character| character.is_ascii_alphanumeric());
    matches!(word, "t" | "f").then(|| {
        scanner.advance(1);
        word == "t"
    })
}

pub struct LabelGrammar<'a> {
    pub labels: &'a mut Labels,
    pub aliases: FxHashMap<String, Label>,
    /// Unknown while the header is read, since aliases may come before `AP:`.
    propositions: Option<usize>,
    /// The highest proposition used until then, and its offset.
    highest: Option<(usize, usize)>,
}

impl<'a> LabelGrammar<'a> {
    pub fn new(labels: &'a mut Labels) -> Self {
        LabelGrammar { labels, aliases: FxHashMap::default(), propositions: None, highest: None }
    }

    pub fn set_propositions(&mut self, count: usize, scanner: &Scanner) -> Result<()> {
        self.propositions = Some(count);
        self.highest.map_or(Ok(()), |(number, offset)| self.check(number, offset, scanner))
    }

    fn check(&mut self, number: usize, offset: usize, scanner: &Scanner) -> Result<()> {
        match self.propositions {
            Some(count) if number >= count => Err(scanner.error_at(
                offset,
                format!(
                    "there is no proposition {number}: `AP:` declares {count}, numbered from 0"
                ),
            )),
            Some(_) => Ok(()),
            None => {
                self.highest = self.highest.max(Some((number, offset)));
                Alphabet::check_size(number.saturating_add(1))
            }
        }
    }
}

impl Grammar for LabelGrammar<'_> {
    type Value = Label;

    fn atom(&mut self, scanner: &mut Scanner) -> Result<Label> {
        let start = scanner.offset();
        if let Some(value) = constant(scanner) {
            return Ok(if value { Label::all() } else { Label::none() });
        }
        if scanner.peek() == Some('@') {
            let name = alias_name(scanner)?;
            let label = self.aliases.get(name).ok_or_else(|| {
                scanner.error_at(start, format!("the alias {} is not defined above", shown(name)))
            })?;
            self.labels.spend(label)?;
            return Ok(label.clone());
        }
        let number = scanner.number("a proposition's number, an alias, `t` or `f`")?;
        self.check(number, start, scanner)?;
        Ok(Label::literal(number, true))
    }

    fn negate(&mut self, label: Label) -> Result<Label> {
        self.labels.negate(&label)
    }

    fn join(&mut self, operator: Operator, parts: [Label; 2]) -> Result<Label> {
        self.labels.join(operator, parts)
    }
}

/// An alias's name, with its `@`.
pub fn alias_name<'a>(scanner: &mut Scanner<'a>) -> Result<&'a str> {
    let rest = scanner.rest();
    let after = rest.strip_prefix('@').map(|name| name.trim_start_matches(is_identifier_character));
    let length = after.map_or(0, |after| rest.len() - after.len());
    if length < 2 {
        return Err(scanner.expected("an alias such as `@a`"));
    }
    scanner.advance(length);
    Ok(&rest[..length])
}

/// The number of one of the `count` acceptance sets.
pub fn set_number(scanner: &mut Scanner, count: u32) -> Result<u32> {
    let start = scanner.offset();
    let number = scanner.number("an acceptance set's number")?;
    u32::try_from(number).ok().filter(|&number| number < count).ok_or_else(|| {
        let message = format!(
            "there is no acceptance set {number}: `Acceptance:` declares {count}, numbered from 0"
        );
        scanner.error_at(start, message)
    })
}

pub struct AcceptanceGrammar {
    sets: u32,
    /// Flattening copies operands again at each bracket, which a hostile formula can make quadratic.
    copies_left: usize,
}

impl AcceptanceGrammar {
    pub fn new(sets: u32) -> Self {
        AcceptanceGrammar { sets, copies_left: 20_000_000 }
    }
}

impl Grammar for AcceptanceGrammar {
    /// A formula and its depth.
    type Value = (Formula, usize);
    const NOT: &'static [&'static str] = &[];

    fn atom(&mut self, scanner: &mut Scanner) -> Result<Self::Value> {
        if let Some(value) = constant(scanner) {
            return Ok((Formula::Constant(value), 0));
        }
        let atom = if scanner.eat("Inf") {
            Formula::Inf
        } else if scanner.eat("Fin") {
            Formula::Fin
        } else {
            return Err(scanner.expected("`Inf(…)`, `Fin(…)`, `t` or `f`"));
        };
        scanner.expect("(")?;
        let negated = scanner.eat("!");
        let number = set_number(scanner, self.sets)?;
        scanner.expect(")")?;
        Ok((atom(MarkSet { number, negated }), 0))
    }

    fn negate(&mut self, (formula, depth): Self::Value) -> Result<Self::Value> {
        Ok((formula.dual(), depth))
    }

    fn join(&mut self, operator: Operator, parts: [Self::Value; 2]) -> Result<Self::Value> {
        let depth_in_result = |(formula, depth): &Self::Value| match (operator, formula) {
            (Operator::And, Formula::And(_)) | (Operator::Or, Formula::Or(_)) => *depth,
            (_, Formula::Constant(_)) => 0,
            _ => depth + 1,
        };
        let depth = depth_in_result(&parts[0]).max(depth_in_result(&parts[1]));
        if depth > MAX_NESTING {
            let message = format!("the acceptance formula is nested more than {MAX_NESTING} deep");
            return Err(Error::limit(message));
        }
        let formulas = parts.map(|(formula, _)| formula);
        let joined = match operator {
            Operator::And => Formula::all(formulas),
            Operator::Or => Formula::any(formulas),
        };
        if let Formula::And(operands) | Formula::Or(operands) = &joined {
            let left = self.copies_left.checked_sub(operands.len());
            self.copies_left =
                left.ok_or_else(|| Error::limit("the acceptance formula is too long"))?;
        }
        Ok((joined, depth))
    }
}
