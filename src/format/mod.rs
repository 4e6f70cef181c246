//! Readers and writers, one to a file.
