//! What the user has open, and where they are in it.
