# Runs the firmware under QEMU, and checks its size budgets.
source "$(dirname "$0")/../common.sh"

need binutils
need_qemu
need_targets thumbv6m-none-eabi riscv32imac-unknown-none-elf

cd "$root/examples/firmware"
cargo fmt --check

cross() { "$root/scripts/cross" "$target" "$1" --release --locked --quiet "${@:2}"; }
symbols() { nm --demangle "$programs/$1"; }

# Prints the bytes of flash and of RAM that the probe $1 takes. RAM includes the stack.
footprint() {
  local stack
  stack=$(cross run --example "$1" 2>&1)
  size -A "$programs/examples/$1" | awk -v stack=$((10#$stack)) '
    /^\.(vector_table|text|rodata|data)/ { flash += $2 }
    /^\.(data|bss|uninit)/ { ram += $2 }
    END { print flash, ram + stack }'
}

# The probe $1 takes at most $2 KiB of flash and $3 KiB of RAM more than the empty one.
budget() {
  local measured flash ram
  measured=$(footprint "$1")
  read -r flash ram <<<"$measured"
  at_most "$1: bytes of flash" $((flash - empty_flash)) $(($2 << 10))
  at_most "$1: bytes of RAM" $((ram - empty_ram)) $(($3 << 10))
}

# The program $1 has just the tables $2, each once, among its read-only data.
tables() {
  local found
  found=$(symbols "$1" | sed -nE 's/^\w+ (.) queens::generated::\w+::(ENTRIES|SYMBOLS|CODES|EDGES|STRIDES|BLOCKS).*/\2:\L\1/p' | sort | xargs)
  [[ $found == "$2" ]] || fail "$1 has the tables '$found', and not '$2'"
}

# Checks the programs as they are built at the level of optimisation $1.
check_level() {
  local -x CARGO_PROFILE_RELEASE_OPT_LEVEL=$1
  local empty probe unwanted='panic|core::fmt|rust_begin_unwind'
  echo "$target, opt-level $1"
  cross build --bins --examples
  cross run | sed 's/^/  /'

  empty=$(footprint empty)
  read -r empty_flash empty_ram <<<"$empty"
  budget stream 16 2
  budget lookup 10 1
  budget range 12 1

  tables examples/stream "CODES:r ENTRIES:r SYMBOLS:r"
  tables examples/lookup "EDGES:r"
  tables examples/range "EDGES:r"
  tables examples/everything "BLOCKS:r CODES:r EDGES:r ENTRIES:r SYMBOLS:r"
  tables queens-firmware "CODES:r EDGES:r ENTRIES:r SYMBOLS:r"

  # The example links formatting code, which shows that this search can find it.
  symbols queens-firmware | grep -E "$unwanted" >/dev/null || fail "no formatting code in the example"
  for probe in stream lookup range everything; do
    ! symbols "examples/$probe" | grep -E "$unwanted" || fail "$probe can panic or format"
  done
}

for target in thumbv6m-none-eabi riscv32imac-unknown-none-elf; do
  programs=$built/$target/release
  cross clippy --bins --examples -- -D warnings
  for level in 3 z s; do
    check_level $level
  done
done
