# shellcheck shell=bash
# Checks that programs which were written for the released commit still work on today's crates and command.
# What needs no git history is among the Rust's tests, in tests/released: its types' shapes, and a data folder that it wrote.

RELEASED=d7ce85b
RELEASED_FOLDER=target/released
RELEASED_TREE=$RELEASED_FOLDER/tree
RELEASED_TESTS=$RELEASED_FOLDER/command-tests
EXCUSED=tests/released/excused.txt

# with_released_tree COMMAND...: runs it once the released commit is unpacked, or else says why it is skipped.
with_released_tree() {
  if [ ! -e .git ] || ! command -v git >/dev/null; then
    echo "skipped: this is not a git checkout, so the released commit $RELEASED is not here"
  elif [ -z "$(git rev-parse --quiet --verify "$RELEASED^{commit}")" ]; then
    echo "skipped: this checkout lacks the released commit $RELEASED. A shallow clone gets it with git fetch --unshallow"
  else
    need_rust
    when_changed unpack_released "$RELEASED_TREE" Cargo.toml Cargo.lock scripts/released.sh
    "$@"
  fi
}

# Unpacks the released commit, and turns it into a workspace of programs that use today's libraries.
unpack_released() {
  local crate
  rm -rf "$RELEASED_FOLDER"
  mkdir -p "$RELEASED_TREE"
  git archive "$RELEASED" | tar --extract --directory "$RELEASED_TREE"
  # Its tests look for real files beside their own tree.
  ln -s ../../../shared "$RELEASED_FOLDER/shared"

  # With today's profiles and versions, the dependencies that clippy has checked are not checked again.
  {
    git show "$RELEASED:Cargo.toml" | sed '/^\[profile/,$d; s#path = "rust/#path = "../../../rust/#'
    sed -n '/^\[profile/,$p' Cargo.toml
  } >"$RELEASED_TREE/Cargo.toml"
  cp Cargo.lock "$RELEASED_TREE"

  # Each library is emptied and renamed, so that its integration tests and benchmarks use today's instead.
  for crate in device dsp score sensor stage studio synth; do
    echo '//! Empty.' >"$RELEASED_TREE/rust/$crate/src/lib.rs"
    sed -i "s/^name = \"tonebrush-/name = \"released-/; /^\[dependencies\]/a tonebrush-$crate.workspace = true" \
      "$RELEASED_TREE/rust/$crate/Cargo.toml"
  done
}

compile_released_programs() {
  check_all_targets check --manifest-path "$RELEASED_TREE/Cargo.toml" --target-dir target --keep-going
}

# Prints each library that the released end-to-end tests use, as NAME=FILE, once it and the command are built.
# A build script has an unoptimised copy of an outside crate, which is left out.
libraries_for_released_tests() {
  build_dev --bin tonebrush --message-format json-render-diagnostics | jq -r '
    select(.reason == "compiler-artifact" and (.target.name | test("^(tonebrush_.*|hound|rustfft|serde_json|tempfile)$")))
    | select((.target.name | startswith("tonebrush_")) or .profile.opt_level != "0")
    | .target.name + "=" + (.filenames[] | select(endswith(".rlib")))'
}

# Cargo would compile today's libraries a second time for another workspace, so rustc is called directly.
build_released_tests() {
  CARGO_MANIFEST_DIR=$PWD/$RELEASED_TREE/rust/cli CARGO_BIN_EXE_tonebrush=$PWD/target/debug/tonebrush \
    rustc --edition 2024 --test --crate-name command -L dependency=target/debug/deps "${LIBRARIES[@]/#/--extern=}" \
    "$RELEASED_TREE/tests/command/main.rs" -o "$RELEASED_TESTS"
}

# Prints the names of the excused tests. Each must be a released test, and have a reason.
excused_tests() {
  local known name reason
  known=$("$RELEASED_TESTS" --list)
  while read -r name reason || [ -n "$name" ]; do
    [[ -n $name && $name != \#* ]] || continue
    grep -qxF "$name: test" <<<"$known" || fail "$EXCUSED names “$name”, which is no test of $RELEASED"
    [ -n "$reason" ] || fail "$EXCUSED gives no reason for $name"
    echo "$name"
  done <"$EXCUSED"
}

run_released_tests() {
  local libraries excused name skips=()
  need_test_peers
  need_packages jq
  libraries=$(libraries_for_released_tests)
  mapfile -t LIBRARIES <<<"$libraries"
  when_changed build_released_tests "$RELEASED_TESTS" "${LIBRARIES[@]#*=}"

  excused=$(excused_tests)
  for name in $excused; do
    say "Excused: $name"
    skips+=(--skip "$name")
  done
  # In the form of Rust's own count, so that each excused test is counted as skipped.
  [ -z "$excused" ] || echo "test result: excused. 0 passed; 0 failed; $(wc -w <<<"$excused") ignored"
  "$RELEASED_TESTS" --quiet --exact "${skips[@]}"
}

check_released_programs() {
  step "Released programs on today's crates" with_released_tree compile_released_programs
  step "Released end-to-end tests on today's command" with_released_tree run_released_tests
}
