//! Which breakpoints a construction has.

use crate::construction::{EventKind, Name};
use crate::explorer::stepping::Instance;
use crate::verify::Breakpoint;

/// Those that can happen in it, each with its line in the menu. The one that is about a name has
/// the name of `chosen`, if that has one.
pub fn offered(instance: &Instance, chosen: Breakpoint) -> Vec<(Breakpoint, &'static str)> {
    let (construction, terms) = (instance.construction(), instance.terms());
    let has = |kind| terms.phases.iter().any(|phase| phase.events.contains(&kind));
    let about_a_name = match chosen {
        Breakpoint::Red { tree, name } => {
            Breakpoint::Red { tree: tree.min(instance.form().conditions.len() - 1), name }
        }
        _ => Breakpoint::Red { tree: 0, name: Name(2) },
    };
    let green = if terms.name.is_some() { "a node turns green" } else { "the set turns green" };
    let renaming = match terms.name {
        Some("rank") => "a rank goes to another node",
        _ if terms.has_spines => "a name turns red",
        _ => "a name goes to a new node",
    };
    let has_invariants = !construction.invariants(&construction.first()).is_empty();
    let all = [
        (Breakpoint::Green, green, true),
        (Breakpoint::Graft, "a graft happens", has(EventKind::Grafted)),
        (Breakpoint::Reset, "a reset happens", has(EventKind::Reset)),
        (about_a_name, renaming, terms.name.is_some()),
        (Breakpoint::BrokenInvariant, "an invariant breaks", has_invariants),
    ];
    let possible = all.into_iter().filter(|&(.., can_happen)| can_happen);
    possible.map(|(breakpoint, title, _)| (breakpoint, title)).collect()
}

/// `chosen`, as far as the construction has it, and otherwise the first.
pub fn in_force(instance: &Instance, chosen: Breakpoint) -> Breakpoint {
    let kind = std::mem::discriminant(&chosen);
    let mut offered = offered(instance, chosen).into_iter().map(|(breakpoint, _)| breakpoint);
    offered.find(|other| std::mem::discriminant(other) == kind).unwrap_or(Breakpoint::Green)
}
