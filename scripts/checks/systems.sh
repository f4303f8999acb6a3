# The command line compiles for Windows and macOS. It is not run there.
source "$(dirname "$0")/../common.sh"
cd "$root"

for target in x86_64-pc-windows-msvc aarch64-apple-darwin; do
  echo "$target"
  need_targets $target
  scripts/cross $target clippy --locked --quiet -p queens-cli -- -D warnings
done
