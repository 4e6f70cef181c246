//! The tour, and practice that is marked by running the construction.

pub mod attempt;
mod examiner;
pub mod exercise;
pub mod lesson;
pub mod lessons;
pub mod measure;
pub mod practice;
pub mod questions;
mod random_words;
pub mod saved_practice;
pub mod score;
pub mod tour;
