# The command line compiles for macOS. It is not run there. Its code for PNG is the same on every system.
source "$(dirname "$0")/../common.sh"
cd "$root"

need_targets aarch64-apple-darwin
scripts/cross aarch64-apple-darwin clippy --locked --quiet -p queens-cli --no-default-features -- -D warnings
