//! Comparing languages, and finding where a construction goes wrong.
