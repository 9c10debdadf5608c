# shellcheck shell=bash
# Runs the x86-64 APK's own library on Linux, behind the stand-ins for Android's libraries in android/shims.

SHIPPED=$OUT/shipped

# On Android 15 all UI tests run on this machine's build of the library, so only these run on the shipped one too.
MAIN_UI_TESTS=(BackingTest BridgeTest DeviceCheckTest DrawingTest KeepingTest PaintingTest PerformTest PlayingTest StrapTest)

# Sets C_FLAGS.
c_flags() {
  local jdk
  jdk=$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")
  C_FLAGS=(-std=gnu17 -D_GNU_SOURCE -fno-builtin -Wall -Wextra -Werror -isystem "$jdk/include" -isystem "$jdk/include/linux")
}

# link_shim SDK NAME INPUT...: a shim is named by its path and never by -L, or the linker would take libc.so for glibc.
link_shim() {
  # shellcheck disable=SC2016 # $ORIGIN is for the loader.
  cc "${C_FLAGS[@]}" "-DSDK=$1" -O1 -g -shared -fPIC -Wl,-soname,"$2",-rpath,'$ORIGIN',--no-as-needed -o "$SHIPPED/$1/$2" "${@:3}"
}

compile_shims() {
  say "Compiling the shims"
  local sdk shims=android/shims
  c_flags
  for sdk in 30 35; do
    mkdir -p "$SHIPPED/$sdk"
    link_shim $sdk libknobs.so $shims/knobs.c
    link_shim $sdk libc.so $shims/libc.c -lc -lgcc_s "$SHIPPED/$sdk/libknobs.so"
    link_shim $sdk libm.so -x c /dev/null -lm
    link_shim $sdk libdl.so -x c /dev/null -lc
    link_shim $sdk liblog.so $shims/liblog.c
    link_shim $sdk libaaudio.so $shims/{libaaudio,speaker_file}.c -lc -lm "$SHIPPED/$sdk/libknobs.so"
    link_shim $sdk agent.so $shims/agent.c -lc "$SHIPPED/$sdk"/lib{knobs,c,m,dl,log,aaudio}.so
  done
}

need_c_linters() {
  need_packages clang-format-19 clang-tidy-19
}

lint_shims() {
  need_tools
  need_c_linters
  c_flags
  clang-format-19 --dry-run --Werror android/shims/*.[ch]
  clang-tidy-19 --quiet android/shims/*.c -- "${C_FLAGS[@]}" -DSDK=35 2>&1 | sed '/warnings generated\|Processing file/d'
}

# Builds the x86-64 APK, and takes the library out of it again.
build_shipped() (
  build_for x86_64
  APK=$SHIPPED/tonebrush.apk build_apk
  unzip -qoj "$SHIPPED/tonebrush.apk" lib/x86_64/libtonebrush_bridge.so -d "$SHIPPED"
  when_changed compile_shims "$SHIPPED/35/agent.so" android/shims scripts/shipped.sh
)

test_shipped_apk() (
  build_for x86_64
  APK=$SHIPPED/tonebrush.apk test_apk
)

# run_shipped_tests SDK CLASS...
run_shipped_tests() {
  need_packages fluid-soundfont-gm
  junit_command "$1" "$OUT/app.jar:$OUT/tests.jar" "$SHIPPED"
  java "${UI_TEST_JAVA[@]}" "-agentpath:$PWD/$SHIPPED/$1/agent.so=$PWD/$SHIPPED/libtonebrush_bridge.so" \
    -XX:-CreateCoredumpOnCrash "-XX:ErrorFile=$SHIPPED/crash-%p.log" "-Dtonebrush.straps=$PRETEND_STRAPS" "${JUNIT[@]:1}" "${@:2}"
}

test_shipped_on_android_11() {
  local classes
  mapfile -t classes < <(test_classes shipped && test_classes ui)
  run_shipped_tests 30 "${classes[@]}"
}

test_shipped_on_android_15() {
  local classes
  mapfile -t classes < <(test_classes shipped)
  run_shipped_tests 35 "${classes[@]}" "${MAIN_UI_TESTS[@]/#/app.tonebrush.ui.}"
}

# check_shipped [CLASS...]
check_shipped() {
  local class classes=() sdk
  build_dev_bridge
  build_shrunk_app_tests
  build_shipped
  if [ $# = 0 ]; then
    start_job "Android 11" step "The shipped library on Android 11" test_shipped_on_android_11
    step "The shipped library on Android 15" test_shipped_on_android_15
    finish_job "Android 11"
    return
  fi

  for class; do
    classes+=("$( (test_classes shipped && test_classes ui) | grep "\.$class$")") || fail "there is no test class called “$class”"
  done
  for sdk in 30 35; do
    step "The shipped library on API level $sdk" run_shipped_tests $sdk "${classes[@]}"
  done
}
