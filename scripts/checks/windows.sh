# Runs the tests of the library and of the command line for Windows, under Wine.
source "$(dirname "$0")/../common.sh"
source "$root/scripts/outside.sh"

target=x86_64-pc-windows-gnu
# Without the preloader, one process in a few thousand fails to start. Linux places the heap at a
# random address, which is sometimes a page that Windows programs need.
need wine wine64 wine64-preloader gcc-mingw-w64-x86-64-win32
need_targets $target
cd "$root"

export WINEPREFIX=$unpacked/wine WINEDEBUG=-all LC_ALL=C.UTF-8
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine
export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUSTFLAGS=-Dwarnings

# A standard library that is built from source lacks the two objects that start a program.
if ! has_target $target; then
  startup=$unpacked/windows-startup
  sources=$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library/rtstartup
  mkdir -p "$startup"
  for object in rsbegin rsend; do
    RUSTC_BOOTSTRAP=1 /usr/bin/rustc --target $target --emit=obj --cap-lints allow \
      -o "$startup/$object.o" "$sources/$object.rs"
  done
  CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUSTFLAGS+=" -L $startup"
fi

# Debian's Wine server shuts down as soon as its last program exits, and a program that starts
# during the shutdown fails. So one server runs for the whole check.
stop_server() {
  # This affects only the server of WINEPREFIX, and fails if there is none.
  wineserver --kill || true
}
mkdir -p "$WINEPREFIX"
stop_server
trap 'stop_server; remove_scratch' EXIT
wineserver --persistent

random=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
[[ -d $WINEPREFIX/drive_c ]] || wineboot --init 2>/dev/null
[[ -f $random ]] || x86_64-w64-mingw32-gcc -Wall -Wextra -Werror -shared -o "$random" scripts/wine/random.c

# Clippy runs as part of this build. A separate run would compile every dependency a second time.
RUSTC_WORKSPACE_WRAPPER=clippy-driver \
  scripts/cross $target test --locked --quiet -p queens -p queens-cli --tests -- --skip a_billion_rows

echo "Ctrl-C leaves the old file and nothing else"
cd "$scratch"
echo precious >kept
# Wine turns SIGINT into Ctrl-C. A job in the background would ignore that signal.
env --default-signal wine "$built/$target/debug/queens.exe" rows --from 1e999 --count 1e6 -o kept &
until compgen -G '*.partial' >/dev/null; do
  kill -0 $! || fail "the run ended before it was interrupted"
  sleep 0.1
done
kill -INT $!
! wait $! || fail "an interrupted run reported success"
[[ $(echo *) == kept && $(<kept) == precious ]] || fail "Ctrl-C left: $(echo *)"
