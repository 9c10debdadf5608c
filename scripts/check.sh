# shellcheck shell=bash
# Runs every linter and test, goes on past a failure, and ends with the count.

# step NAME COMMAND...: adds the counts that the command prints to the file $TALLY. Failing without one counts as one failure.
step() {
  say "$1"
  local log status passed failed
  log=$(mktemp)
  # A command that is tested for failure runs without -e, so its status is read afterwards instead.
  set +e
  (set -e && "${@:2}") 2>&1 | tee "$log"
  status=${PIPESTATUS[0]}
  set -e

  read -r passed failed < <(awk -F '[ ,(]+' '
    /^test result:/ { passed += $4; failed += $6 }
    /^OK \(/ { passed += $2 }
    /^Tests run:/ { passed += $3 - $5; failed += $5 }
    END { print passed + 0, failed + 0 }' "$log")
  rm "$log"
  if [ "$status" != 0 ]; then
    say "Failed: $1"
    failed=$((failed > 0 ? failed : 1))
  fi
  echo "$passed $failed" >>"$TALLY"
}

# The same in the background. What it prints is held back until finish_steps.
step_beside() {
  local log
  log=$(mktemp)
  step "$@" >"$log" 2>&1 &
  BESIDE+=("$!:$log")
}

finish_steps() {
  local job
  for job in "${BESIDE[@]}"; do
    # One that dies outright has told no count.
    wait "${job%%:*}" || echo "0 1" >>"$TALLY"
    cat "${job#*:}"
    rm "${job#*:}"
  done
}

format() {
  need_rust
  need_tools
  cargo fmt --all
  maven ktlint:format
}

lint_rust() {
  need_rust
  cargo fmt --all --check
  cargo clippy --locked --quiet --workspace --all-targets --features tonebrush-fuzz/libfuzzer,tonebrush-dsp/benchmarks -- -D warnings
}

# DOCS_RS keeps Oboe from building its C++, which needs the NDK.
lint_android_back_ends() {
  cross_cargo "$ANDROID_TARGET" clippy --quiet --package tonebrush-bridge -- -D warnings
  DOCS_RS=1 cross_cargo "$ANDROID_TARGET" clippy --quiet --package tonebrush-bridge --features oboe -- -D warnings
}

lint_kotlin() {
  need_tools
  maven ktlint:check
}

lint_scripts() {
  need_packages shellcheck
  shellcheck --external-sources --check-sourced run .ci/run scripts/recordings.sh android/native/linker.sh
}

test_rust() {
  need_command dbus-daemon dbus-daemon
  need_command ffmpeg ffmpeg
  need_command midicsv midicsv
  need_command oscsend liblo-tools
  need_command rubberband rubberband-cli
  need_packages fluid-soundfont-gm
  cargo test --locked --quiet --workspace --no-fail-fast "$@"
}

# NEON is what tablets run. The emulator shows that it is right, and nothing about its speed.
test_rust_on_arm() {
  need_rust
  need_packages qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross fluid-soundfont-gm
  CARGO_PROFILE_RELEASE_LTO=off CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc \
    CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER='nice qemu-aarch64 -cpu cortex-a53 -L /usr/aarch64-linux-gnu' \
    cross_cargo aarch64-unknown-linux-gnu test --release --quiet --no-fail-fast --tests --package tonebrush-dsp --package tonebrush-synth "$@"
}

# The names of the test classes in one package.
test_classes() {
  find "android/src/test/kotlin/app/tonebrush/$1" -name '*Test.kt' -printf "app.tonebrush.$1.%f\n" | sed 's/\.kt$//' | sort
}

build_app_tests() {
  build_host
  build_shrunk_app
  build_tests
  when_changed separate_tests "$OUT/tests.jar" "$OUT/test-classes" android/tests.pro
  need_packages fluid-soundfont-gm
  build_pretend_straps
}

# test_app SDK [CLASS...]: runs the UI tests on the shrunk classes that go into the APK, once they are built.
test_app() {
  local classes=("${@:2}")
  [ ${#classes[@]} -gt 0 ] || mapfile -t classes < <(test_classes ui)
  junit_command "$1" "$OUT/app.jar:$OUT/tests.jar"
  # In so short a life, the optimising compiler and the concurrent collector cost more than they save.
  "$PRETEND_STRAPS" java -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC -Xms1g "${JUNIT[@]:1}" "${classes[@]}"
}

test_apk() {
  build_apk
  build_tests
  need_packages llvm-19 dexdump

  local classes
  mapfile -t classes < <(test_classes apk)
  junit_command 35 "$OUT/test-classes:$OUT/classes:$(dependency kotlin-stdlib)"
  APK=$APK ABI=$ABI "${JUNIT[@]}" "${classes[@]}"
}

check_everything() {
  step "rustfmt and clippy" lint_rust
  step "clippy on AAudio and Oboe" lint_android_back_ends
  step "ktlint" lint_kotlin
  step "shellcheck" lint_scripts

  # Many tests wait for sound or straps in real time, so the emulator has the cores meanwhile. Nothing builds in the background.
  step "Building the tests for ARM" test_rust_on_arm --no-run
  step_beside "Tests of the sound on 64-bit ARM" test_rust_on_arm
  step "Rust tests" test_rust
  step "APK checks" test_apk

  step "Building the UI tests" build_app_tests
  say "Running the UI tests on two Androids"
  step_beside "UI tests on Android 11" test_app 30
  step_beside "UI tests on Android 15" test_app 35
  finish_steps
}

# check [rust [FILTER] | app [CLASS] | arm]: with none, everything.
check() {
  TALLY=$(mktemp)
  BESIDE=()
  trap 'rm "$TALLY"' EXIT
  case "${1:-}" in
    "") check_everything ;;
    rust) step "Rust tests" test_rust "${@:2}" ;;
    arm) step "Tests of the sound on 64-bit ARM" test_rust_on_arm -- --include-ignored ;;
    app)
      build_app_tests
      step "UI tests on Android 15" test_app 35 ${2:+"app.tonebrush.ui.$2"}
      ;;
    *) fail "there are no tests called “$1”. Choose rust, app or arm" ;;
  esac
  awk '{ passed += $1; failed += $2 } END { printf "%d passed, %d failed\n", passed, failed; exit failed > 0 }' "$TALLY"
}
