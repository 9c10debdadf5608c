#!/usr/bin/env bash
# Links for Android without the NDK, against the stand-in libraries in $ANDROID_STUBS.
exec clang-19 "--target=${ANDROID_TARGET}30" -fuse-ld=lld-19 -nostdlib "-L$ANDROID_STUBS" "$@" -Wl,--no-undefined,--error-limit=0
