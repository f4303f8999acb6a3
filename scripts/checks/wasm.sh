# The npm package, in Node and in Chromium, and then the page that is built on it.
source "$(dirname "$0")/../common.sh"

command -v npm >/dev/null || fail "this needs npm, and the Node.js that examples/board/README.md names"
[[ ${CHROMIUM:-} ]] || command -v chromium >/dev/null || need chromium fonts-dejavu-core
need_targets wasm32-unknown-unknown

cd "$root/bindings/js/wasm"
cargo fmt --check
"$root/scripts/cross" wasm32-unknown-unknown clippy --release --locked --quiet --lib --examples -- -D warnings

cd "$root/bindings/js"
npm ci --silent
npm run --silent lint
npm test --silent

cd "$root/examples/board"
npm run --silent build
npm run --silent lint
npm test --silent
