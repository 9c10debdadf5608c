# shellcheck shell=bash
# Runs the steps of ./run test: times each, goes on past a failure, and counts the tests.

begin_steps() {
  STEPS=$(mktemp -d)
  declare -gA JOBS=()
  trap 'rm -r "$STEPS"' EXIT
  touch "$STEPS/counts" "$STEPS/failures"
}

# count_tests LOG: prints how many tests passed, failed and were skipped.
# A Rust test cannot skip itself while it runs. One that lacks something prints "skipped: " and the reason, once, and passes.
count_tests() {
  awk '
    { said += gsub(/skipped: /, "&") }
    /^test result:/ { passed += $4; failed += $6; ignored += $8 }
    END { print (passed > said ? passed - said : 0), failed + 0, ignored + said }' "$1"
}

# step NAME COMMAND...: adds the counts that the command prints to the total. Failing without one counts as one failure.
step() {
  say "$1"
  local log status passed failed skipped TIMEFORMAT="==> $1: %0R s, with %0U + %0S s of processor time"
  log=$(mktemp --tmpdir="$STEPS")
  # A command that is tested for failure runs without -e, so its status is read afterwards instead.
  set +e
  (time (set -e && "${@:2}")) 2>&1 | tee "$log"
  status=${PIPESTATUS[0]}
  set -e

  read -r passed failed skipped < <(count_tests "$log")
  if [ "$status" != 0 ]; then
    echo "$1" >>"$STEPS/failures"
    failed=$((failed > 0 ? failed : 1))
  fi
  echo "$passed $failed $skipped" >>"$STEPS/counts"
}

# start_job NAME COMMAND...: runs steps in the background. What they print is held back until finish_job.
start_job() {
  say "Starting in the background: $1"
  # Without this trap, a command in the background would go on after Ctrl-C.
  (trap - INT QUIT && "${@:2}") >"$STEPS/$1.log" 2>&1 &
  JOBS[$1]=$!
}

# finish_job NAME: waits for it. One that dies outside a step counts as one failure.
finish_job() {
  say "Waiting for: $1"
  wait "${JOBS[$1]}" || {
    echo "$1" >>"$STEPS/failures"
    echo "0 1 0" >>"$STEPS/counts"
  }
  cat "$STEPS/$1.log"
}

# Names the steps that failed, and ends with the total. Fails if any test did.
report_steps() {
  sed 's/^/==> Failed: /' "$STEPS/failures" >&2
  say "All of it took $((SECONDS / 60)) min $((SECONDS % 60)) s"
  awk '
    { passed += $1; failed += $2; skipped += $3 }
    END { printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped; exit failed > 0 }' "$STEPS/counts"
}
