# shellcheck shell=bash
# Installs what the scripts need, and skips whatever is there. Source it from the project's root.

cache=${WASM_TOOLCHAIN_HOME:-$HOME/.cache/wasm-toolchain}
wasm=wasm32-unknown-unknown
# Trunk 0.22 needs a newer rustc than Debian's.
trunk_version=0.21.14
bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }

is_root_on_debian_12() {
    [[ $EUID == 0 ]] && grep -qs '^ID=debian' /etc/os-release && grep -qs '^VERSION_ID="12"' /etc/os-release
}

debian_packages() {
    dpkg -s "$@" >/dev/null 2>&1 && return
    say "Installing Debian packages: $*"
    apt-get update -qq >&2
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# require COMMAND PACKAGE...: Debian's packages provide it where we may install them.
require() {
    have "$1" && return
    is_root_on_debian_12 || fail "$1 is needed; install it (on Debian: ${*:2})"
    debian_packages "${@:2}"
}

# Debian's rustc-web ships the standard library's source but no wasm32 build of it, so this compiles
# one into a private sysroot. It needs nothing but Debian's packages and crates.io.
use_debian_compiler() {
    debian_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
    # Links put Debian's compiler ahead of rustup's without moving the rest of /usr/bin up PATH.
    local tool
    for tool in cargo rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver; do
        [[ -L $cache/bin/$tool ]] || ln -s "/usr/bin/$tool" "$cache/bin/$tool"
    done
    # rustc asks for its WebAssembly linker by this name.
    [[ -L $cache/bin/rust-lld ]] || ln -s /usr/bin/lld-22 "$cache/bin/rust-lld"
    hash -r
    if [[ $(cat "$cache/sysroot/built-by" 2>/dev/null) != "$(rustc --version)" ]]; then
        say "Compiling the standard library for WebAssembly (once, about 2 minutes)"
        local stub libraries=$cache/sysroot/lib/rustlib/$wasm/lib
        stub=$(mktemp -d)
        cargo init --quiet --lib --vcs none --name stub "$stub"
        (cd "$stub" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
            cargo build --quiet --release --target-dir out -Zbuild-std=std,panic_abort,test --target $wasm)
        rm -rf "$cache/sysroot" "$stub"/out/$wasm/release/deps/libstub-*
        mkdir -p "$libraries"
        cp "$stub"/out/$wasm/release/deps/*.{rlib,rmeta} "$libraries"
        rustc --version >"$cache/sysroot/built-by"
        rm -rf "$stub"
    fi
    # RUSTFLAGS would replace the flag that names the sysroot.
    unset RUSTFLAGS
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot=$cache/sysroot"
}

has_version() { [[ $("$1" --version 2>/dev/null) == "$1 $2"* ]]; }

# These tools only run for seconds, so a quick build saves far more than it costs.
install_tool() {
    CARGO_PROFILE_RELEASE_LTO=false CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 CARGO_PROFILE_RELEASE_OPT_LEVEL=$1 \
        cargo install --quiet --force --root "$cache" "${@:2}"
    hash -r
}

# A compiler with the wasm32 target, wasm-bindgen, Trunk and the project's crates.
setup_wasm() {
    mkdir -p "$cache/bin"
    export PATH=$cache/bin:$PATH
    if have rustc && [[ -d $(rustc --print target-libdir --target $wasm 2>/dev/null) ]]; then
        :
    elif is_root_on_debian_12; then
        use_debian_compiler
    elif have rustup; then
        say "Adding Rust's WebAssembly target"
        rustup target add $wasm
    else
        fail "Rust with the $wasm target is needed; see https://rustup.rs"
    fi
    if ! has_version wasm-bindgen "$bindgen_version"; then
        say "Compiling wasm-bindgen $bindgen_version into $cache (once, about 5 minutes)"
        # Not --locked: some mirrors lack the versions that its lock file names.
        install_tool 1 "wasm-bindgen-cli@$bindgen_version"
    fi
    if ! has_version trunk $trunk_version; then
        say "Compiling Trunk $trunk_version into $cache (once, about 5 minutes)"
        install_tool 0 --locked --no-default-features "trunk@$trunk_version"
    fi
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER=wasm-bindgen-test-runner
    # Offline, Trunk downloads no tools of its own. It holds Cargo offline too, so the crates come first.
    cargo fetch --locked --quiet
    export TRUNK_OFFLINE=true TRUNK_SKIP_VERSION_CHECK=true
}

# The JavaScript linters and the browser driver.
setup_node() {
    require npm nodejs npm
    if ! cmp -s package-lock.json node_modules/.installed-from; then
        say "Installing npm packages"
        npm ci --no-audit --no-fund --loglevel=error >&2
        cp package-lock.json node_modules/.installed-from
    fi
    export PATH=$PWD/node_modules/.bin:$PATH
}

# Spot, and the linters for Python and the shell.
setup_python() {
    local environment=$cache/python wanted=tests/spot/requirements.txt
    require python3 python3 python3-venv
    if ! cmp -s $wanted "$environment/installed-from"; then
        say "Installing Spot and the linters into $environment"
        python3 -c 'import ensurepip' 2>/dev/null || require python3-venv python3-venv
        python3 -m venv --clear "$environment"
        "$environment/bin/pip" install --quiet --disable-pip-version-check -r $wanted >&2
        cp $wanted "$environment/installed-from"
    fi
    export PATH=$environment/bin:$PATH
}

setup_browser() {
    if is_root_on_debian_12; then
        debian_packages chromium chromium-driver fonts-dejavu-core
    fi
    require chromedriver chromium chromium-driver
}
