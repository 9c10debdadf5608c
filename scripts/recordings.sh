#!/usr/bin/env bash
# recordings.sh [INSTRUMENT...]: makes assets/recordings again from the packages that assets/instruments.json names,
# for those instruments or else for all. Needs npm and jq.
set -euo pipefail
cd "$(dirname "$0")/.."
instruments=("$@")
packages=$(mktemp -d)
trap 'rm -rf "$packages"' EXIT

# listed npm|crates: the instruments' packages from that registry, as NAME@VERSION.
listed() {
  jq -r --arg registry "$1" '
    [.instruments[] | select($ARGS.positional == [] or (.id | IN($ARGS.positional[]))) | .recordings[$registry][]?] | unique[]
  ' assets/instruments.json --args "${instruments[@]}"
}

# Each package is unpacked into a folder of its own name.
for package in $(listed npm); do
  mkdir -p "$packages/${package%@*}"
  tar -xzf "$packages/$(npm pack --silent --pack-destination "$packages" "$package")" --strip-components 1 -C "$packages/${package%@*}"
done

# Cargo fetches a crate only for a project that depends on it.
for package in $(listed crates); do
  cargo new --quiet --vcs none "$packages/fetcher"
  (cd "$packages/fetcher" && cargo add --quiet "${package/@/@=}" && cargo vendor --quiet)
  mv "$packages/fetcher/vendor/${package%@*}" "$packages"
  rm -r "$packages/fetcher"
done

cargo run --release --bin prepare-recordings -- "$packages" assets/recordings "${instruments[@]}"
cargo run --release --bin fit-strings -- assets
