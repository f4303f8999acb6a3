# Installs the C library, and uses it from outside the checkout and on Cortex-M.
source "$(dirname "$0")/../common.sh"
source "$root/scripts/outside.sh"

need make g++ pkg-config valgrind cppcheck gcc-arm-none-eabi
PATH=$unpacked/cbindgen/bin:$PATH
[[ -x $unpacked/cbindgen/bin/cbindgen ]] ||
  cargo install --quiet --debug --locked --version 0.29.4 --root "$unpacked/cbindgen" cbindgen

cd "$root/bindings/c"
export CARGO_TARGET_DIR=$root/target
cargo fmt --check
cargo clippy --release --locked --quiet -- -D warnings
RUSTDOCFLAGS="-D warnings" cargo doc --release --locked --quiet --no-deps
cppcheck --quiet --error-exitcode=1 --enable=portability,performance -I . tests
cbindgen --quiet | diff - greedy_queens.h || fail "the header is stale: run make header"

make --silent install DESTDIR="$scratch/stage" PREFIX="$scratch/usr"
mv "$scratch/stage$scratch/usr" "$scratch"
sed -n '/^```c$/,/^```$/{//!p}' README.md >"$scratch/example.c"
cp tests/api.c "$scratch"
cd "$scratch"
export PKG_CONFIG_PATH=$scratch/usr/lib/pkgconfig
read -ra flags <<<"$(pkg-config --cflags --libs greedy-queens)"
strict=(-Wall -Wextra -pedantic -Werror -g)

echo "static, as C99 and as C++"
cc -std=c99 "${strict[@]}" example.c -static "${flags[@]}" -o example
[[ $(./example) == "0 2 4 1 3 8 1618033988749894848" ]] || fail "the README's example is wrong"
c++ "${strict[@]}" -x c++ api.c -Wl,-Bstatic "${flags[@]}" -Wl,-Bdynamic -o static
valgrind --quiet --error-exitcode=1 ./static

echo "shared"
cc -std=c99 "${strict[@]}" api.c "${flags[@]}" -o shared
[[ $(readelf -d shared) == *"[libgreedy_queens.so.0]"* ]] || fail "the shared library has no SONAME"
LD_LIBRARY_PATH=$scratch/usr/lib valgrind --quiet --error-exitcode=1 ./shared

echo "Cortex-M0"
cd "$root/bindings/c"
"$root/scripts/cross" thumbv6m-none-eabi rustc --release --locked --quiet --crate-type staticlib
for budget in stream:36 lookup:10; do
  entry=${budget%:*}
  arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -Os -std=c99 "${strict[@]}" -ffreestanding -nostdlib \
    -ffunction-sections -Wl,--gc-sections,-z,noexecstack,--entry="$entry" -I . tests/firmware.c \
    "$built/thumbv6m-none-eabi/release/libgreedy_queens.a" -o "$scratch/$entry"
  flash=$(arm-none-eabi-size "$scratch/$entry" | awk 'NR == 2 { print $1 + $2 }')
  at_most "$entry: bytes of flash" "$flash" $((${budget#*:} << 10))
done
