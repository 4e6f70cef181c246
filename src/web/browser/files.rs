//! Files in and out, and the clipboard.

use crate::draw::scene::size;
use crate::draw::svg::bitmap_scale;
use crate::explorer::Action;
use crate::explorer::jobs::export::{File, Medium};
use crate::limits::Limits;
use gloo::utils::{document, window};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};

/// Gives the name and the bytes of each, or else a notice. It reads one byte past the limit at most,
/// so that a huge file is refused without being loaded.
pub fn read_files(
    files: Vec<web_sys::File>,
    done: impl FnOnce(Result<Vec<(String, Vec<u8>)>, Action>) + 'static,
) {
    spawn_local(async move {
        let mut contents = Vec::new();
        for file in files {
            let start =
                file.slice_with_f64_and_f64(0.0, Limits::default().input_bytes as f64 + 1.0);
            let Ok(buffer) = async { JsFuture::from(start?.array_buffer()).await }.await else {
                let name = file.name();
                return done(Err(Action::Notify(format!(
                    "The browser could not read {name}, so nothing was opened."
                ))));
            };
            contents.push((file.name(), Uint8Array::new(&buffer).to_vec()));
        }
        done(Ok(contents));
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
    const SHARP_ON_A_SLIDE: f64 = 3.0;
    let (image, url) = (HtmlImageElement::new()?, object_url(svg, "image/svg+xml")?);
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    let [width, height] = [image.natural_width(), image.natural_height()].map(f64::from);
    let scale = bitmap_scale(size(width as f32, height as f32), SHARP_ON_A_SLIDE);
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
