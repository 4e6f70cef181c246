//! Figures as files. Each says so if an as-printed switch is on.

use super::Explorer;
use crate::draw::caption::captioned;
use crate::draw::its::{paths_in_use, whole_its};
use crate::draw::scene::Scene;
use crate::draw::strip::word_strip;
use crate::draw::svg::to_svg;
use crate::draw::tikz::to_tikz;
use crate::error::Result;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Medium {
    Svg,
    /// SVG, which the browser then paints.
    Png,
    Tikz,
    Hoa,
    Dot,
}

impl Medium {
    pub fn title(self) -> &'static str {
        ["SVG", "PNG", "TikZ", "HOA", "DOT"][self as usize]
    }

    pub fn extension(self) -> &'static str {
        ["svg", "png", "tex", "hoa", "dot"][self as usize]
    }

    pub(super) fn render(self, mut scene: Scene, warning: Option<&str>) -> String {
        if let Some(warning) = warning {
            scene = captioned(scene, warning);
        }
        if self == Medium::Tikz { to_tikz(&scene) } else { to_svg(&scene) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Figure {
    Tree,
    Its,
    Input,
    /// Every tree along the word.
    Strip,
}

impl Figure {
    /// The name of its file.
    pub fn stem(self) -> &'static str {
        ["tree", "its", "input", "word"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct File {
    pub stem: &'static str,
    pub medium: Medium,
    pub text: String,
}

impl Explorer {
    pub fn export(&self, figure: Figure, medium: Medium) -> Result<String> {
        let scene = match figure {
            Figure::Tree => {
                self.with_figure(&self.trace, &[], |figure| figure.scene(&self.frame.forest))
            }
            Figure::Input => self.document.graph().clone()?,
            Figure::Its => {
                let (tree, mut construction) = (self.its_tree(), self.trace.construction_mut());
                whole_its(
                    construction.its_mut(tree),
                    &self.document.captions,
                    &paths_in_use(&self.frame.forest[tree]),
                )
            }
            Figure::Strip => {
                let letters: Vec<_> = self.word.written().cloned().collect();
                self.with_figure(&self.trace, &[], |figure| word_strip(figure, &letters))?
            }
        };
        Ok(medium.render(scene, self.options.as_printed.warning().as_deref()))
    }
}
