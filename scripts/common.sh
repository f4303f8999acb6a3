# Functions that the scripts share. Source this file.

set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Where builds for other targets go, and tools that are unpacked and not installed.
built=$root/target/cross
unpacked=$root/target/tools

fail() {
  echo "error: $*" >&2
  exit 1
}

# Fails unless the figure $2, called $1, is at most $3.
at_most() {
  printf '  %-44s %6d of at most %6d\n' "$1" "$2" "$3"
  (($2 <= $3)) || fail "$1 is over its budget"
}

# Runs the command after $1, which must fail with $1 in its messages.
fails_with() {
  local messages
  ! messages=$("${@:2}" 2>&1) || fail "this should have failed: ${*:2}"
  [[ $messages == *"$1"* ]] || fail "expected '$1' in: $messages"
}

# Runs apt-get. It allows one user at a time, and checks can run in parallel.
run_apt() {
  flock --close "$root/scripts/common.sh" apt-get "$@"
}

# Prints those of these Debian packages that are not installed.
missing_of() {
  local package
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>&1) == installed ]] || echo "$package"
  done
}

# Installs those of these Debian packages that are missing.
need() {
  local missing
  command -v dpkg-query >/dev/null || fail "this needs Debian 12, with the packages: $*"
  mapfile -t missing < <(missing_of "$@")
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || fail "first run: sudo apt-get install --no-install-recommends ${missing[*]}"
  update_package_lists
  DEBIAN_FRONTEND=noninteractive run_apt install -qq --no-install-recommends --no-remove "${missing[@]}" >/dev/null
}

# Debian's Rust, which can build the standard library of any target.
debian_rust=(rustc-web cargo-web rust-web-src libmimalloc2.0)

has_target() {
  [[ -d $(rustc --print sysroot)/lib/rustlib/$1 ]]
}

# Ensures that scripts/cross can build for these targets.
need_targets() {
  local target
  for target; do
    has_target "$target" || need "${debian_rust[@]}" rust-web-clippy
  done
}

# Unpacks Debian packages into the folder $1, unless it exists. This is for packages whose
# installation would replace something else.
unpack() {
  local folder=$1 archive
  [[ ! -d $folder ]] || return 0
  update_package_lists
  rm -rf "$folder.partial"
  mkdir -p "$folder.partial"
  (cd "$folder.partial" && run_apt download -qq -o APT::Sandbox::User=root "${@:2}")
  for archive in "$folder.partial"/*.deb; do
    dpkg -x "$archive" "$folder.partial"
    rm "$archive"
  done
  mv "$folder.partial" "$folder"
}

# Puts the emulators of the firmware on PATH.
need_qemu() {
  ! { command -v qemu-system-arm && command -v qemu-system-riscv32; } >/dev/null || return 0
  # Installing QEMU itself would remove a qemu-utils that is newer than it.
  need libaio1 libbpf1 libcapstone4 libfdt1 libfuse3-3 libglib2.0-0 libibverbs1 libjpeg62-turbo \
    libnuma1 libpixman-1-0 libpmem1 libpng16-16 librdmacm1 libsasl2-2 libslirp0 liburing2 libvdeplug2
  unpack "$unpacked/qemu" qemu-system-arm qemu-system-misc
  PATH=$unpacked/qemu/usr/bin:$PATH
}

update_package_lists() {
  ((EUID != 0)) || run_apt update -qq
}
