//! The page, in Yew. All that it decides is in `explorer`.

mod app;
mod browser;
mod canvas;
mod dialogs;
mod drawing;
mod header;
mod hooks;
mod notices;
mod panels;
mod shapes;
mod ui;
mod views;
mod widgets;
mod word_bar;
mod word_field;

/// Puts the explorer in place of the loading screen.
pub fn start_page() {
    browser::report_panics();
    browser::add_style(&crate::draw::palette::theme_css());
    if let Some(root) = gloo::utils::document().get_element_by_id("explorer") {
        root.set_text_content(None);
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
