# Builds the Lean proof and compares its model with the Rust code. Then confirms that both checks
# fail when the code, a certificate or a table is changed.
source "$(dirname "$0")/../common.sh"
source "$root/scripts/outside.sh"

copy_checkout "$scratch/copy"

# Edits the copy of the file $1 with the sed script $2.
change() {
  sed -i -E "$2" "$scratch/copy/$1"
  ! cmp -s "$root/$1" "$scratch/copy/$1" || fail "'$2' changes nothing in $1"
}

# After the command that follows $1, the copy's list of models must fail with the message $1.
needs_review() {
  (cd "$scratch/copy" && "${@:2}")
  fails_with "$1" "$scratch/copy/scripts/models"
  rm -r "$scratch/copy"
  copy_checkout "$scratch/copy"
}

echo "each model has been reviewed since its Rust code changed"
"$root/scripts/models"
change src/cursor.rs 's|^//! The core|// A new comment.\n\n&|'
"$scratch/copy/scripts/models"
needs_review "Integers.lean is stale" change src/invariant.rs 's/get_mut\(at\.\.\)/get_mut(0..)/'
needs_review "Code.lean is stale" change src/golden.rs '$a pub fn after_the_tests() {}'
needs_review "src/new.rs is not listed" touch src/new.rs
needs_review "src/golden.rs is listed twice, or does not exist" rm src/golden.rs
needs_review "New.lean is the model of no Rust file" touch lean/Queens/Model/New.lean
needs_review "Model/Span.lean is not a model" rm lean/Queens/Model/Span.lean
needs_review "exempt without a reason" change lean/reviewed.txt 's/ exempt tests$/ exempt/'
fails_with "has no model for src/certificate.rs" "$scratch/copy/scripts/models" src/certificate.rs

version=$(sed 's/.*:v//' "$root/lean/lean-toolchain")
lake=(lake)
if ! command -v lake >/dev/null; then
  PATH=$unpacked/lean-$version/bin:$PATH
  command -v lake >/dev/null || command -v micromamba >/dev/null ||
    fail "this needs Lean $version: install elan, Lean's version manager, or micromamba"
  command -v lake >/dev/null ||
    micromamba create --quiet --yes --prefix "$unpacked/lean-$version" -c conda-forge "lean4=$version"
  need libmimalloc2.0
  lake=("$root/scripts/with-mimalloc" lake)
fi

cd "$root/lean"
"${lake[@]}" build --wfail --quiet Queens Compare.Replay

transcript=$scratch/transcript

# Writes the transcript of the copy. In the usual target directory, Cargo would take a changed copy
# for the library itself.
write_transcript() {
  (cd "$scratch/copy" && QUEENS_TRANSCRIPT=$transcript cargo test --locked --quiet --profile dev \
    --target-dir "$root/target/transcript" --lib -- --ignored write_transcript >/dev/null)
}

# The comparison must fail on the lines of the transcript that the sed address $1 selects.
differs_in() {
  sed -n -E "$1p" "$transcript" >"$scratch/part"
  fails_with "the model differs" "${lake[@]}" env lean --run Compare.lean "$scratch/part"
}

echo "the model and the Rust code compute the same values"
write_transcript
"${lake[@]}" env lean --run Compare.lean "$transcript"

echo "a change to a deep link, to the node of a group and to a search is detected"
change src/stream/chain.rs 's/let goal = start \+ budget\(level\)/& + usize::from(level == 20)/'
change src/automaton/wide/walk.rs 's/self\.group = group;/self.group = Node(group.0 ^ 1);/'
change src/search.rs '/const UPPER_ON_ROW/s/after: 1/after: 0/'
write_transcript
# The changed goal affects only the small table: a wide link writes the same bytes with either goal.
differs_in '/^small link /'
differs_in '/^wide rows_from /,/^small /'
differs_in '/^wide column /'

# Changes the file $1 with the sed script $2, in a copy of the built proof. Each module named after
# $3 must then fail with the message $3.
is_rejected() {
  local module
  rm -rf "$scratch"/copy/{lean,certificate}
  cp -a "$root"/{lean,certificate} "$scratch/copy"
  change "$1" "$2"
  for module in "${@:4}"; do
    fails_with "$3" "${lake[@]}" --dir "$scratch/copy/lean" build "Queens.$module"
  done
}
triple_fails="the check of a triple fails"

echo "a changed offset is rejected"
is_rejected certificate/automaton.json '42s/"upper", 0/"upper", 1/' "$triple_fails" Check.Greedy

echo "a changed symbol in the small table and a changed code in the wide table are rejected"
is_rejected lean/tables.json '/small::SYMBOLS/s/,6380,/,6381,/; /wide::CODES/s/,[0-9]+/,5/13674' \
  "$triple_fails" Check.Small Check.Wide

echo "a chain that is one link too short is rejected"
is_rejected lean/tables.json '/wide::DEPTH/s/23/22/' "field 'deep'" Proof.Runtime.Sizes

echo "an unproved theorem is rejected"
sed 's/:= wide_correct$/:= sorry/' Queens.lean >"$scratch/Unproved.lean"
fails_with "rests on the axiom sorryAx" "${lake[@]}" env lean "$scratch/Unproved.lean"
