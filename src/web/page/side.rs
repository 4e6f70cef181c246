//! The column on the right: the welcome, a lesson, or the view's tabs.

use crate::explorer::jobs::job::Purpose;
use crate::explorer::screen::{Panel, Show, View};
use crate::explorer::{Explorer, Status, THE_FORMULA};
use crate::web::debugging::{Breakpoints, MyAutomaton, MyTrace, Switches};
use crate::web::document::{AboutExample, FormulaState, Random, ShelfAccess};
use crate::web::hooks::Dialog;
use crate::web::jobs::{Conditions, Search, Sizes, StateDetails};
use crate::web::stepping::{Caption, ItsPanel, Names, NodeFacts, Pairs, Rules, Tree};
use crate::web::teaching::{LessonCard, PracticePanel, Welcome};
use crate::web::widgets::Button;
use std::rc::Rc;
use yew::prelude::*;

/// The state, and the little that the page keeps beside it.
pub struct Shown<'a> {
    pub explorer: &'a Explorer,
    pub dialog: Option<Dialog>,
    /// Which pair of the whole automaton was pointed at last.
    pub pointed_pair: usize,
    pub point_at_pair: Callback<usize>,
    pub shelf: ShelfAccess,
}

impl Shown<'_> {
    pub fn formula(&self) -> FormulaState {
        let explorer = self.explorer;
        FormulaState {
            open: explorer.document().formula().unwrap_or_default().into(),
            unsent: explorer.unsent.clone(),
            translating: explorer.status(Purpose::Translation),
            refused: explorer
                .refused
                .clone()
                .filter(|(name, _)| name == THE_FORMULA)
                .map(|(_, draft)| draft),
        }
    }
}

fn title(panel: Panel) -> &'static str {
    match panel {
        Panel::Rules => "Rules",
        Panel::Node => "Node",
        Panel::Its => "ITS",
        Panel::Names => "Names",
        Panel::Practice => "Practice",
        Panel::State => "State",
        Panel::Search => "Search",
        Panel::Pairs => "Pairs",
        Panel::Sizes => "Sizes",
        Panel::Switches => "Misprints",
        Panel::Breakpoints => "Breakpoints",
        Panel::MyAutomaton => "My automaton",
        Panel::MyTrace => "My trace",
        Panel::Tree => "Tree",
        Panel::Random => "Random",
    }
}

/// In the tour a panel arrives with the lesson that needs it, and there are no tabs.
pub fn side(shown: &Shown) -> Option<Html> {
    let (explorer, screen, chosen) =
        (shown.explorer, &shown.explorer.screen, shown.explorer.panel());
    let lesson = explorer.lesson().filter(|lesson| lesson.view == screen.view);
    let is_practising = explorer.practice.hides_answers();
    let is_bare = screen.view == View::Compare
        || screen.view == View::Step && (screen.present || screen.embed) && !is_practising;
    if is_bare && explorer.tour.is_none() {
        return None;
    }
    let is_welcome = screen.welcome && screen.view == View::Step;
    let has_panel = explorer.shows_panel();
    let has_tabs = has_panel && lesson.is_none();
    let tab = |panel: Panel| html! { <Button label={title(panel)} pressed={panel == chosen} action={Show::Panel(panel)} /> };
    let example = explorer
        .editor
        .now
        .example()
        .filter(|_| has_tabs && screen.view == View::Step && chosen != Panel::Practice);
    Some(html! {
        <section key="side" class={classes!("side", (has_tabs && chosen == Panel::Practice).then_some("practising"))} aria-label="Details">
            if let Some(tour) = explorer.tour {
                <LessonCard number={tour.number} has_its_word={tour.lesson().has_its_word(explorer.frame())} />
            }
            if is_welcome {
                <Welcome formula={(shown.dialog != Some(Dialog::Open)).then(|| shown.formula())} />
            }
            if has_tabs {
                <div class="tabs" role="group" aria-label="Panel">{for screen.panels(explorer.instance().terms()).into_iter().map(tab)}</div>
            }
            if has_panel {
                <div class="scroller panel" role="group" aria-label={title(chosen)} tabindex="0">{panel(shown, chosen)}</div>
            }
            if lesson.is_some_and(|lesson| lesson.shows_pairs) {
                <Pairs instance={Rc::clone(explorer.instance())} />
            }
            if let Some(choice) = example.cloned() {
                <AboutExample {choice} instance={Rc::clone(explorer.instance())} word={Rc::clone(&explorer.frame().word)} />
            }
        </section>
    })
}

fn panel(shown: &Shown, panel: Panel) -> Html {
    let explorer = shown.explorer;
    let Explorer { screen, jobs, practice, .. } = explorer;
    let (frame, instance) = (Rc::clone(explorer.frame()), Rc::clone(explorer.instance()));
    let (grain, choices) = (explorer.player.pace.grain, Rc::clone(&jobs.choices));
    let not_built = || html! { <p class="hint">{"This fills in once the automaton is built."}</p> };
    match panel {
        Panel::Rules => html! { <Rules {frame} {grain} /> },
        Panel::Node => {
            html! { <NodeFacts {frame} selected={screen.selected} labels={screen.labels} /> }
        }
        Panel::Its => html! { <ItsPanel {frame} choices={screen.its()} /> },
        Panel::Names => html! { <Names {frame} hides_answers={practice.hides_answers()} /> },
        Panel::Practice => html! {
            <PracticePanel practice={Rc::clone(practice)} noun={instance.terms().noun} />
        },
        Panel::State => explorer.excerpt().map_or_else(not_built, |excerpt| {
            html! {
                <StateDetails {excerpt} is_chosen={choices.chosen.is_some()} />
            }
        }),
        Panel::Search => explorer.excerpt().map_or_else(not_built, |excerpt| {
            html! {
                <Search {excerpt} search={choices.search.clone()} />
            }
        }),
        Panel::Pairs => explorer.summary().cloned().map_or_else(not_built, |summary| {
            html! {
                <Conditions {summary} pointed={shown.pointed_pair} point={&shown.point_at_pair} />
            }
        }),
        Panel::Sizes => html! {
            <Sizes sizes={explorer.sizes().cloned()} status={explorer.status(Purpose::Sizes)} own={instance.method.title()} />
        },
        Panel::Switches => {
            html! { <Switches method={instance.method} limit={choices.limit} status={explorer.status(Purpose::WrongWord)} /> }
        }
        Panel::Breakpoints => {
            html! { <Breakpoints {frame} breakpoint={explorer.breakpoint()} status={explorer.status(Purpose::Breakpoint)} /> }
        }
        Panel::MyAutomaton => {
            let count = explorer.candidate().map_or(0, |candidate| candidate.count);
            html! { <MyAutomaton {choices} {count} status={explorer.status(Purpose::Candidate)} /> }
        }
        Panel::MyTrace => {
            let reported =
                |report: &str| Status::Reported { report: report.into(), leads_to: None };
            let status = explorer
                .trace_report()
                .map(|checked| reported(&checked.report))
                .unwrap_or_default();
            html! { <MyTrace {instance} trace={choices.trace.clone()} {status} /> }
        }
        Panel::Tree => {
            let choices = explorer.tree_choices();
            html! { <><Tree frame={Rc::clone(&frame)} choices={choices.clone()} /><Caption {frame} {choices} /></> }
        }
        Panel::Random => html! { <Random /> },
    }
}
