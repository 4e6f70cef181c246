//! Sorting by a number. Each use of the standard sort adds kilobytes to the page, and these share one.

/// A stable sort.
pub fn sort_by_number<T>(items: &mut [T], number: impl Fn(&T) -> u64) {
    let sources = sorted_positions(items.iter().map(number).zip(0..).collect());
    permute(sources, &mut |one, other| items.swap(one, other));
}

#[inline(never)]
fn sorted_positions(mut keyed: Vec<(u64, usize)>) -> Vec<usize> {
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, position)| position).collect()
}

/// Brings the item at `sources[i]` to `i`, one cycle of the permutation at a time.
#[inline(never)]
fn permute(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start || source == place {
                break;
            }
            swap(place, source);
            place = source;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_sort() {
        let mut rng = fastrand::Rng::with_seed(7);
        for length in 0..60 {
            let mut ours: Vec<(u64, usize)> = (0..length).map(|at| (rng.u64(..9), at)).collect();
            let mut standard = ours.clone();
            sort_by_number(&mut ours, |item| item.0);
            standard.sort_by_key(|item| item.0);
            assert_eq!(ours, standard);
        }
    }
}
