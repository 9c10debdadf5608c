//! Checks that today's crates keep the types of the released commit, d7ce85b, and open what it stored.
//!
//! Only its public items may be used here. `scripts/released.sh` builds and runs that commit's own programs.

mod data_folder;
mod shapes;
