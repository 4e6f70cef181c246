//! No construction is best on every input, so those that suit it enter a race.

use super::acd;
use super::context::Context;
use super::divide::Division;
use super::parity::Parity;
use super::race::{Construction, Entrant, race};
use super::reduce::{bisimulation_quotient, merge_further, reduce_copies, reduce_for};
use super::technique::Technique;
use super::trees::{MOST_PAIRS, TreeSearch};
use crate::analysis::{BuchiForm, MarkedGraph, Work, remove_fin, trim};
use crate::automaton::single_condition;
use crate::error::{Error, Result};
use std::cell::OnceCell;
use std::rc::Rc;

/// The handicaps of a construction that is as likely to win as any, and of one that seldom does.
const FAVOURITE: u64 = 1;
const OUTSIDER: u64 = 8;
/// How far the race goes on after a construction has finished.
const EXTRA_STEPS: u64 = 400_000;
/// The same among Büchi forms, where the first to finish is often not the smallest.
const EXTRA_STEPS_AMONG_FORMS: u64 = 2_000_000;

pub fn smallest(mut input: MarkedGraph, context: &mut Context, work: &mut Work) -> Result<Parity> {
    let techniques = context.techniques;
    if techniques.has(Technique::Trim) {
        trim(&mut input, work)?;
    }
    if techniques.has(Technique::Acd)
        && let Some(complete) = input.completed(context.everything, work)?
    {
        let complete = bisimulation_quotient(complete.joined(work)?, techniques, work);
        let mut parity = acd::to_parity(&complete, context, work)?;
        reduce_copies(&mut parity, context, work);
        return Ok(parity);
    }
    let input = Rc::new(input);
    let is_streett = single_condition(&input.formula, MOST_PAIRS).is_some();
    let mut parity = if is_streett || !techniques.has(Technique::Buchi) {
        race_own_form(&input, context, work)?
    } else {
        race_buchi_forms(&input, context, work)?
    };
    merge_further(&mut parity, techniques, work);
    Ok(parity)
}

/// For a Streett condition, which the trees follow directly, and where Büchi forms are switched off.
fn race_own_form(
    input: &Rc<MarkedGraph>,
    context: &mut Context,
    work: &mut Work,
) -> Result<Parity> {
    let own = Form::own(input);
    let by_formula = Form::buchi(input, BuchiForm::ByFormula);
    let mut entrants = vec![Entrant::new(trees(&own), FAVOURITE)];
    let is_generalized_buchi = single_condition(&input.formula, 0)
        .is_some_and(|pairs| pairs.iter().all(|pair| pair.g.is_none()));
    if context.techniques.has(Technique::Buchi) && !is_generalized_buchi {
        entrants.push(Entrant::new(trees(&by_formula), OUTSIDER));
    }
    // Within one SCC the accepting cycles of a Streett condition share no state, and little is
    // gained by keeping them apart.
    if context.techniques.has(Technique::Divide) && input.graph.all_cycles(work)?.len() > 1 {
        entrants.push(Entrant::new(division(&own), OUTSIDER));
    }
    race(entrants, EXTRA_STEPS, context, work)
}

/// For any other condition. The input's own trees then stand side by side, one for each disjunct,
/// and their states multiply.
fn race_buchi_forms(
    input: &Rc<MarkedGraph>,
    context: &mut Context,
    work: &mut Work,
) -> Result<Parity> {
    let own = Form::own(input);
    let by_cycles = Form::buchi(input, BuchiForm::ByCycles);
    let by_formula = Form::buchi(input, BuchiForm::ByFormula);
    let mut entrants = vec![Entrant::new(trees(&by_cycles), FAVOURITE)];
    if context.techniques.has(Technique::Divide) {
        entrants.push(Entrant::new(division(&by_cycles), FAVOURITE));
    }
    entrants.push(Entrant::new(trees_if_smaller(&by_formula, &by_cycles), FAVOURITE));
    entrants.push(Entrant::new(trees(&own), OUTSIDER));
    race(entrants, EXTRA_STEPS_AMONG_FORMS, context, work)
}

/// The input, or a generalized Büchi form of it. That is made by the first construction to need it.
struct Form<'a> {
    input: &'a Rc<MarkedGraph>,
    buchi: Option<BuchiForm>,
    made: OnceCell<Rc<MarkedGraph>>,
}

impl<'a> Form<'a> {
    fn own(input: &'a Rc<MarkedGraph>) -> Self {
        Form { input, buchi: None, made: OnceCell::new() }
    }

    fn buchi(input: &'a Rc<MarkedGraph>, form: BuchiForm) -> Self {
        Form { input, buchi: Some(form), made: OnceCell::new() }
    }

    fn automaton(&self, context: &Context, work: &mut Work) -> Result<&Rc<MarkedGraph>> {
        let Some(form) = self.buchi else { return Ok(self.input) };
        if let Some(made) = self.made.get() {
            return Ok(made);
        }
        let copies = remove_fin(self.input, form, context.limits, work)?;
        Ok(self.made.get_or_init(|| Rc::new(copies.automaton)))
    }
}

fn trees<'a>(form: &'a Form) -> Construction<'a> {
    let mut search = None;
    Box::new(move |context, work| {
        let search = match &mut search {
            Some(search) => search,
            none => {
                let automaton = MarkedGraph::clone(form.automaton(context, work)?);
                none.insert(TreeSearch::new(automaton, context.techniques, work)?)
            }
        };
        let mut parity = search.run(context, work)?;
        reduce_for(form.input, &mut parity, context, work);
        Ok(parity)
    })
}

/// Gives up unless `form` has fewer arcs or fewer sets than its `rival`. Often they are the same.
fn trees_if_smaller<'a>(form: &'a Form, rival: &'a Form) -> Construction<'a> {
    let mut trees = trees(form);
    Box::new(move |context, work| {
        let own = form.automaton(context, work)?;
        if let Some(rival) = rival.made.get()
            && own.graph.arcs.len() >= rival.graph.arcs.len()
            && own.formula.sets().len() >= rival.formula.sets().len()
        {
            return Err(Error::limit("another Büchi form is no larger"));
        }
        trees(context, work)
    })
}

fn division<'a>(form: &'a Form) -> Construction<'a> {
    let mut division = None;
    Box::new(move |context, work| {
        let division = match &mut division {
            Some(division) => division,
            none => none.insert(Division::new(form.automaton(context, work)?, work)?),
        };
        division.run(form.input, context, work)
    })
}
