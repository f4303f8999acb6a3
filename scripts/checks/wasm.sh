# The npm package, in Node and in Chromium, and then the page that is built on it.
source "$(dirname "$0")/../common.sh"

command -v npm >/dev/null || fail "this needs Node.js 20 or later, with npm"
[[ ${CHROMIUM:-} ]] || command -v chromium >/dev/null || need chromium fonts-dejavu-core
need wabt
need_targets wasm32-unknown-unknown

cd "$root/bindings/js/wasm"
cargo fmt --check
"$root/scripts/cross" wasm32-unknown-unknown clippy --release --locked --quiet --lib --examples -- -D warnings

cd "$root/bindings/js"
npm ci --silent
npm run --silent lint
npm test --silent

# The kernel must be the vector one, even with RUSTFLAGS. The rest of the module has 2 of these.
RUSTFLAGS=-Dwarnings npm run --silent build
additions=$(wasm-objdump -d dist/queens.wasm | grep -c 'i64x2\.add' || true)
echo "wasm: $additions vector additions"
((additions >= 8)) || fail "fill is not vectorised in wasm"

cd "$root/examples/board"
npm run --silent build
npm run --silent lint
npm test --silent
