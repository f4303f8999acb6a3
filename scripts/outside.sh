# Builds the library as a dependency of an outside crate. Source this after common.sh.

# A folder that is removed when the script ends.
scratch=$(mktemp -d)
remove_scratch() {
  chmod -R u+w "$scratch"
  rm -rf "$scratch"
}
trap remove_scratch EXIT

# Copies the files that Git tracks into the new folder $1.
copy_checkout() {
  mkdir "$1"
  (cd "$root" && git ls-files -z | xargs -0 cp --parents --target-directory "$1")
}

# Makes a crate in $scratch/user that depends on the library in the folder $1, and runs it with the
# cargo in the other arguments. Both engines must give the published checksum. The crate has no lock
# file, and in its edition Cargo selects the newest dependencies, whichever Rust they need.
use_from_outside() {
  mkdir -p "$scratch/user/src"
  printf '[package]\nname = "user"\nedition = "2021"\n[dependencies]\nqueens.path = "%s"\n' "$1" \
    >"$scratch/user/Cargo.toml"
  cp "$root/scripts/outside.rs" "$scratch/user/src/main.rs"
  (cd "$scratch/user" && "${@:2}" run --quiet --release)
}
