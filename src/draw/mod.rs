//! Trees and graphs as positioned shapes, and those shapes as SVG and TikZ.

pub mod scene;
