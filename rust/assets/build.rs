//! Rebuilds the crate when a recording is added or removed.

fn main() {
    println!("cargo::rerun-if-changed=../../assets/recordings");
}
