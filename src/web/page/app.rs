//! One state, its effects, and the four bands of the screen.

use super::dialogs::dialog;
use super::habits::{use_double_click_guard, use_focus_rescue};
use super::header::Header;
use super::input::{use_dropping, use_keyboard, use_play};
use super::notices::Notices;
use super::persistence::{arrive, use_persistence};
use super::side::Shown;
use super::views::{footer, view};
use crate::draw::palette::Theme;
use crate::explorer::jobs::job::Purpose;
use crate::explorer::screen::View;
use crate::explorer::{Action, Explorer, Status, THE_FORMULA};
use crate::web::browser;
use crate::web::hooks::{Dialog, Dispatch};
use crate::web::jobs::use_workers;
use crate::web::stepping::use_spotlight;
use std::rc::Rc;
use yew::prelude::*;

impl Reducible for Explorer {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(action);
        self
    }
}

#[function_component]
pub fn App() -> Html {
    let arrival = use_memo((), |()| arrive());
    let (first_state, writes_due) = &*arrival;
    let explorer = use_reducer(|| first_state.clone());
    let is_blank = use_state_eq(|| false);
    let (open_dialog, theme, pointed_pair) =
        (use_state_eq(|| None::<Dialog>), use_state_eq(browser::theme), use_state_eq(|| 0));
    let dispatch = use_memo((), |()| {
        let (actions, dialogs) = (explorer.dispatcher(), open_dialog.setter());
        Dispatch {
            actions: (move |action| actions.dispatch(action)).into(),
            dialogs: (move |dialog| dialogs.set(dialog)).into(),
        }
    });
    let set_theme = use_callback(theme.setter(), |theme: Theme, setter| {
        browser::set_theme(theme);
        setter.set(theme);
    });
    let point_at_pair = use_callback(pointed_pair.setter(), |pair: usize, setter| setter.set(pair));
    use_keyboard(&explorer, &dispatch, &is_blank);
    use_double_click_guard();
    use_focus_rescue();
    use_dropping(&dispatch);
    use_play(explorer.player.pace, &dispatch);
    use_workers(&explorer.jobs, &dispatch);
    use_spotlight(explorer.frame(), explorer.lesson().map_or(&[][..], |lesson| lesson.lit));
    let (shelf, remarks) = use_persistence(&explorer, writes_due, &dispatch);

    // A formula's error is shown at its field. Whatever else is opened or refused needs the page.
    let screen = &explorer.screen;
    let has_field = *open_dialog == Some(Dialog::Open)
        || screen.welcome && screen.view == View::Step && !screen.present;
    let refused = explorer.refused.clone().filter(|(name, _)| name != THE_FORMULA || !has_field);
    let other_refusal = explorer.refused.clone().filter(|(name, _)| name != THE_FORMULA);
    let mut news = explorer.news();
    news.retain(|news| match news.purpose {
        Purpose::Translation => {
            !has_field || matches!(news.status, Status::Reported { leads_to: Some(_), .. })
        }
        Purpose::Download => *open_dialog != Some(Dialog::Export),
        _ => true,
    });
    let hides_a_draft = explorer.editor.now.draft.is_some()
        && screen.view != View::Edit
        && !screen.present
        && !screen.embed;
    let held = explorer.held.as_ref().map(|held| held.sentence.clone());
    let journey = explorer.journey().map(|journey| (journey.clone(), journey.letters_known()));
    let close = open_dialog.setter();
    use_effect_with((explorer.editor.now.lineage, other_refusal), move |_| close.set(None));
    let close = open_dialog.setter();
    use_effect_with(held.clone(), move |held| {
        if held.is_some() {
            close.set(None);
        }
    });

    let shown = Shown {
        explorer: &explorer,
        dialog: *open_dialog,
        pointed_pair: *pointed_pair,
        point_at_pair,
        shelf,
    };
    let is_roomy = explorer.document().input().state_count() > 5;
    let class = classes!(
        "page",
        screen.present.then_some("present"),
        screen.embed.then_some("embed"),
        screen.wide_input.then_some("wide-input"),
        is_roomy.then_some("large-input"),
    );
    let full_page = screen.embed.then(|| {
        let mut session = explorer.session();
        session.screen.embed = false;
        browser::address_with(&session.to_fragment().unwrap_or_default())
    });
    html! {
        <ContextProvider<Dispatch> context={(*dispatch).clone()}>
            <ContextProvider<Theme> context={*theme}>
                <div {class}>
                    <Header view={screen.view} is_presenting={screen.present} shows_runs={!screen.hides_runs} {full_page}
                        is_touring={explorer.tour.is_some()} is_exercise={explorer.practice.exercise.is_some()} theme={*theme} {set_theme} />
                    <Notices method={explorer.instance().method} notice={explorer.notice.clone()} {refused} {held} {journey} {remarks} {news}
                        misprints={explorer.misprint_warning()} {hides_a_draft} />
                    {view(&shown)}
                    {footer(&explorer)}
                    {dialog(&shown)}
                    if *is_blank {
                        <div class="blank" title="Any key brings the picture back" onclick={move |_| is_blank.set(false)} />
                    }
                </div>
            </ContextProvider<Theme>>
        </ContextProvider<Dispatch>>
    }
}
