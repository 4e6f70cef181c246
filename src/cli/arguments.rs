//! Commands and flags. They are a contract: tests/cli/compatibility.rs holds them to it.

use super::construction::{Acceptance, ConstructionFlags, MustsFlags};
use crate::compact::Technique;
use crate::limits::Limits;
use crate::ltl::Syntax;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  musts determinize input.hoa > rabin.hoa
  musts determinize --compact input.hoa > parity.hoa
  musts determinize --compact -f 'GF a -> GF b'
  musts trace input.hoa --word 'p; !p' --phases
  musts accepts input.hoa --word 'p; cycle{!p; p}'
  musts compare input.hoa parity.hoa
  musts refute input.hoa --as-printed c3

Files are HOA, plain text, DSTAR, BA, GFF, JFLAP, LBTT, never claims, or LTL with a formula on each line.
A missing FILE, or -, is standard input.
Exit codes: 0 done or yes, 1 no, 2 bad input or usage, 3 a limit was reached.";

/// Determinize Streett and other ω-automata with Cai and Zhang's reduced Safra trees (µSTS).
#[derive(Parser)]
#[command(name = "musts", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub limits: LimitFlags,
}

#[derive(Subcommand)]
pub enum Command {
    /// Write a deterministic automaton for each automaton that is read
    #[command(after_help = "Examples:
  musts determinize input.hoa
  musts determinize --acceptance parity --complement input.hoa
  musts determinize --compact --acceptance rabin --state-based -f 'GF a -> GF b'
  musts determinize --construction safra input.hoa
  musts determinize --indices all --naming first-free --stats input.hoa")]
    Determinize(Determinize),
    /// Write each automaton as it was read, or as a formula was translated
    #[command(after_help = "Examples:
  musts convert -f 'G(r -> F g)' --obligations
  musts convert -f 'FG b' --buchi --format svg
  musts convert input.gff --format plain")]
    Convert(Convert),
    /// Show the first tree, then the tree after each letter of a word
    #[command(after_help = "Examples:
  musts trace input.hoa --word 'p; !p; p'
  musts trace input.txt --word 'a b a' --phases
  musts trace input.txt --word 'a b a' --construction safra
  musts trace input.hoa --word 'p; !p' --runs --format json")]
    Trace(Trace),
    /// Say whether a lasso word is accepted (exit 0) or rejected (exit 1)
    #[command(after_help = "Examples:
  musts accepts input.hoa --word 'p; cycle{!p; p}'
  musts accepts input.txt --word 'a b (a b)^w' --run")]
    Accepts(Accepts),
    /// Show the increasing tree of sets: the indices that the paths of a tree can have
    #[command(after_help = "Examples:
  musts its input.hoa
  musts its input.hoa --depth 2")]
    Its(Its),
    /// Say that two automata are equivalent (exit 0), or give a word that tells them apart (exit 1)
    #[command(after_help = "Examples:
  musts compare input.hoa mine.hoa
  musts compare -f 'FG b' mine.hoa
  musts determinize input.hoa | musts compare input.hoa")]
    Compare(Compare),
    /// Find a word that a construction or a reading of the paper gets wrong (exit 1), or that there is none (exit 0)
    #[command(after_help = "Examples:
  musts refute input.hoa --as-printed c3
  musts refute input.hoa --as-printed c1,c4 --shrink
  musts refute -f 'FG b' --construction subset")]
    Refute(Refute),
    /// Write a completion script for a shell
    #[command(after_help = "Example:
  source <(musts completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Determinize {
    #[command(flatten)]
    pub sources: Sources,
    /// The acceptance condition of the result [default: rabin, the paper's automaton; with --compact, parity]
    #[arg(long)]
    pub acceptance: Option<Acceptance>,
    /// Build the smallest automaton that can be found quickly
    #[arg(long)]
    pub compact: bool,
    /// Unstable: techniques of compact mode to turn off, for tests and measurements
    #[arg(long, hide = true, requires = "compact", value_delimiter = ',', value_parser =
        PossibleValuesParser::new(Technique::ALL.map(|(_, name)| name)).try_map(|name| name.parse::<Technique>()))]
    pub unstable_without: Vec<Technique>,
    /// Accept exactly the words that the input rejects
    #[arg(long)]
    pub complement: bool,
    /// How to write the result
    #[arg(long, default_value = "hoa")]
    pub format: AutomatonFormat,
    #[command(flatten)]
    pub writing: WritingFlags,
    /// In DOT, SVG and TikZ, show in each state its tree
    #[arg(long, conflicts_with = "compact")]
    pub trees: bool,
    /// Report sizes and time on standard error
    #[arg(long)]
    pub stats: bool,
    #[command(flatten)]
    pub construction: ConstructionFlags,
}

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    pub sources: Sources,
    /// Make it a Büchi automaton with accepting states
    #[arg(long)]
    pub buchi: bool,
    /// Add to the name of each of a formula's states the formula that it stands for
    #[arg(long)]
    pub obligations: bool,
    /// How to write it
    #[arg(long, default_value = "hoa")]
    pub format: AutomatonFormat,
    #[command(flatten)]
    pub writing: WritingFlags,
}

#[derive(Args)]
pub struct WritingFlags {
    /// Put the acceptance marks on states, splitting states where that needs it
    #[arg(long)]
    pub state_based: bool,
    /// In HOA, write every label in disjunctive form, however long
    #[arg(long)]
    pub no_aliases: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum AutomatonFormat {
    Hoa,
    Plain,
    Dot,
    Svg,
    Tikz,
}

#[derive(Args)]
pub struct Source {
    /// The automaton, or several [default: standard input]
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath, conflicts_with = "formulas")]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub ltl: FormulaFlags,
}

#[derive(Args)]
pub struct Sources {
    /// The automata [default: standard input]
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub ltl: FormulaFlags,
}

#[derive(Args)]
pub struct FormulaFlags {
    /// An LTL formula, such as 'GF a -> GF b', in place of a file
    #[arg(short = 'f', long = "formula", value_name = "FORMULA")]
    pub formulas: Vec<String>,
    /// How formulas are written [default: infix]. Without -f, it also says that files hold formulas
    #[arg(long, value_parser = PossibleValuesParser::new(["infix", "lbt"])
        .map(|name| if name == "lbt" { Syntax::Lbt } else { Syntax::Infix }))]
    pub syntax: Option<Syntax>,
}

#[derive(Args)]
pub struct Trace {
    #[command(flatten)]
    pub source: Source,
    /// The letters, such as 'p; !p' or 'a b'. Of a lasso, one round of the cycle is read
    #[arg(long, default_value = "", hide_default_value = true, allow_hyphen_values = true)]
    pub word: String,
    /// Also show the tree after each phase
    #[arg(long)]
    pub phases: bool,
    /// Also show, for each node that turns green, the runs that made it so
    #[arg(long)]
    pub runs: bool,
    /// With parity, nodes have ranks for names, and each step has its priority [default: rabin]
    #[arg(long)]
    pub acceptance: Option<Acceptance>,
    /// How to write the trees
    #[arg(long, default_value = "text")]
    pub format: TraceFormat,
    #[command(flatten)]
    pub construction: ConstructionFlags,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum TraceFormat {
    Text,
    Json,
    Svg,
    Tikz,
}

#[derive(Args)]
pub struct Accepts {
    #[command(flatten)]
    pub source: Source,
    /// A lasso word, such as 'p; cycle{!p; p}' or 'a b (a b)^w'
    #[arg(long, allow_hyphen_values = true)]
    pub word: String,
    /// Write the accepting run and its witness set to standard output, not to standard error
    #[arg(long)]
    pub run: bool,
}

#[derive(Args)]
pub struct Its {
    #[command(flatten)]
    pub source: Source,
    /// Show only the first N indices of each path
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    pub depth: Option<u32>,
    #[command(flatten)]
    pub musts: MustsFlags,
}

#[derive(Args)]
pub struct Compare {
    /// The first automaton. Formulas come before files, so after one -f this is the second
    #[arg(value_hint = ValueHint::FilePath, required_unless_present = "formulas")]
    pub left: Option<PathBuf>,
    /// The second automaton [default: standard input]
    #[arg(value_hint = ValueHint::FilePath)]
    pub right: Option<PathBuf>,
    #[command(flatten)]
    pub ltl: FormulaFlags,
}

#[derive(Args)]
pub struct Refute {
    #[command(flatten)]
    pub source: Source,
    /// Cut the automaton down while it still fails, and write it in HOA after the word
    #[arg(long)]
    pub shrink: bool,
    #[command(flatten)]
    pub construction: ConstructionFlags,
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
pub struct LimitFlags {
    /// States of an automaton or a product that is built
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().states)]
    max_states: usize,
    /// Bytes of one input file
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().input_bytes)]
    max_input_bytes: usize,
    /// States of an automaton that is read
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().input_states)]
    max_input_states: usize,
    /// Streett pairs over all trees, once the acceptance formula is split
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().pairs)]
    max_pairs: usize,
}

impl LimitFlags {
    pub fn limits(&self) -> Limits {
        Limits {
            states: self.max_states,
            input_bytes: self.max_input_bytes,
            input_states: self.max_input_states,
            pairs: self.max_pairs,
            ..Limits::default()
        }
    }
}
