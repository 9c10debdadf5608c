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

# random_score SEED: prints a MIDI file of 2,000 random notes in 180 s, for piano, steel guitar, bass and violin.
random_score() {
  awk -v seed="$1" 'BEGIN {
    srand(seed)
    split("0 25 33 40", program); split("36 40 28 55", low); split("84 76 55 88", high)
    for (part = 1; part <= 4; part++) print 1 ", 0, Program_c, " part - 1 ", " program[part]
    for (note = 0; note < 2000; note++) {
      part = note % 4 + 1; start = int(rand() * 172800); key = low[part] + int(rand() * (high[part] - low[part] + 1))
      print 1 ", " start ", Note_on_c, " part - 1 ", " key ", " 60 + int(rand() * 51)
      print 1 ", " start + 120 + int(rand() * 1560) ", Note_off_c, " part - 1 ", " key ", 0"
    }
  }' | sort --stable --field-separator , --key 2,2n |
    { printf '0, 0, Header, 0, 1, 480\n1, 0, Start_track\n' && cat && printf '1, 174720, End_track\n0, 0, End_of_file\n'; } | csvmidi
}

# speed_row NAME ASKED SCORE: a row of the table, with the median ratio on one core and on two.
speed_row() {
  local cores ratios=()
  for cores in 1 2; do
    ratios+=("$(race_fluidsynth "$3" $cores | grep -oE '[0-9.]+ times' | cut -d' ' -f1)x")
  done
  echo "| Speed on $1, one core and two | ${ratios[0]}, ${ratios[1]} | 1 | $2 |"
}

# The tests that hold the sound to these targets also measure it.
bench_sound() {
  local said
  build_host
  need_test_peers
  need_packages time
  said=$(TONEBRUSH_PEERS=1 cargo_test --test command general_midi -- --nocapture --test-threads 1) || fail "$said"
  printf '| Measure | Tonebrush | FluidSynth | Asked |\n| --- | --- | --- | --- |\n'
  grep '^|' <<<"$said"
  random_score 1 >target/random-1.mid
  speed_row "2,000 random notes" 5x target/random-1.mid
  [ ! -d $REAL_MIDI ] || speed_row "\`overture-2021.mid\`" 4x $REAL_MIDI/pieces/overture-2021.mid
  grep '^FluidR3' <<<"$said"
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
  local scores=("$@") score seed
  build_host
  need_packages fluidsynth fluid-soundfont-gm jq midicsv time
  if [ $# = 0 ]; then
    for seed in 1 2; do
      random_score $seed >target/random-$seed.mid
    done
    scores=(target/random-{1,2}.mid)
    [ ! -d $REAL_MIDI ] || scores=("$REAL_MIDI/bench2000.mid" "${scores[@]}" "$REAL_MIDI"/pieces/*.mid)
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
  local work input minutes
  build_host
  need_packages ffmpeg rubberband-cli time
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

  for minutes in 1 29; do
    ffmpeg -v error -y -stream_loop -1 -i "$work/stereo-piece.wav" -t $((60 * minutes)) "$work/long.wav"
    measure "$work/$minutes" $TONEBRUSH stretch "$work/long.wav" --time 1.1 -o "$work/out.wav"
    report "$minutes min of stereo" "$work/$minutes"
  done
  rm -r "$work"
}

bench_quality() {
  need_rust
  need_packages rubberband-cli
  cargo_test --test command fidelity -- --nocapture --test-threads 1
}
