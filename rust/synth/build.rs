//! Rebuilds the crate when the recordings inside it change.

fn main() {
    println!("cargo::rerun-if-changed=../../assets/recordings");
}
