#!/usr/bin/env bash
# Runs each of some fuzz targets, or of all, for so many seconds: run.sh [SECONDS] [TARGETS].
# `./build.sh fuzz` installs the compilers, and then calls this.
set -euo pipefail
cd "$(dirname "$0")/.."

seconds=${1:-600}
[[ $seconds =~ ^[1-9][0-9]*$ ]] || { echo "usage: ./build.sh fuzz [SECONDS] [TARGETS]" >&2; exit 1; }
tools=${XDG_CACHE_HOME:-$HOME/.cache}/hanlattice
work=${CARGO_TARGET_DIR:-$PWD/target}/fuzz

export PATH=$PATH:$tools/bin
command -v cargo-fuzz >/dev/null ||
  CARGO_PROFILE_DEV_DEBUG=false cargo install --debug --locked --root "$tools" cargo-fuzz

targets=$(echo "${@:2}" | tr , ' ')
[ -n "$targets" ] || targets=$(cargo fuzz list)
# The dependencies are fuzzed at the versions that are shipped.
[ fuzz/Cargo.lock -nt Cargo.lock ] || cp Cargo.lock fuzz/

# The crate forbids unsafe code, so a sanitizer, which needs nightly Rust, has little to find. Debug
# assertions and overflow checks are on. Tracing comparisons would slow the loops that load a model.
build=(--dev --sanitizer none --no-trace-compares --target-dir "$work")
# Other threads would make an input's coverage differ from run to run.
export RAYON_NUM_THREADS=1
# A backtrace for each refused input would take longer than parsing it.
export RUST_LIB_BACKTRACE=0

failed=
for target in $targets; do
  case $target in
    # Two bytes and four edits. With more, nearly every mutant is refused. Quick ones get more turns.
    *_model) inputs=(-max_len=34 -len_control=0 -entropic_scale_per_exec_time=1) ;;
    # Each key is a search over all those before it.
    keys) inputs=(-max_len=64 -dict=fuzz/tokens.dict) ;;
    *) inputs=(-max_len=1024 -dict=fuzz/tokens.dict) ;;
  esac
  mkdir -p "$work/corpus/$target"
  # The parsers' own warnings are silenced, and with them a panic's message, which cargo-fuzz says
  # how to see. The limits are far above what any seed takes, so that a busy machine does not trip them.
  cargo fuzz run "${build[@]}" "$target" "$work/corpus/$target" "fuzz/seeds/$target" -- "${inputs[@]}" \
    -max_total_time="$seconds" -timeout=20 -rss_limit_mb=2048 -close_fd_mask=2 -print_final_stats=1 ||
    failed+=" $target"
done
[ -z "$failed" ] || { echo "these targets failed:$failed" >&2; exit 1; }
