# shellcheck shell=bash
# Builds the Rust: for this machine, and for Android. Only Oboe needs the NDK.

PRETEND_STRAPS=target/debug/pretend-straps

# build_for arm64-v8a | x86_64: chooses the processor that all later Android steps build for.
build_for() {
  [[ $1 = arm64-v8a || $1 = x86_64 ]] || fail "the device's processor is “$1”, and Tonebrush needs arm64-v8a or x86_64"
  ABI=$1
  ANDROID_TARGET=${ABI/arm64-v8a/aarch64}-linux-android
  ANDROID_LIBRARY=target/cross/$ANDROID_TARGET/release/libtonebrush_bridge.so
  STUBS=target/cross/stubs-$ABI
}
build_for arm64-v8a

need_rust() {
  need_command cargo rustc-web cargo-web rustfmt-web rust-web-clippy
  need_command c++ build-essential
  need_packages pkg-config libasound2-dev ca-certificates
}

# The release builds of the command and the bridge, for the benchmarks and for dist.
build_host() {
  need_rust
  say "Building the Rust for this machine"
  cargo build --locked --release --package tonebrush-cli --package tonebrush-bridge
}

# build_dev ARGUMENT...: builds the libraries, and the targets that are named, exactly as the tests have them.
# Asking for the examples gives each dependency the features that it has in the tests, so none is compiled twice.
build_dev() {
  need_rust
  cargo build --locked --quiet --workspace --lib --examples "$@"
}

# The library that the preview window and the UI tests load, and the program that runs them among pretend straps.
build_dev_bridge() {
  say "Building the Rust for this machine"
  need_command dbus-daemon dbus-daemon
  build_dev --bin pretend-straps
}

has_standard_library() {
  [ -d "$(rustc --print target-libdir --target "$1")" ]
}

# need_rust_for TARGET
need_rust_for() {
  need_rust
  has_standard_library "$1" || need_packages rustc-web cargo-web rust-web-src rust-web-clippy
}

# cross_cargo TARGET SUBCOMMAND ARGUMENT...: uses rustup's library for the target, or else builds one with Debian's Rust.
cross_cargo() {
  local common=(--locked --target "$1" --target-dir target/cross)
  need_rust_for "$1"
  if has_standard_library "$1"; then
    cargo "$2" "${common[@]}" "${@:3}"
  else
    # Cargo looks for its subcommands in rustup's folder first, unless that is on the path.
    PATH="/usr/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin" RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
      /usr/bin/cargo "$2" -Zbuild-std=std,panic_unwind "${common[@]}" "${@:3}"
  fi
}

# Link-time stand-ins for Android's libraries, as the NDK has them: each defines what we import from it.
make_stubs() {
  rm -rf "$STUBS" "$ANDROID_LIBRARY" target/cross/"$ANDROID_TARGET"/release/deps/libtonebrush_bridge.so
  mkdir -p "$STUBS"
  local library
  for library in libc.so libm.so libdl.so liblog.so libandroid.so libaaudio.so; do
    awk -v library="$library" '$1 == library { print "void " $2 "(void) {}" }' android/native/imports.tsv |
      clang-19 --target="${ANDROID_TARGET}30" -fuse-ld=lld-19 -shared -nostdlib -fno-builtin -w \
        -Wl,-soname,"$library" -x c - -o "$STUBS/$library"
  done
  # From Android 11 on, the unwinder is part of the C library.
  echo 'INPUT(-lc)' >"$STUBS/libunwind.a"
}

# android_cargo SUBCOMMAND ARGUMENT...: runs Cargo on the bridge, for Android.
android_cargo() {
  local target=${ANDROID_TARGET//-/_}
  # The library names source files in its panics. With their folders renamed, it is the same wherever it is built.
  local renamed="--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates --remap-path-prefix=$PWD=."
  export "CARGO_TARGET_${target^^}_RUSTFLAGS=-C link-arg=-Wl,-z,max-page-size=16384 $renamed"
  cross_cargo "$ANDROID_TARGET" "$1" --release --package tonebrush-bridge "${@:2}"
}

build_android_library() {
  need_rust
  local linker=$PWD/android/native/linker.sh features=() target=${ANDROID_TARGET//-/_}
  local back_end=${TONEBRUSH_BACK_END:-aaudio}
  [[ $back_end = aaudio || $back_end = oboe ]] || fail "TONEBRUSH_BACK_END is “$back_end”, and must be aaudio or oboe"
  if [ "$back_end" = oboe ]; then
    [ -d "${ANDROID_NDK_HOME:-}" ] || fail "Oboe needs the NDK. Set ANDROID_NDK_HOME to its folder"
    local ndk=$ANDROID_NDK_HOME/toolchains/llvm/prebuilt/linux-x86_64/bin
    linker=$ndk/${ANDROID_TARGET}30-clang
    features=(--features oboe)
    export "CXX_$target=$linker++" "AR_$target=$ndk/llvm-ar"
  else
    need_packages clang-19 lld-19
    when_changed make_stubs "$STUBS" android/native
  fi

  say "Building the Rust for Android"
  export ANDROID_TARGET ANDROID_STUBS=$PWD/$STUBS "CARGO_TARGET_${target^^}_LINKER=$linker"
  android_cargo build "${features[@]}"
}
