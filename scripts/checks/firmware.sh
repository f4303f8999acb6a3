# Runs the firmware under QEMU, and checks its budgets.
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
  found=$(symbols "$1" | sed -nE 's/^\w+ (.) queens::generated::\w+::(ENTRIES|SYMBOLS|CODES|EDGES|STRIDES|STRIPS|CHUNK_NODES|BLOCKS).*/\2:\L\1/p' | sort | xargs)
  [[ $found == "$2" ]] || fail "$1 has the tables '$found', and not '$2'"
}

# Instruction counts are repeatable, so `rows_from` has budgets for them.
instruction_budgets() {
  local counts baseline mean slowest
  counts=$("$root/scripts/instructions" "$target" rows)
  read -r baseline _ <<<"$counts"
  counts=$("$root/scripts/instructions" "$target" rows_from)
  read -r mean slowest _ <<<"$counts"
  at_most "rows_from: instructions for a row" "$mean" $((baseline * 115 / 100))
  at_most "rows_from: instructions of the slowest call" "$slowest" 4200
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
  budget single 8 1
  budget lookup 12 1
  budget range 13 1
  budget bulk 13 1
  instruction_budgets

  tables examples/stream "CODES:r ENTRIES:r SYMBOLS:r"
  tables examples/single "EDGES:r"
  for probe in lookup range bulk; do
    tables "examples/$probe" "EDGES:r STRIPS:r"
  done
  tables examples/everything "CODES:r EDGES:r ENTRIES:r STRIPS:r SYMBOLS:r"
  tables queens-firmware "CODES:r EDGES:r ENTRIES:r SYMBOLS:r"

  # The example links formatting code, which shows that this search can find it.
  symbols queens-firmware | grep -E "$unwanted" >/dev/null || fail "no formatting code in the example"
  for probe in stream single lookup range bulk everything; do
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

echo "an interrupt handler takes rows from a saved column"
target=thumbv6m-none-eabi programs=$built/thumbv6m-none-eabi/release
cross clippy --example interrupt --features cortex-m -- -D warnings
cross run --example interrupt --features cortex-m
tables examples/interrupt "EDGES:r STRIPS:r"
# QEMU has a SysTick, and the chip does not. A handler that is not defined is the default one.
handler_of() { symbols examples/interrupt | awk -v name="$1" '$3 == name { print $1 }'; }
[[ $(handler_of SysTick) == "$(handler_of DefaultHandler)" ]] || fail "the nRF51822 has no SysTick"
[[ $(handler_of TIMER0) != "$(handler_of DefaultHandler)" ]] || fail "TIMER0 has no handler"
