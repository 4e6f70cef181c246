//! Letters: named symbols, or valuations of atomic propositions.

use super::label::FALSE;
use super::{Label, Letter, Partition, Set};
use crate::error::{Error, Result};
use crate::limits::{MAX_LETTER_CLASSES, MAX_PROPOSITIONS};
use crate::order;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Alphabet {
    /// A letter is a valuation of these.
    Propositions(Vec<String>),
    /// A letter is one of these.
    Named(Vec<String>),
}

impl Alphabet {
    /// The names of the propositions or of the letters.
    pub fn names(&self) -> &[String] {
        let (Alphabet::Propositions(names) | Alphabet::Named(names)) = self;
        names
    }

    pub fn is_named(&self) -> bool {
        matches!(self, Alphabet::Named(_))
    }

    /// Refuses an alphabet of `count` names that labels could not express.
    pub fn check_size(count: usize) -> Result<()> {
        if count > MAX_PROPOSITIONS {
            let message =
                format!("there are more than {MAX_PROPOSITIONS} propositions or named letters");
            return Err(Error::limit(message));
        }
        Ok(())
    }

    /// The propositions that labels depend on.
    fn width(&self) -> usize {
        match self {
            Alphabet::Propositions(names) => names.len(),
            Alphabet::Named(names) => bits_for(names.len()),
        }
    }

    /// The label that holds `letter` alone.
    pub fn label_of(&self, letter: &Letter) -> Label {
        Label::cube(&(0..self.width()).map(|bit| (bit, letter.holds(bit))).collect::<Vec<_>>())
    }

    /// The label that holds every letter.
    pub fn everything(&self) -> Result<Label> {
        if !self.is_named() || self.names().len().is_power_of_two() {
            return Ok(Label::all());
        }
        // A number is below the count if it has a 0 at the highest bit in which the two differ.
        let count = Letter::numbered(self.names().len());
        let mut below = Label::none();
        for differing in count.true_propositions().iter() {
            let mut cube = vec![(differing, false)];
            cube.extend((differing + 1..self.width()).map(|bit| (bit, count.holds(bit))));
            below = below.or(&Label::cube(&cube))?;
        }
        Ok(below)
    }

    /// Every letter, unless there are more than `most`.
    pub fn letters(&self, most: usize) -> Option<Vec<Letter>> {
        let count = match self {
            Alphabet::Propositions(names) => {
                1usize.checked_shl(u32::try_from(names.len()).ok()?)?
            }
            Alphabet::Named(names) => names.len(),
        };
        (count <= most).then(|| (0..count).map(Letter::numbered).collect())
    }

    /// The positions of the named letters in `label`, in increasing order. It takes time for those
    /// alone.
    pub fn named_in(&self, label: &Label) -> impl Iterator<Item = usize> + use<> {
        let count = self.names().len();
        let mut found = Vec::new();
        // The lowest bits of a number, how many they are, and the node that they lead to.
        let mut pending = vec![(0, 0, label.root())];
        while let Some((number, bit, node)) = pending.pop() {
            if node == FALSE || number >= count {
                continue;
            }
            if bit == bits_for(count) {
                if label.contains(&Letter::numbered(number)) {
                    found.push(number);
                }
                continue;
            }
            let [low, high] = match label.branch(node) {
                Some((proposition, sides)) if proposition == bit => sides,
                _ => [node; 2],
            };
            pending.push((number, bit + 1, low));
            pending.push((number | 1 << bit, bit + 1, high));
        }
        order::sort(&mut found);
        found.into_iter()
    }

    /// The first of [`Alphabet::named_in`], in time for the diagram and not for its letters.
    fn first_named_in(&self, label: &Label) -> Option<usize> {
        let least = label.fold([None, Some(0)], |bit, &low: &Option<usize>, &high| {
            let high = high.filter(|_| bit < self.width()).map(|rest| rest | 1 << bit);
            Ok(low.into_iter().chain(high).min())
        });
        least.ok()?.filter(|&number| number < self.names().len())
    }

    /// A letter of `label`, which must not be empty and must lie within [`Alphabet::everything`].
    pub fn representative(&self, label: &Label) -> Letter {
        let letter = match self {
            Alphabet::Propositions(_) => label.first_letter(),
            Alphabet::Named(_) => self.first_named_in(label).map(Letter::numbered),
        };
        letter.unwrap_or_default()
    }

    /// The coarsest partition of the letters in which each of `labels` is a union of classes.
    pub fn classes<'a>(&self, labels: impl IntoIterator<Item = &'a Label>) -> Result<Vec<Label>> {
        self.classes_up_to(labels, MAX_LETTER_CLASSES)
    }

    /// As [`Alphabet::classes`], for a caller that has no use for more than `most`.
    pub fn classes_up_to<'a>(
        &self,
        labels: impl IntoIterator<Item = &'a Label>,
        most: usize,
    ) -> Result<Vec<Label>> {
        let labels = Vec::from_iter(labels);
        if let Some(classes) = self.classes_of_many(&labels, most)? {
            return Ok(classes.into_iter().map(|(class, _)| class).collect());
        }
        let mut classes = vec![self.everything()?];
        classes.retain(|class| !class.is_empty());
        for label in labels {
            for at in 0..classes.len() {
                let inside = classes[at].and(label)?;
                if !inside.is_empty() && inside != classes[at] {
                    classes[at] = classes[at].and_not(label)?;
                    classes.push(inside);
                }
                if classes.len() > most {
                    return Err(too_many_classes(most));
                }
            }
        }
        order::sort_by_cached_key(&mut classes, |class| self.representative(class));
        Ok(classes)
    }

    /// As [`Alphabet::classes_up_to`], each class with the positions of the labels that hold it.
    /// `None` if it is better to refine the classes by one label at a time.
    pub fn classes_of_many(
        &self,
        labels: &[&Label],
        most: usize,
    ) -> Result<Option<Vec<HeldClass>>> {
        if labels.len() <= Partition::FEW_LABELS {
            return Ok(None);
        }
        // The last label tells the letters from the numbers that are no letter.
        let everything = self.everything()?;
        let Some(partition) = Partition::in_place_of_pairs(&[labels, &[&everything]].concat())
        else {
            return Ok(None);
        };
        let has_letters = |holders: &[usize]| holders.last() == Some(&labels.len());
        if partition.holders.iter().filter(|holders| has_letters(holders)).count() > most {
            return Err(too_many_classes(most));
        }
        let mut classes = Vec::new();
        for (class, mut holders) in partition.labels()?.into_iter().zip(partition.holders) {
            if has_letters(&holders) {
                holders.pop();
                classes.push((class, holders));
            }
        }
        order::sort_by_cached_key(&mut classes, |(class, _)| self.representative(class));
        Ok(Some(classes))
    }
}

/// A class of letters, with the positions of the labels that hold it.
type HeldClass = (Label, Vec<usize>);

/// The bits that the numbers below `count` need.
fn bits_for(count: usize) -> usize {
    count.next_power_of_two().trailing_zeros() as usize
}

fn too_many_classes(most: usize) -> Error {
    Error::limit(format!(
        "the edges out of one set of states tell more than {most} classes of letters apart"
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::arbitrary;

    fn named(count: usize) -> Alphabet {
        Alphabet::Named((0..count).map(|at| format!("a{at}")).collect())
    }

    #[test]
    fn named_letters_are_the_numbers_below_their_count() -> Result<()> {
        let rng = &mut fastrand::Rng::with_seed(3);
        for count in 0..70 {
            let alphabet = named(count);
            let each =
                Vec::from_iter((0..count).map(|at| alphabet.label_of(&Letter::numbered(at))));
            assert_eq!(alphabet.everything()?, Label::union(&each)?);
            let label = arbitrary::label(rng, 7);
            let members = (0..count).filter(|&at| label.contains(&Letter::numbered(at)));
            assert_eq!(Vec::from_iter(alphabet.named_in(&label)), Vec::from_iter(members));
            assert_eq!(alphabet.first_named_in(&label), alphabet.named_in(&label).next());
        }
        Ok(())
    }

    #[test]
    fn letters_share_a_class_when_the_same_labels_hold_them() -> Result<()> {
        let rng = &mut fastrand::Rng::with_seed(4);
        let alphabet = named(50);
        for _ in 0..20 {
            let labels = Vec::from_iter((0..30).map(|_| arbitrary::label(rng, 6)));
            let mut expected = indexmap::IndexMap::<Vec<usize>, Label>::new();
            for letter in (0..50).map(Letter::numbered) {
                let holders = (0..labels.len()).filter(|&at| labels[at].contains(&letter));
                let class = expected.entry(holders.collect()).or_insert_with(Label::none);
                *class = class.or(&alphabet.label_of(&letter))?;
            }
            let expected = Vec::from_iter(expected.into_iter().map(|(by, class)| (class, by)));
            let labels = Vec::from_iter(&labels);
            assert!(alphabet.classes_of_many(&labels, expected.len() - 1).is_err());
            assert_eq!(alphabet.classes_of_many(&labels, expected.len())?, Some(expected));
        }
        Ok(())
    }
}
