//! Questions about an automaton that need no trees.
