//! The library through its public functions. These tests run natively and in Chromium, where
//! numbers have 32 bits and the stack has 1 MB.

mod acceptance;
mod construction;
mod limits;

#[cfg(not(target_arch = "wasm32"))]
use core::prelude::v1::test as portable_test;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as portable_test;

#[cfg(target_arch = "wasm32")]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
