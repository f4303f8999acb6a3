# The command line compiles for macOS. It is not run there.
source "$(dirname "$0")/../common.sh"
cd "$root"

need_targets aarch64-apple-darwin
scripts/cross aarch64-apple-darwin clippy --locked --quiet -p queens-cli -- -D warnings
