//! Steps through a small Streett automaton, then determinizes it and checks the result.
//!
//!     cargo run --example fairness

use musts::{Automaton, Error, Limits, Options, Output, Settings, Stepper};

/// Accepts the words in which a request is followed by a grant again and again.
const FAIRNESS: &str = "
    start: idle
    idle request -> idle waiting
    idle grant -> idle
    waiting request -> waiting
    waiting grant -> served
    served * -> idle
    pair: G = idle waiting; B = served
";

fn main() -> Result<(), Error> {
    let (automaton, limits): (Automaton, _) = (FAIRNESS.parse()?, Limits::default());

    let mut stepper = Stepper::new(&automaton, Options::default(), &limits)?;
    for step in stepper.read("request grant request")? {
        println!("{:<8} {}", step.letter.unwrap_or_default(), step.notation);
    }

    if let Some(run) = musts::accepts(&automaton, "(request grant)^w", &limits)? {
        println!("An accepting run repeats {:?}.", run.cycle);
    }

    let mut settings = Settings::default();
    settings.output = Output::Parity;
    let parity = musts::determinize(&automaton, &settings)?;
    assert_eq!(musts::compare(&automaton, &parity, &limits)?, None);
    print!("{}", parity.to_hoa()?);
    Ok(())
}
