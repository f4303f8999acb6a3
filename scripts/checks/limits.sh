# The oldest Rust, the oldest dependencies, the narrowest target, and a target without a compiler.
source "$(dirname "$0")/../common.sh"
source "$root/scripts/outside.sh"
cd "$root"

echo "a build for a missing target installs nothing"
mkdir "$scratch/bin"
printf '#!/bin/sh\nexit 1\n' >"$scratch/bin/dpkg-query"
printf '#!/bin/sh\ntouch "%s"\n' "$scratch/installed" >"$scratch/bin/apt-get"
chmod +x "$scratch"/bin/*
PATH=$scratch/bin:$PATH fails_with "rustup target add avr-none" scripts/cross avr-none build
[[ ! -e $scratch/installed ]] || fail "scripts/cross ran apt-get"

echo "a 16-bit target is rejected"
need_targets avr-none
RUSTFLAGS="-Ctarget-cpu=atmega328p -Cpanic=abort" fails_with "queens needs a 32-bit or 64-bit target" \
  scripts/cross avr-none check --release --locked --quiet -p queens

echo "the oldest dependencies that the manifests allow build"
copy_checkout "$scratch/oldest"
for manifest in "$scratch"/oldest/{.,bindings/python}/Cargo.toml; do
  RUSTC_BOOTSTRAP=1 cargo generate-lockfile --quiet -Z direct-minimal-versions --manifest-path "$manifest"
  cargo check --locked --quiet --workspace --all-targets --target-dir target/oldest --manifest-path "$manifest"
done

oldest=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
echo "Rust $oldest builds and runs the library"
if rustup toolchain list 2>/dev/null | grep -q "^$oldest"; then
  cargo=(rustup run "$(rustup toolchain list | grep -o -m1 "^$oldest[^ ]*")" cargo)
else
  old=$unpacked/rust-$oldest
  update_package_lists
  version=$(apt-cache madison rustc-web | awk -v wanted="^$oldest" '$3 ~ wanted { print $3; exit }')
  [[ $version ]] || fail "first run: rustup toolchain install $oldest"
  unpack "$old" {rustc-web,cargo-web,libstd-rust-web-dev,libstd-rust-web-"$oldest"}="$version" libllvm19 libpcre3
  libraries=$(printf '%s:' "$old"/usr/lib "$old"/{usr/,}lib/*-linux-gnu)
  cargo=(env LD_LIBRARY_PATH="${libraries%:}" RUSTC="$old/usr/bin/rustc" "$old/usr/bin/cargo")
fi
[[ $("${cargo[@]}" --version) == "cargo $oldest."* ]] || fail "this is not Rust $oldest"
use_from_outside "$root" "${cargo[@]}"
