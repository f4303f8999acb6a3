# Checks the published archives, and the other ways to get and build the last commit.
source "$(dirname "$0")/../common.sh"
source "$root/scripts/outside.sh"

clone=$scratch/clone
git clone --quiet "$root" "$clone"
cd "$clone"

echo "no file is a symbolic link, which Git on Windows replaces by its path"
! git ls-files --stage | grep '^120000' || fail "these are symbolic links"
for copy in $(git ls-files '*/LICENSE-*'); do
  cmp "$copy" "${copy##*/}"
done

echo "each archive has only the files that it needs, and a README whose links work without others"
# These builds share their dependencies, which take most of the time. The tests have built most of them.
shared=$root/target/packages
rm -rf "$shared/package"
mkdir -p "$shared"
[[ -d $shared/debug || ! -d $root/target/debug ]] || cp -a "$root/target/debug" "$shared"
cargo package --target-dir "$shared" --workspace --locked --quiet --no-verify
wanted='/(src/.*|build\.rs|certificate/\w+\.json|(README|PACKAGE)\.md|LICENSE-\w+|Cargo\.(toml|toml\.orig|lock)|\.cargo_vcs_info\.json)$'
for archive in "$shared"/package/*.crate; do
  files=$(tar tzf "$archive")
  name=$(basename "${archive%-*}")
  echo "  $name: $(wc -l <<<"$files") files, $(wc -c <"$archive") bytes"
  ! grep -vE "$wanted" <<<"$files" || fail "$archive has needless files"
  (($(grep -cE '/(\w+\.md|LICENSE-\w+)$' <<<"$files") == 3)) || fail "$archive lacks its README or a licence"
  mkdir -p "$scratch/archives/$name"
  tar xzmf "$archive" -C "$scratch/archives/$name" --strip-components=1
done
! grep -P '(\]\(|\]: |(src|href)=")(?!https://|#)' "$scratch"/archives/*/*.md bindings/{python,js}/README.md ||
  fail "a published README has a relative link"

# Whether the lock file of the archive in the folder $1 has the package $2.
locks() { grep -qx "name = \"$2\"" "$1/Cargo.lock"; }

echo "each unpacked archive passes its tests, without warnings"
for package in "$scratch"/archives/*; do
  # The other archives take the place of the registry.
  options=()
  for other in "$scratch"/archives/*; do
    if [[ $other != "$package" ]] && locks "$package" "${other##*/}"; then
      options+=(--config "patch.crates-io.${other##*/}.path='$other'")
    fi
  done
  # Without optimisation, the tests would spend most of their time in these.
  for slow in num-bigint queens-generator-compiler queens-theorems; do
    if locks "$package" "$slow"; then
      options+=(--config "profile.test.package.$slow.opt-level=1")
    fi
  done
  # The code for PNG needs no other file, and its libraries take long to build.
  [[ $package != */queens-cli ]] || options+=(--no-default-features)
  log=$package.log
  (cd "$package" && cargo test --target-dir "$shared" "${options[@]}") &>"$log" || fail "$(<"$log")"
  ! grep '^warning' "$log" || fail "${package##*/} builds with warnings"
  echo "  ${package##*/}: $(grep -c ' \.\.\. ok$' "$log") tests"
done
grep -q 'stream::tests::entries::.* ok$' "$scratch/archives/queens.log" ||
  fail "the archive of queens does not replay its table against the reference calculation"

echo "cargo install --git gives a working queens, here without PNG"
cargo install --quiet --debug --locked --no-default-features --git "file://$clone" queens-cli \
  --target-dir "$shared" --root "$scratch/installed"
[[ $(cd / && "$scratch/installed/bin/queens" at 1e18) == 1618033988749894848 ]] || fail "a wrong row"
(cd / && "$scratch/installed/bin/queens" verify >/dev/null)
fails_with "built without the feature png" "$scratch/installed/bin/queens" plot -o "$scratch/board.png"

echo "an outside crate builds from read-only sources with CRLF, and writes nothing there"
git ls-files -z '*.rs' '*.toml' '*.json' '*.md' | xargs -0 sed -i 's/$/\r/'
chmod -R a-w "$clone"
touch "$scratch/before"
use_from_outside "$clone" cargo
[[ -z $(find "$clone" -newer "$scratch/before") ]] || fail "the build wrote to its sources"
chmod -R u+w "$clone"

echo "a second build compiles nothing"
cd "$scratch/user"
[[ $(cargo build --release 2>&1) != *Compiling* ]] || fail "the second build compiled something"

echo "a damaged or missing certificate fails the build, and can be regenerated"
sed -i 's/\[445326, 8\]/[445326, 0]/' "$clone/certificate/history.json"
fails_with "certificate/history.json: the edge 001230232032 -3-> is missing" cargo build --release
rm -r "$clone/certificate"
fails_with "certificate/history.json: No such file" cargo build --release
cd "$clone"
cargo run --quiet --profile test --target-dir "$shared" -p queens-generator-compiler --example regenerate
git diff --exit-code --stat certificate
