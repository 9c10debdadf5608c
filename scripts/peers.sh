# shellcheck shell=bash
# Runs Tonebrush and its peers, FluidSynth and Rubber Band, in turns on the same input.
# A shared machine's speed drifts, so each ratio is taken within one round.

TONEBRUSH=target/release/tonebrush
REAL_MIDI=../shared/data/midi

# compare NAME COLUMN OURS THEIRS: the medians of one column of two logs, and the rounds' ratios.
compare() {
  printf '%-38s %6.3f s %4.0f MB, against %6.3f s %4.0f MB: ' "$1" \
    "$(median "$2" "$3")" "$(median 3 "$3")" "$(median "$2" "$4")" "$(median 3 "$4")"
  paste "$3" "$4" | awk -v column="$2" '{ print $(column + 3) / $column }' | sort -n | awk '
    { ratio[NR] = $1 }
    END { printf "%.1f times as fast (%.1f to %.1f)\n", ratio[int((NR + 1) / 2)], ratio[1], ratio[NR] }'
}

# race_fluidsynth SCORE CORES [OPTION]
race_fluidsynth() {
  local work
  work=$(mktemp -d)
  for _ in $(seq "$ROUNDS"); do
    CORES=$2 measure "$work/ours" $TONEBRUSH render "$1" --dry "${@:3}" --threads "$2" -o "$work/ours.wav"
    CORES=$2 measure "$work/theirs" fluidsynth -ni -q -R 0 -C 0 -r 48000 -z 4096 -o "synth.cpu-cores=$2" -F "$work/theirs.wav" "$FONT" "$1"
    rm "$work"/*.wav
  done
  compare "${1##*/}${3:+ $3}, cores: $2" 1 "$work/ours" "$work/theirs"
  rm -r "$work"
}

# The piece ten times over: one after another, and then all at once.
render_tenfold() {
  local work apart
  work=$(mktemp -d)
  $TONEBRUSH convert "$1" -o "$work/once.tonebrush"
  for apart in 1 0; do
    jq "(.notes | map(.start + .length) | max) as \$beats | .notes |= [range(10) as \$lap | .[] | .start += $apart * \$lap * \$beats]" \
      "$work/once.tonebrush" >"$work/tenfold.tonebrush"
    CORES=$(nproc) measure "$work/$apart" $TONEBRUSH render "$work/tenfold.tonebrush" -o "$work/out.wav"
  done
  report "ten times as long" "$work/1"
  report "ten times as dense" "$work/0"
  rm -r "$work"
}

# bench_render [FILE.mid...]: the first is also stretched, and played ten times over.
bench_render() {
  local scores=("$@") score
  build_host
  need_packages fluidsynth fluid-soundfont-gm jq time
  if [ $# = 0 ] && [ -d $REAL_MIDI ]; then
    scores=("$REAL_MIDI/bench2000.mid" "$REAL_MIDI"/pieces/{bach,debussy,chopin,overture}*.mid)
  elif [ $# = 0 ]; then
    scores=(target/puddles.mid)
    $TONEBRUSH convert assets/examples/puddles.tonebrush -o "${scores[0]}"
  fi

  echo "render --dry against FluidSynth: the whole process's time on the clock, and its peak memory"
  for score in "${scores[@]}"; do
    race_fluidsynth "$score" 1
    race_fluidsynth "$score" 2
  done
  race_fluidsynth "${scores[0]}" 1 --fit
  echo "${scores[0]##*/}, with reverb, on all cores"
  render_tenfold "${scores[0]}"
}

bench_stretch() {
  local work input
  build_host
  need_packages rubberband-cli time
  work=$(mktemp -d)
  $TONEBRUSH render assets/examples/twinkle.tonebrush -o "$work/stereo-piece.wav"
  $TONEBRUSH stretch assets/recordings/bass/E1.flac -o "$work/bass-note.wav"

  echo "stretch --time 4 --semitones 3 against rubberband -2: the whole process's CPU time, and its peak memory"
  for input in "$work"/*.wav; do
    for _ in $(seq "$ROUNDS"); do
      measure "$input.ours" $TONEBRUSH stretch "$input" --time 4 --semitones 3 -o "$work/out-ours.wav"
      measure "$input.theirs" rubberband -q -2 --time 4 --pitch 3 "$input" "$work/out-theirs.wav"
      rm "$work"/out-*.wav
    done
    compare "${input##*/}" 2 "$input.ours" "$input.theirs"
  done
  rm -r "$work"
}

bench_quality() {
  need_rust
  need_packages rubberband-cli
  cargo test --locked --quiet --package tonebrush-cli --test command fidelity -- --nocapture --test-threads 1
}
