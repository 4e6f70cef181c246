//! What the page asks of the browser: storage, the address, files and the theme.

use crate::draw::palette::Theme;
use crate::explorer::export::File;
use crate::explorer::{Action, Medium};
use crate::limits::Limits;
use gloo::utils::{document, document_element, window};
use js_sys::{Array, Function, Reflect, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};

/// The key of the stored session, which `www/boot.js` also reads.
pub const SESSION_KEY: &str = "musts.session";
const THEME_KEY: &str = "musts.theme";

/// `None` also where storage is blocked.
pub fn load(key: &str) -> Option<String> {
    window().local_storage().ok()??.get_item(key).ok()?
}

/// Says whether it worked: storage can be blocked or full.
pub fn store(key: &str, value: &str) -> bool {
    window()
        .local_storage()
        .ok()
        .flatten()
        .is_some_and(|storage| storage.set_item(key, value).is_ok())
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's address with another fragment, or with none.
pub fn address_with(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    let page = address.split('#').next().unwrap_or_default();
    if fragment.is_empty() { page.into() } else { format!("{page}#{fragment}") }
}

/// Changes the address without adding to the history.
pub fn replace_fragment(fragment: &str) {
    // A sandboxed frame may refuse, and nothing depends on it there.
    let _ = window().history().and_then(|history| {
        history.replace_state_with_url(&JsValue::NULL, "", Some(&address_with(fragment)))
    });
}

pub fn add_style(css: &str) {
    if let (Ok(style), Some(head)) = (document().create_element("style"), document().head()) {
        style.set_text_content(Some(css));
        let _ = head.append_child(&style);
    }
}

pub fn theme() -> Theme {
    let is_dark =
        document_element().get_attribute("data-theme").is_some_and(|theme| theme == "dark");
    if is_dark { Theme::Dark } else { Theme::Light }
}

pub fn toggle_theme() {
    let theme = if theme() == Theme::Dark { "light" } else { "dark" };
    let _ = document_element().set_attribute("data-theme", theme);
    store(THEME_KEY, theme);
}

/// Leaves the automaton's text where `www/boot.js` finds it after a panic.
pub fn keep_for_rescue(text: &str) {
    let _ = Reflect::set(&window(), &"mustsText".into(), &text.into());
}

pub fn report_panics() {
    // Yew installs a hook of its own unless it is given this one.
    yew::set_custom_panic_hook(Box::new(|panic| {
        if let Ok(report) =
            Reflect::get(&window(), &"mustsCrashed".into()).and_then(JsCast::dyn_into::<Function>)
        {
            let _ = report.call1(&JsValue::NULL, &panic.to_string().into());
        }
    }));
}

/// Reads one byte past the limit at most, so that a huge file is refused without being loaded.
pub fn read_file(
    file: web_sys::File,
    done: impl FnOnce(Result<(String, Vec<u8>), Action>) + 'static,
) {
    spawn_local(async move {
        let start = file.slice_with_f64_and_f64(0.0, Limits::default().input_bytes as f64 + 1.0);
        let buffer = async { JsFuture::from(start?.array_buffer()).await }.await;
        let unreadable = |_| Action::Notify(format!("The browser could not read {}.", file.name()));
        done(
            buffer
                .map(|buffer| (file.name(), Uint8Array::new(&buffer).to_vec()))
                .map_err(unreadable),
        );
    });
}

fn object_url(text: &str, media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &Array::of1(&text.into()),
        &options,
    )?)
}

fn offer(name: &str, url: &str) -> Result<(), JsValue> {
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(url);
    link.set_download(name);
    link.click();
    Ok(())
}

pub fn save_text(name: &str, text: &str) -> Result<(), JsValue> {
    /// Long enough for the browser to have begun the download.
    const KEEP_MILLISECONDS: u32 = 60_000;
    let url = object_url(text, "application/octet-stream")?;
    offer(name, &url)?;
    gloo::timers::callback::Timeout::new(KEEP_MILLISECONDS, move || {
        _ = Url::revoke_object_url(&url)
    })
    .forget();
    Ok(())
}

pub fn save(file: File, failed: impl FnOnce(Action) + 'static) {
    spawn_local(async move {
        let name = format!("{}.{}", file.stem, file.medium.extension());
        let saved = if file.medium == Medium::Png {
            save_as_png(&name, &file.text).await
        } else {
            save_text(&name, &file.text)
        };
        if saved.is_err() {
            failed(Action::Notify(format!("The browser could not make {name}.")));
        }
    });
}

async fn save_as_png(name: &str, svg: &str) -> Result<(), JsValue> {
    /// Sharp on a slide, and within what every browser's canvas takes.
    const SCALE: f64 = 3.0;
    const LONGEST_SIDE: f64 = 8000.0;
    let (image, url) = (HtmlImageElement::new()?, object_url(svg, "image/svg+xml")?);
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    let [width, height] = [image.natural_width(), image.natural_height()].map(f64::from);
    let scale = SCALE.min(LONGEST_SIDE / width.max(height));
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width * scale,
        height * scale,
    )?;
    Url::revoke_object_url(&url)?;
    offer(name, &canvas.to_data_url()?)
}

/// Calls `done` with whether it worked. Only secure pages have a clipboard.
pub fn copy(text: &str, done: impl FnOnce(bool) + 'static) {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        return done(false);
    }
    let written = JsFuture::from(clipboard.write_text(text));
    spawn_local(async move { done(written.await.is_ok()) });
}
