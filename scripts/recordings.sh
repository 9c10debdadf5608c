#!/usr/bin/env bash
# Makes assets/recordings again from the packages that assets/instruments.json names. Needs npm and jq.
set -euo pipefail
cd "$(dirname "$0")/.."
packages=$(mktemp -d)
trap 'rm -rf "$packages"' EXIT

# listed npm|crates: the table's packages from that registry, as NAME@VERSION.
listed() {
  jq -r --arg registry "$1" '[.instruments[].recordings[$registry][]?] | unique[]' assets/instruments.json
}

# Each package is unpacked into a folder of its own name.
for package in $(listed npm); do
  mkdir -p "$packages/${package%@*}"
  tar -xzf "$packages/$(npm pack --silent --pack-destination "$packages" "$package")" --strip-components 1 -C "$packages/${package%@*}"
done

# Cargo fetches a crate only for a project that depends on it.
cargo new --quiet --vcs none "$packages/fetcher"
for package in $(listed crates); do
  (cd "$packages/fetcher" && cargo add --quiet "${package/@/@=}")
done
(cd "$packages/fetcher" && cargo vendor --quiet)
mv "$packages"/fetcher/vendor/* "$packages"

cargo run --release --bin prepare-recordings -- "$packages" "$packages/recordings"
rm -r assets/recordings
mv "$packages/recordings" assets/recordings
cargo run --release --bin fit-strings -- assets
