# Runs the library's tests on other processors, under qemu-user.
source "$(dirname "$0")/../common.sh"

need qemu-user gcc-powerpc-linux-gnu libc6-dev-powerpc-cross gcc-aarch64-linux-gnu libc6-dev-arm64-cross
need_targets {powerpc,aarch64}-unknown-linux-gnu
cd "$root"

# Most of the standard library can stay unoptimised, but the tests allocate often.
profile=(--profile optimised --config=profile.optimised.package.{alloc,std}.opt-level=1 --locked --quiet)

# $1 is the processor as Rust and GCC call it, and $2 as QEMU does. The rest are for the tests.
test_on() {
  local prefix=CARGO_TARGET_${1^^}_UNKNOWN_LINUX_GNU
  echo "$1"
  # Exported, because a later build with another linker would compile everything again.
  export "${prefix}_LINKER=$1-linux-gnu-gcc" "${prefix}_RUNNER=qemu-$2 -L /usr/$1-linux-gnu"
  scripts/cross "$1-unknown-linux-gnu" test "${profile[@]}" --tests -- "${@:3}"
}

# Only PowerPC has the small table. The host has streamed 10^9 rows from the wide one.
test_on powerpc ppc
test_on aarch64 aarch64 --skip a_billion_rows

# `fill` has no kernel of its own there, so the compiler must have vectorised the portable one.
scripts/cross aarch64-unknown-linux-gnu build "${profile[@]}"
additions=$(aarch64-linux-gnu-objdump -d "$built/aarch64-unknown-linux-gnu/optimised/libqueens.rlib" 2>/dev/null |
  awk '/>:$/ { inside = /queens4fill4fill/ } inside && /addw?2?\tv[0-9]+\.2d/ { n++ } END { print n + 0 }')
echo "aarch64: fill has $additions vector additions"
((additions >= 18)) || fail "fill is not vectorised on aarch64"
