//! What one change to a text took out and put in, and so what kind of change it was.

/// Taking out less than this is never more than a correction.
const SHORTEST_REPLACED: usize = 12;

pub struct Splice<'a> {
    old: &'a str,
    removed: &'a str,
    inserted: &'a str,
}

fn bytes_in_common(one: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
    one.zip(other).take_while(|(one, other)| one == other).map(|(one, _)| one.len_utf8()).sum()
}

impl<'a> Splice<'a> {
    pub fn between(old: &'a str, new: &'a str) -> Self {
        let start = bytes_in_common(old.chars(), new.chars());
        let [removed, inserted] = [&old[start..], &new[start..]];
        let end = bytes_in_common(removed.chars().rev(), inserted.chars().rev());
        let [removed, inserted] = [removed, inserted].map(|rest| &rest[..rest.len() - end]);
        Splice { old, removed, inserted }
    }

    /// One character was typed or deleted.
    pub fn is_a_keystroke(&self) -> bool {
        self.removed.chars().chain(self.inserted.chars()).count() <= 1
    }

    /// A line was ended, or something pasted.
    pub fn is_complete(&self) -> bool {
        self.inserted == "\n" || self.inserted.chars().count() > 1
    }

    /// Most of the text went at once, or other lines took the place of several. Then the new text
    /// is another automaton, and no revision of the old.
    pub fn is_a_replacement(&self) -> bool {
        let most_is_gone = 2 * self.removed.len() > self.old.len();
        let lines_gave_way = self.removed.trim().contains('\n') && self.inserted.contains('\n');
        self.removed.len() >= SHORTEST_REPLACED && most_is_gone || lines_gave_way
    }
}
