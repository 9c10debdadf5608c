# shellcheck shell=bash
# Times the canvas, the sensors, the voices and the wind, and renders one MIDI file with Tonebrush and with FluidSynth, in turns, on one core.

ROUNDS=5
FONT=/usr/share/sounds/sf2/FluidR3_GM.sf2

# measure LOG COMMAND...: appends the command's seconds and its peak kilobytes to LOG.
measure() {
  /usr/bin/time --append --output "$1" --format '%e %M' taskset --cpu-list 0 "${@:2}" >/dev/null
}

report() {
  sort -n "$2" | awk -v name="$1" '
    { seconds[NR] = $1; if ($2 > peak) peak = $2 }
    END { printf "%-22s %6.2f s (%.2f to %.2f) %6.0f MB\n", name, seconds[int((NR + 1) / 2)], seconds[1], seconds[NR], peak / 1000 }'
}

bench_sensors() {
  local work round
  build_host
  need_packages time
  work=$(mktemp -d)
  cargo bench --locked --quiet --package tonebrush-stage --bench sensors
  cargo bench --locked --quiet --package tonebrush-stage --bench sensors -- "$work/hour.csv"

  for round in $(seq "$ROUNDS"); do
    measure "$work/times" target/release/tonebrush sensor analyze "$work/hour.csv" --json
  done
  echo "An hour of muscle at 1 kHz, on one core: the whole process's median time, its spread, and its peak memory"
  report "sensor analyze" "$work/times"
  rm -r "$work"
}

bench_canvas() {
  local work
  build_host
  build_tests
  work=$(mktemp -d)
  cargo bench --locked --quiet --package tonebrush-studio --bench canvas
  cargo bench --locked --quiet --package tonebrush-studio --bench canvas -- "$work"

  junit_command 35 "$OUT/test-classes:$OUT/classes:$(dependency kotlin-stdlib)"
  TONEBRUSH_PIECES=$work "${JUNIT[@]}" app.tonebrush.bench.FrameBench | grep frame
  rm -r "$work"
}

bench_voices() {
  local work round
  build_host
  need_packages fluid-soundfont-gm time
  work=$(mktemp -d)
  cargo bench --locked --quiet --package tonebrush-synth --bench voices

  target/release/tonebrush note guitar --hz 82.4 --seconds 8 -o "$work/pluck.wav"
  for round in $(seq "$ROUNDS"); do
    measure "$work/sampled" target/release/tonebrush note "$work/pluck.wav" --hz 110 --seconds 1 -o "$work/out.wav"
    measure "$work/preset" target/release/tonebrush note "$FONT:0" --hz 440 --seconds 10 -o "$work/out.wav"
  done
  echo "From a file to a note, on one core: the whole process's median time, its spread, and its peak memory"
  report "a recording of 8 s" "$work/sampled"
  report "a SoundFont's piano" "$work/preset"
  rm -r "$work"
}

bench_wind() {
  local work program minutes
  build_host
  need_packages time
  work=$(mktemp -d)
  program=$(cargo bench --locked --no-run --package tonebrush-stage --bench wind 2>&1 | grep -o 'target/[^)]*')
  /usr/bin/time --format 'All threads together take %U s and %S s of the system in %e s: %P of one core' "$program"

  "$program" "$work/60.csv"
  head -n $(($(wc -l <"$work/60.csv") / 60)) "$work/60.csv" >"$work/1.csv"
  for minutes in 1 60; do
    measure "$work/$minutes" target/release/tonebrush sonify "$work/$minutes.csv" --scene wind --voice cello -o "$work/out.wav"
    report "$minutes min of wind" "$work/$minutes"
  done
  rm -r "$work"
}

# bench [canvas | sensors | voices | wind | FILE.mid]: with none, all.
bench() {
  case "${1:-}" in
    canvas | sensors | voices | wind) "bench_$1" ;;
    "")
      bench_canvas
      bench_sensors
      bench_voices
      bench_wind
      bench_rendering
      ;;
    *) bench_rendering "$1" ;;
  esac
}

bench_rendering() {
  local score=${1:-../shared/data/midi/bench2000.mid} work round
  [ -e "$score" ] || fail "$score is not there. Name a MIDI file: ./run bench FILE.mid"
  build_host
  need_packages fluidsynth fluid-soundfont-gm time
  work=$(mktemp -d)

  for round in $(seq "$ROUNDS"); do
    say "Round $round of $ROUNDS"
    measure "$work/ours" target/release/tonebrush render "$score" --dry --threads 1 -o "$work/out.wav"
    measure "$work/fit" target/release/tonebrush render "$score" --dry --fit --threads 1 -o "$work/out.wav"
    measure "$work/peer" fluidsynth -ni -q -R 0 -C 0 -r 48000 -z 4096 -o synth.cpu-cores=1 -F "$work/out.wav" "$FONT" "$score"
  done

  echo "${score##*/}, dry, on one core: the whole process's median time, its spread, and its peak memory"
  report "tonebrush render" "$work/ours"
  report "tonebrush render --fit" "$work/fit"
  report fluidsynth "$work/peer"
  paste "$work/ours" "$work/peer" | awk '{ print $3 / $1 }' | sort -n | awk '
    { ratio[NR] = $1 }
    END { printf "tonebrush render is %.1f times as fast (%.1f to %.1f)\n", ratio[int((NR + 1) / 2)], ratio[1], ratio[NR] }'
  rm -r "$work"
}
