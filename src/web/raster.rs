//! A large scene painted on a bitmap. As SVG, its thousands of elements would cost several frames.

use super::browser;
use crate::draw::palette::Theme;
use crate::draw::scene::{Anchor, Ink, Paint, Point, Scene, Segment, Shape, Size, Text, point};
use crate::draw::svg::{BASELINE, corner_radius};
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// Below this scale, text and marks are only specks.
const LEAST_SCALE_FOR_DETAIL: f32 = 0.28;
const FONT: &str = "px system-ui, \"Segoe UI\", \"Helvetica Neue\", \"DejaVu Sans\", sans-serif";

/// How a scene sits in its panel.
#[derive(Clone, Copy, PartialEq)]
pub struct Camera {
    pub room: Size,
    pub scale: f32,
    pub origin: Point,
}

impl Camera {
    /// Whether any of the rectangle between these corners, in scene units, is in the panel.
    pub fn sees(&self, least: Point, most: Point) -> bool {
        let (least, most) = (least * self.scale + self.origin, most * self.scale + self.origin);
        most.x >= 0.0 && most.y >= 0.0 && least.x <= self.room.width && least.y <= self.room.height
    }
}

/// Remembers what is set, since every call into the browser costs.
struct Brush {
    context: CanvasRenderingContext2d,
    theme: Theme,
    fill: Option<Ink>,
    line: Option<(Ink, f32, bool)>,
    font: Option<(bool, f32)>,
    anchor: Option<Anchor>,
}

pub fn paint(canvas: &HtmlCanvasElement, scene: &Scene, camera: Camera) -> Option<()> {
    let density = gloo::utils::window().device_pixel_ratio();
    let [width, height] =
        [camera.room.width, camera.room.height].map(|side| (f64::from(side) * density) as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.reset_transform().ok()?;
    context.clear_rect(0.0, 0.0, width.into(), height.into());
    let [scale, x, y] =
        [camera.scale, camera.origin.x, camera.origin.y].map(|length| f64::from(length) * density);
    context.set_transform(scale, 0.0, 0.0, scale, x, y).ok()?;

    let mut brush = Brush {
        context,
        theme: browser::theme(),
        fill: None,
        line: None,
        font: None,
        anchor: None,
    };
    let shapes =
        || scene.items.iter().flat_map(|item| item.shapes.iter().map(|shape| (item.at, shape)));
    let has_detail = camera.scale >= LEAST_SCALE_FOR_DETAIL;
    let is_speck = |extent: Point| !has_detail && extent.x.max(extent.y) < 32.0;
    for (at, shape) in shapes() {
        match shape {
            Shape::Box { corner, size, radius, paint } => {
                let (least, extent) = (at + *corner, point(size.width, size.height));
                if camera.sees(least, least + extent) && !is_speck(extent) {
                    brush.rectangle(least, *size, corner_radius(*size, *radius), paint, has_detail);
                }
            }
            Shape::Path { segments, paint } if !is_speck(extent(segments)) => {
                brush.path(at, segments, paint)
            }
            _ => {}
        }
    }
    // Changing the font is slow, so all the bold text goes together.
    for bold in [false, true].into_iter().filter(|_| has_detail) {
        for (at, shape) in shapes() {
            let Shape::Text(text) = shape else { continue };
            let (place, reach) = (at + text.at, point(200.0, 10.0));
            if text.bold == bold && camera.sees(place - reach, place + reach) {
                brush.text(place, text);
            }
        }
    }
    Some(())
}

/// How far a path strays from its start, across and down.
fn extent(segments: &[Segment]) -> Point {
    let mut ends = segments.iter().filter_map(|segment| match *segment {
        Segment::Move(end) | Segment::Line(end) | Segment::Curve(_, _, end) => Some(end),
        Segment::Close => None,
    });
    let start = ends.next().unwrap_or_default();
    ends.fold(Point::default(), |far, end| {
        point(far.x.max((end.x - start.x).abs()), far.y.max((end.y - start.y).abs()))
    })
}

impl Brush {
    fn colour(&self, ink: Ink) -> String {
        format!("#{:06x}", ink.rgb(self.theme))
    }

    fn dip(&mut self, ink: Ink) {
        if self.fill.replace(ink) != Some(ink) {
            self.context.set_fill_style_str(&self.colour(ink));
        }
    }

    fn rectangle(
        &mut self,
        corner: Point,
        size: Size,
        radius: f32,
        paint: &Paint,
        has_detail: bool,
    ) {
        let [x, y, width, height] = [corner.x, corner.y, size.width, size.height].map(f64::from);
        self.context.begin_path();
        // From afar a small radius does not show, and square corners are much quicker.
        if has_detail || 2.0 * radius >= size.height {
            let _ = self.context.round_rect_with_f64(x, y, width, height, radius.into());
        } else {
            self.context.rect(x, y, width, height);
        }
        self.finish(paint);
    }

    fn path(&mut self, at: Point, segments: &[Segment], paint: &Paint) {
        let place = |point: &Point| [f64::from(at.x + point.x), f64::from(at.y + point.y)];
        self.context.begin_path();
        for segment in segments {
            match segment {
                Segment::Move(end) => self.context.move_to(place(end)[0], place(end)[1]),
                Segment::Line(end) => self.context.line_to(place(end)[0], place(end)[1]),
                Segment::Curve(first, second, end) => {
                    let [[x1, y1], [x2, y2], [x, y]] = [first, second, end].map(place);
                    self.context.bezier_curve_to(x1, y1, x2, y2, x, y);
                }
                Segment::Close => self.context.close_path(),
            }
        }
        self.finish(paint);
    }

    fn finish(&mut self, paint: &Paint) {
        if let Some(ink) = paint.fill {
            self.dip(ink);
            self.context.fill();
        }
        let Some(ink) = paint.stroke else { return };
        let line = (ink, paint.width, paint.dashed);
        let before = self.line.replace(line);
        if before != Some(line) {
            self.context.set_stroke_style_str(&self.colour(ink));
            self.context.set_line_width(paint.width.into());
        }
        if before.map(|(.., dashed)| dashed) != Some(paint.dashed) {
            let dashes = if paint.dashed { Array::of2(&5.into(), &4.into()) } else { Array::new() };
            let _ = self.context.set_line_dash(&dashes);
        }
        self.context.stroke();
    }

    fn text(&mut self, at: Point, text: &Text) {
        if self.font.replace((text.bold, text.size)) != Some((text.bold, text.size)) {
            self.context.set_font(&format!(
                "{}{}{FONT}",
                if text.bold { "bold " } else { "" },
                text.size as u32
            ));
        }
        if self.anchor.replace(text.anchor) != Some(text.anchor) {
            self.context.set_text_align(["start", "center", "end"][text.anchor as usize]);
        }
        self.dip(text.ink);
        let _ =
            self.context.fill_text(&text.text, at.x.into(), (at.y + BASELINE * text.size).into());
    }
}
