# Installs the C library, and uses it from outside the checkout and in firmware.
source "$(dirname "$0")/../common.sh"
source "$root/scripts/outside.sh"

need make g++ pkg-config valgrind cppcheck cbindgen-web gcc-arm-none-eabi gcc-riscv64-unknown-elf
need_targets thumbv6m-none-eabi riscv32imac-unknown-none-elf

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
cp tests/{api,beside_libm}.c "$scratch"
cd "$scratch"
export PKG_CONFIG_PATH=$scratch/usr/lib/pkgconfig
read -ra flags <<<"$(pkg-config --cflags --libs greedy-queens)"
strict=(-Wall -Wextra -pedantic -Werror -g)

# The archive $2 must define no global symbol except ours, according to the nm program $1.
only_ours() {
  local globals
  globals=$("$1" --defined-only --extern-only "$2" | awk 'NF == 3 { print $3 }')
  [[ $globals == *queens_row* ]] || fail "$2 lacks queens_row"
  ! grep -v '^queens_' <<<"$globals" || fail "$2 defines these too"
}

echo "static, as C99, as C++ and beside libm"
only_ours nm usr/lib/libgreedy_queens.a
cc -std=c99 "${strict[@]}" -I usr/include beside_libm.c usr/lib/libgreedy_queens.a -lm -o beside_libm
./beside_libm
cc -std=c99 "${strict[@]}" example.c -static "${flags[@]}" -o example
[[ $(./example) == "0 2 4 1 3 8 1618033988749894848" ]] || fail "the README's example is wrong"
c++ "${strict[@]}" -x c++ api.c -Wl,-Bstatic "${flags[@]}" -Wl,-Bdynamic -o static
valgrind --quiet --error-exitcode=1 ./static

echo "shared"
cc -std=c99 "${strict[@]}" api.c "${flags[@]}" -o shared
[[ $(readelf -d shared) == *"[libgreedy_queens.so.1]"* ]] || fail "the shared library has no SONAME"
LD_LIBRARY_PATH=$scratch/usr/lib valgrind --quiet --error-exitcode=1 ./shared

# Installs with these variables under a prefix with a space, and runs the README's example.
installs_with() {
  local prefix="$scratch/my usr" flags
  rm -rf "$prefix"
  env "$@" CARGO_TERM_QUIET=true make --silent -C "$root/bindings/c" install PREFIX="$prefix"
  eval "flags=($(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs greedy-queens))"
  cc example.c "${flags[@]}" -o example
  [[ $(LD_LIBRARY_PATH=$prefix/lib ./example) == *1618033988749894848 ]] || fail "$* breaks the library"
}

echo "with other settings of Cargo"
installs_with CARGO_PROFILE_RELEASE_LTO=false CARGO_BUILD_TARGET="$(rustc --print host-tuple)"
# As on musl, rustc then builds no shared library.
installs_with RUSTFLAGS=-Ctarget-feature=+crt-static
[[ ! -e "$scratch/my usr/lib/libgreedy_queens.so" ]] || fail "an old shared library was installed"
CARGO_PROFILE_RELEASE_OPT_LEVEL=0 fails_with "needs Rust's runtime" make -C "$root/bindings/c"

echo "without Rust on PATH, as under sudo"
as_root() { PATH=/usr/bin:/bin SUDO_USER=user make --silent -C "$@" CARGO=missing-cargo; }
fails_with "no build of the current sources" as_root "$root/bindings/c" install PREFIX="$scratch/root"
CARGO_TERM_QUIET=true make --silent -C "$root/bindings/c"
as_root "$root/bindings/c" install PREFIX="$scratch/root"
only_ours nm root/lib/libgreedy_queens.a
# A copy of the sources has the same checksum, until one of them changes.
copy_checkout "$scratch/copy"
as_root copy/bindings/c install PREFIX="$scratch/root"
echo >>copy/src/golden.rs
fails_with "no build of the current sources" as_root copy/bindings/c install PREFIX="$scratch/root"
touch "$CARGO_TARGET_DIR/$(rustc --print host-tuple)/release/libgreedy_queens.a"
fails_with "no build of the current sources" as_root "$root/bindings/c" install PREFIX="$scratch/root"

# Builds for the target $1 with the binutils $2, and links each program with the flags after them.
check_firmware() {
  local archive=$built/$1/release/libgreedy_queens.a budget entry flash
  echo "$1"
  CARGO_TERM_QUIET=true make --silent firmware TARGET="$1" CROSS="$2" \
    CARGO="$root/scripts/cross $1" CARGO_TARGET_DIR="$built"
  only_ours "$2nm" "$archive"
  for budget in stream:13 bulk:13 lookup:10; do
    entry=${budget%:*}
    "$2gcc" "${@:3}" -Os -std=c99 "${strict[@]}" -ffreestanding -nostdlib -ffunction-sections \
      -Wl,--gc-sections,-z,noexecstack,--entry="$entry" -I . tests/firmware.c "$archive" -o "$scratch/$entry"
    flash=$("$2size" "$scratch/$entry" | awk 'NR == 2 { print $1 + $2 }')
    at_most "$entry: bytes of flash" "$flash" $((${budget#*:} << 10))
  done
}

cd "$root/bindings/c"
check_firmware thumbv6m-none-eabi arm-none-eabi- -mcpu=cortex-m0 -mthumb
check_firmware riscv32imac-unknown-none-elf riscv64-unknown-elf- -march=rv32imac -mabi=ilp32
