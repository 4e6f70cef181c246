//! The list of constructions, and the choice of one.

use super::musts::{Indices, Naming, Options, Switch};
use super::terms::Entry;
use super::{Definition, breakpoint, musts, safra, subset};
use crate::analysis::to_buchi;
use crate::automaton::{Automaton, Formula, StreettForm};
use crate::error::{Error, Result};
use crate::limits::Limits;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Work that is written once for any construction, and compiled for each.
pub trait Task {
    type Output;

    fn run(self, definition: impl Definition, form: Rc<StreettForm>) -> Self::Output;
}

/// Each line has a [`Kind`], its [`Entry`], and the function that makes its [`Definition`].
macro_rules! constructions {
    ($($(#[$attribute:meta])* $kind:ident: $entry:path, $define:path;)*) => {
        /// A construction of a deterministic automaton.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum Kind {
            $($(#[$attribute])* $kind,)*
        }

        impl Kind {
            pub(crate) const ALL: &[Kind] = &[$(Kind::$kind),*];

            fn entry(self) -> &'static Entry {
                match self {
                    $(Kind::$kind => &$entry,)*
                }
            }

            fn run<T: Task>(self, form: Rc<StreettForm>, options: Options, task: T) -> T::Output {
                match self {
                    $(Kind::$kind => task.run($define(&form, options), form),)*
                }
            }
        }
    };
}

constructions! {
    /// The subset construction for Büchi automata. It can accept too many words.
    Subset: subset::ENTRY, subset::define;
    /// The breakpoint construction for Büchi automata. It can accept too few words.
    Breakpoint: breakpoint::ENTRY, breakpoint::define;
    /// Safra's construction for Büchi automata.
    Safra: safra::MOVING_FIRST, safra::moving_first;
    /// Safra's construction with Branch before Move, as many books have it.
    SafraBranchFirst: safra::BRANCHING_FIRST, safra::branching_first;
    /// Piterman's construction, which gives a parity automaton.
    Piterman: safra::PITERMAN, safra::piterman;
    /// Cai and Zhang's reduced Safra trees.
    #[default]
    Musts: musts::NAMED, musts::named;
    /// The same trees with their nodes ranked by age, which gives a parity automaton.
    RankedMusts: musts::RANKED, musts::ranked;
}

impl Kind {
    pub(crate) fn title(self) -> &'static str {
        self.entry().title
    }

    /// One short line for a menu.
    pub(crate) fn about(self) -> &'static str {
        self.entry().about
    }

    /// How its automaton can be wrong, if it can.
    pub(crate) fn caveat(self) -> Option<&'static str> {
        self.entry().caveat
    }

    pub(crate) fn takes_options(self) -> bool {
        self.entry().is_for_streett
    }
}

/// A construction and its options.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Method {
    pub kind: Kind,
    /// Ignored unless the kind takes options.
    pub options: Options,
}

impl From<Kind> for Method {
    fn from(kind: Kind) -> Self {
        Method { kind, ..Method::default() }
    }
}

impl From<Options> for Method {
    fn from(options: Options) -> Self {
        Method { options, ..Method::default() }
    }
}

impl Method {
    pub fn title(self) -> String {
        let Options { indices, naming, .. } = self.options_in_force();
        let title = self.kind.title();
        match (indices, naming) {
            (Indices::Mini, Naming::Buckets) => title.into(),
            (Indices::All, Naming::FirstFree) => "Safra's Streett trees".into(),
            (Indices::All, Naming::Buckets) => format!("{title}, with all indices"),
            (Indices::Mini, Naming::FirstFree) => format!("{title}, with first free names"),
        }
    }

    /// What every result must say, if it may be wrong.
    pub fn warning(self) -> Option<String> {
        self.options_in_force().as_printed.warning().or(self.kind.caveat().map(String::from))
    }

    /// Refuses options that would be ignored, for callers that were asked for them by name.
    pub fn checked(self) -> Result<Self> {
        let in_force = self.options_in_force();
        if !self.kind.takes_options() && in_force != self.options {
            return Err(Error::input(
                "indices, naming and as-printed are options of the µSTS only",
            ));
        }
        if in_force.as_printed != self.options.as_printed {
            return Err(Error::input(
                "c6 and no-red-on-rename are about names, which parity output does not have",
            ));
        }
        Ok(self)
    }

    /// Runs `task` on the construction for `input`.
    pub fn apply<T: Task>(self, input: &Automaton, limits: &Limits, task: T) -> Result<T::Output> {
        let form = match self.converts(input) {
            true => StreettForm::of(&to_buchi(input, limits)?, limits)?,
            false => StreettForm::of(input, limits)?,
        };
        Ok(self.apply_to_form(Rc::new(form), task))
    }

    pub(super) fn apply_to_form<T: Task>(self, form: Rc<StreettForm>, task: T) -> T::Output {
        self.kind.run(form, self.options_in_force(), task)
    }

    /// Whether `input` must first become a Büchi automaton.
    pub fn converts(self, input: &Automaton) -> bool {
        !self.kind.entry().is_for_streett && !matches!(input.acceptance.formula, Formula::Inf(_))
    }

    /// The options, with those that mean nothing to this kind at their defaults.
    fn options_in_force(self) -> Options {
        let Options { indices, as_printed, .. } = self.options;
        let is_about_names = |switch| matches!(switch, Switch::C6 | Switch::NoRedOnRename);
        match self.kind {
            kind if !kind.takes_options() => Options::default(),
            Kind::RankedMusts => Options {
                indices,
                as_printed: as_printed.iter().filter(|&switch| !is_about_names(switch)).collect(),
                ..Options::default()
            },
            _ => self.options,
        }
    }
}
