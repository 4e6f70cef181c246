//! The trees and the step between them.
