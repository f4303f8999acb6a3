# Builds the Lean proof, compares its model with the Rust, and shows that a changed certificate,
# table or depth fails it.
source "$(dirname "$0")/../common.sh"
source "$root/scripts/outside.sh"

version=$(sed 's/.*:v//' "$root/lean/lean-toolchain")
if ! command -v lake >/dev/null; then
  PATH=$unpacked/lean-$version/bin:$PATH
  command -v lake >/dev/null || command -v micromamba >/dev/null ||
    fail "this needs Lean $version: install elan, Lean's version manager, or micromamba"
  command -v lake >/dev/null ||
    micromamba create --quiet --yes --prefix "$unpacked/lean-$version" -c conda-forge "lean4=$version"
fi

cd "$root/lean"
lake build --wfail --quiet

echo "the model and the Rust hold the same values"
moments=$scratch/moments
(cd "$root" && QUEENS_MOMENTS=$moments cargo test --locked --quiet -p queens --lib -- --ignored write_moments >/dev/null)
lake env lean --run Compare.lean "$moments"
sed -i '3s/]$/0]/' "$moments"
fails_with "the model differs" lake env lean --run Compare.lean "$moments"

# In a copy that has been built, the sed script $2 changes the file $1. Then each of the modules
# after $3 must fail with that message.
is_refused() {
  local module
  rm -rf "$scratch"/{lean,certificate}
  cp -a "$root"/{lean,certificate} "$scratch"
  sed -i -E "$2" "$scratch/$1"
  ! cmp -s "$root/$1" "$scratch/$1" || fail "'$2' changes nothing in $1"
  for module in "${@:4}"; do
    fails_with "$3" lake --dir "$scratch/lean" build "Queens.$module"
  done
}
triple_fails="the check of a triple fails"

echo "a changed offset is refused"
is_refused certificate/automaton.json '42s/"upper", 0/"upper", 1/' "$triple_fails" Check.Greedy

echo "a changed symbol of the small table is refused, and a changed code of the wide one"
is_refused lean/tables.json '/small::SYMBOLS/s/,6380,/,6381,/; /wide::CODES/s/,[0-9]+/,5/13674' \
  "$triple_fails" Check.Small Check.Wide

echo "a chain with one link too few is refused"
is_refused lean/tables.json '/wide::DEPTH/s/23/22/' "field 'deep'" Proof.Runtime.Sizes

echo "an unproved theorem is refused"
sed 's/:= wide_correct$/:= sorry/' Queens.lean >"$scratch/Unproved.lean"
fails_with "rests on the axiom sorryAx" lake env lean "$scratch/Unproved.lean"
