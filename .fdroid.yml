Categories:
  - Multimedia
License: MIT
AutoName: Tonebrush

Builds:
  - versionName: 0.1.0
    versionCode: 1
    commit: HEAD
    timeout: 5400
    sudo:
      - apt-get update
      - apt-get install -y --no-install-recommends build-essential pkg-config libasound2-dev
        ca-certificates rustc-web cargo-web rustfmt-web rust-web-clippy rust-web-src
        clang-19 lld-19 default-jdk maven jq patch unzip zip zipalign apksigner
    output: android/target/arm64-v8a.apk
    build: ./run apk

AutoUpdateMode: None
UpdateCheckMode: None
CurrentVersion: 0.1.0
CurrentVersionCode: 1
