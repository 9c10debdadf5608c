# shellcheck shell=bash
# Runs cargo fuzz on the parsers of rust/fuzz.

# fuzz [SECONDS [PARSER...]]: an input that breaks one lands in rust/fuzz/findings, where the tests play it again.
fuzz() {
  local parsers=("${@:2}") parser broken=()
  [ $# -gt 1 ] || mapfile -t parsers < <(ls rust/fuzz/seeds)
  need_rust
  [ -x target/tools/bin/cargo-fuzz ] || cargo install --quiet --locked --debug --root target/tools cargo-fuzz

  for parser in "${parsers[@]}"; do
    [ -d "rust/fuzz/seeds/$parser" ] || fail "there is no parser “$parser”. Each has a folder in rust/fuzz/seeds"
    say "Fuzzing $parser"
    mkdir -p "target/fuzz/corpus/$parser" "rust/fuzz/findings/$parser"
    # The parsers have no unsafe code, and without a sanitiser stable Rust will do.
    TONEBRUSH_PARSER=$parser CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_STRIP=none \
      target/tools/bin/cargo-fuzz run --fuzz-dir rust/fuzz --target-dir target/fuzz --sanitizer none --codegen-units 16 \
      --features libfuzzer parser "target/fuzz/corpus/$parser" "rust/fuzz/seeds/$parser" -- -verbosity=0 -print_funcs=0 -print_final_stats=1 \
      -max_total_time="${1:-60}" -timeout=10 -rss_limit_mb=2048 -artifact_prefix="rust/fuzz/findings/$parser/" || broken+=("$parser")
  done
  [ ${#broken[@]} = 0 ] || fail "these broke: ${broken[*]}"
}
