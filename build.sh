#!/usr/bin/env bash
# Builds, serves and tests hanlattice, and installs what each of those needs.
set -euo pipefail
caller=$PWD
cd "$(dirname "$0")"

usage="usage: ./build.sh COMMAND
  serve [PORT]              show the demo
  test                      run the lints and all the tests; rebuild pkg/ first if it is stale
  build                     rebuild pkg/
  bench DATA [PARTS]        measure accuracy and speed, and write the tables of the docs
  models DATA [NAMES]       retrain the shipped models from a data folder
  fuzz [SECONDS] [TARGETS]  fuzz each parser, for ten minutes unless told otherwise"

tools=${XDG_CACHE_HOME:-$HOME/.cache}/hanlattice
target=${CARGO_TARGET_DIR:-$PWD/target}

fail() { echo "build.sh: $*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }
from_caller() { (cd "$caller" && realpath -m "$1"); }

# Installs Debian packages as root, and otherwise says what to install.
system_packages() {
  dpkg -s "$@" >/dev/null 2>&1 && return
  have apt-get || fail "install your system's counterparts of these Debian packages: $*"
  [ "$(id -u)" = 0 ] || fail "run this first: sudo apt-get install --no-install-recommends $*"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

need_node() {
  have node && have npm || system_packages nodejs npm
  [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] || fail "install Node.js 20 or later"
}

need_node_modules() {
  need_node
  [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --no-audit --no-fund
}

need_rust() {
  have cc || system_packages build-essential
  have cargo || system_packages rustc-web cargo-web rustfmt-web rust-web-clippy
}

need_browser() {
  [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome ||
    system_packages chromium fonts-wqy-microhei
}

# Sets wasm_cargo to a command that can build for wasm32, and wasm_flags to what it needs.
need_wasm_compiler() {
  if have rustup && { rustup target list --installed | grep -qx wasm32-unknown-unknown ||
    { [ ! -d /usr/lib/rustlib/src ] && timeout 120 rustup target add wasm32-unknown-unknown 2>/dev/null; }; }; then
    wasm_cargo=(cargo) wasm_flags=(--locked)
  else
    # Debian's compiler comes with the standard library's source, and builds it for the target.
    system_packages rustc-web cargo-web rust-web-src lld-22
    wasm_cargo=(env RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 /usr/bin/cargo)
    wasm_flags=(--locked "-Zbuild-std=std,panic_abort")
  fi
}

# Sets bindgen to the wasm-bindgen command of the version in Cargo.lock.
need_bindgen() {
  local version
  version=$(grep -A1 -x 'name = "wasm-bindgen"' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  for bindgen in wasm-bindgen "$tools/bin/wasm-bindgen"; do
    [ "$("$bindgen" --version 2>/dev/null)" = "wasm-bindgen $version" ] && return
  done
  CARGO_PROFILE_DEV_DEBUG=false cargo install --debug --force --root "$tools" \
    --version "$version" --bin wasm-bindgen wasm-bindgen-cli
}

# Builds KenLM's `query` program, and exports its path for the tests. KenLM is published only as source.
# Its Python package compiles that twice and optimises it, so this builds just the one program, unoptimised.
need_kenlm() {
  local version=0.3.0 folder
  export KENLM_QUERY=$tools/bin/kenlm-query-$version
  [ -x "$KENLM_QUERY" ] && return
  have c++ || system_packages build-essential
  python3 -m pip --version >/dev/null 2>&1 || system_packages python3-pip
  mkdir -p "$tools/bin"
  folder=$(mktemp -d)
  python3 -m pip download --quiet --no-deps --no-binary kenlm --dest "$folder" "kenlm==$version"
  tar -xzf "$folder/kenlm-$version.tar.gz" -C "$folder" --strip-components=1
  (
    cd "$folder"
    rm {lm,util}/*_test.cc util/*_main.cc lm/{build_binary,fragment,kenlm_benchmark}_main.cc
    c++ -w -std=c++11 -I. -DKENLM_MAX_ORDER=3 lm/*.cc util/*.cc util/double-conversion/*.cc -o query
  )
  mv "$folder/query" "$KENLM_QUERY"
  rm -r "$folder"
}

is_fresh() { [ "$(node scripts/stamp.js)" = "$(cat pkg/stamp 2>/dev/null)" ]; }

# Compiles the cargo feature $2 to the wasm named $1, with its glue, in $target/web/bound.
build_wasm() {
  local name=$1 feature=$2 bound=$target/web/bound
  # Panic messages name source files; these keep the builder's folders out of them.
  local flags=("--remap-path-prefix=$PWD=.") folder
  for folder in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/; do flags+=("--remap-path-prefix=$folder="); done
  # Hot loops are marked for inlining, so inlining and unrolling the rest mostly adds bytes.
  local smaller=(-C llvm-args=-inline-threshold=60 -C llvm-args=-unroll-threshold=0)
  CARGO_ENCODED_RUSTFLAGS=$(IFS=$'\x1f'; echo "${flags[*]}") "${wasm_cargo[@]}" rustc "${wasm_flags[@]}" \
    --lib --crate-type cdylib --no-default-features --features "$feature" \
    --profile wasm --target wasm32-unknown-unknown --target-dir "$target/web" -- "${smaller[@]}"
  "$bindgen" --target web --omit-default-module-path --out-name "$name-glue" --out-dir "$bound" \
    "$target/web/wasm32-unknown-unknown/wasm/hanlattice.wasm"
  # In order of their names, functions that are alike stand together and compress better.
  npx wasm-opt -O2 --reorder-functions-by-name --strip-debug --strip-producers \
    "$bound/$name-glue_bg.wasm" -o "$bound/$name.wasm"
}

build() {
  need_node_modules; need_rust; need_wasm_compiler; need_bindgen
  cargo fetch --locked
  rm -rf "$target/web/bound"
  build_wasm converter wasm-converter
  build_wasm hanlattice wasm

  find pkg -type f ! -name '*.bin' -delete
  find pkg -type d -empty -delete
  node scripts/copy-wasm.js "$target/web/bound"
  node scripts/describe-files.js
  node scripts/big5-table.js
  npx tsc -p src/js
  node scripts/bundle.js
  node scripts/stamp.js >pkg/stamp
}

lint() {
  cargo fmt --check
  cargo fmt --check --manifest-path fuzz/Cargo.toml
  cargo clippy --locked --all-features --all-targets -- -D warnings
  local feature
  for feature in "" models wasm-converter wasm train; do
    cargo clippy --locked --no-default-features --features "$feature" -- -D warnings
  done
  npx biome ci --error-on-warnings .
  npx tsc -p .
  npx tsc -p src/js --noEmit
}

run_tests() {
  need_node_modules; need_rust; need_browser; need_kenlm
  have patch || system_packages patch
  # Another compiler makes other bytes of the same sources, so a fresh pkg/ is tested as it is.
  local stale=
  is_fresh || { stale=yes; build; }
  lint
  cargo test --locked
  # The test of `cargo install` moves the command out of target/debug, so the others use a copy.
  cp "$target/debug/hanlattice" "$target/hanlattice"
  node --test --test-concurrency=2 tests/node/*.test.js tests/browser/*.test.js
  [ -z "$stale" ] || fail "the tests pass, but pkg/ was older than its sources: commit the rebuilt one"
}

# Makes the recipe's tables from packages and from the data folder $1.
prepare_tables() {
  need_node_modules
  system_packages sunpinyin-data sunpinyin-utils unicode-data libcangjie2-data sqlite3 bzip2 python3-pip
  node recipe/prepare.js "$1" "$target/recipe/tables"
}

# Runs the recipe on the data folder $1 and on those tables, with any other arguments.
recipe() {
  need_rust
  cargo run --locked --release -- train recipe recipe/models.toml --out pkg/models \
    --data "$1" --data "$target/recipe/tables" --data recipe --cache "$target/recipe/cache" "${@:2}"
}

models() {
  [ -d "$(from_caller "${1:?$usage}")" ] || fail "$1 is not a folder"
  prepare_tables "$(from_caller "$1")"
  recipe "$(from_caller "$1")" ${2:+--only "$2"}
  build
}

bench() {
  [ -d "$(from_caller "${1:?$usage}")" ] || fail "$1 is not a folder"
  need_node_modules; need_rust; need_browser
  system_packages g++ pkg-config libboost-dev libboost-iostreams-dev libglib2.0-dev opencc \
    libimepinyin-dev libimecore-dev libfcitx5utils-dev libime-data libime-data-language-model \
    libpinyin15-dev libpinyin-data python3-pip python3-dev time xz-utils
  local data peers=$target/peers cache=$target/recipe/cache
  local compile=(g++ -O2 -std=c++17 "-DLIBDIR=\"/usr/lib/$(g++ -print-multiarch)\"")
  data=$(from_caller "$1")
  mkdir -p "$peers" "$cache"
  [ "$peers/libime" -nt bench/peers/libime.cpp ] || "${compile[@]}" bench/peers/libime.cpp -o "$peers/libime" \
    -I/usr/include/LibIME -I/usr/include/Fcitx5/Utils -lIMEPinyin -lIMECore -lFcitx5Utils
  # shellcheck disable=SC2046
  [ "$peers/libpinyin" -nt bench/peers/libpinyin.cpp ] || "${compile[@]}" bench/peers/libpinyin.cpp \
    -o "$peers/libpinyin" $(pkg-config --cflags --libs libpinyin glib-2.0)
  [ -d "$peers/python" ] || python3 -m pip install --quiet --target "$peers/python" python-crfsuite pypinyin
  cargo build --locked --release
  cp "$target/release/hanlattice" "$peers/"
  prepare_tables "$data"
  # Lin and Yu's plain estimate is not shipped, so it is trained here, on the shipped models' text. That
  # takes long, so it is done only for the part that is about it; the conversion table can do without.
  if ! [ "$cache/lm-hant-cfs-paper.bin" -nt recipe/models.toml ] || ! [ -f "$cache/cfs-paper.log" ]; then
    rm -f "$cache"/lm-*-cfs-paper.bin
    if [[ ,${2:-strings}, == *,strings,* ]]; then
      recipe "$data" --only cfs-paper 2>&1 | tee "$cache/cfs-paper.log"
    fi
  fi
  node bench/run.js "$data" "$peers" "$cache" "${@:2}"
}

case ${1:-} in
  serve) need_node; is_fresh || build; exec node scripts/serve.js www "${2:-${PORT:-8080}}" ;;
  test) run_tests ;;
  build) build ;;
  bench) bench "${@:2}" ;;
  models) models "${@:2}" ;;
  fuzz) need_rust; have c++ || system_packages g++; exec fuzz/run.sh "${@:2}" ;;
  -h | --help | help) echo "$usage" ;;
  *) fail "$usage" ;;
esac
