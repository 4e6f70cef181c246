/// Smaller and quicker than the standard one, and a step makes thousands of short strings.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

fn main() {
    musts::web::start_page();
}
