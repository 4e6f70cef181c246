//! Exploration of all reachable trees.
