//! SVG and TikZ output. Each is one document, so several automata share it.

use super::progress::stage;
use crate::api::with_caption;
use crate::draw::scene::Scene;
use crate::draw::strip::strip;
use crate::draw::svg::to_svg;
use crate::draw::tikz::try_to_tikz;
use std::io::{self, Write};

#[derive(Clone, Copy)]
pub enum Document {
    Svg,
    Tikz,
}

impl Document {
    /// Each scene comes with a heading, which is left out if it is the only one.
    pub fn write(
        self,
        mut scenes: Vec<(String, Scene)>,
        warning: Option<&str>,
        out: &mut impl Write,
    ) -> io::Result<()> {
        stage("writing");
        let scene = if scenes.len() == 1 { scenes.remove(0).1 } else { strip(scenes) };
        let scene = with_caption(scene, warning);
        let text = match self {
            Document::Svg => to_svg(&scene),
            Document::Tikz => try_to_tikz(&scene).map_err(io::Error::other)?,
        };
        out.write_all(text.as_bytes())
    }
}
