# Builds the Lean proof, and shows that a changed certificate or table fails it.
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

# In a copy that has been built, the sed script $2 changes the file $1. Then the other arguments are
# checks that must each fail.
is_refused() {
  local check
  rm -rf "$scratch"/{lean,certificate}
  cp -a "$root"/{lean,certificate} "$scratch"
  sed -i -E "$2" "$scratch/$1"
  ! cmp -s "$root/$1" "$scratch/$1" || fail "'$2' changes nothing in $1"
  for check in "${@:3}"; do
    fails_with "the check of a triple fails" lake --dir "$scratch/lean" build "Queens.Check.$check"
  done
}

echo "a changed offset is refused"
is_refused certificate/automaton.json '42s/"upper", 0/"upper", 1/' Greedy

echo "a changed symbol or code is refused, in each table"
is_refused lean/tables.json '/inner::ENTRIES/s/60798594969527818/60798594969528074/
  /small::CODES/s/,[0-9]+/,6/732; /wide::CODES/s/,[0-9]+/,5/13674' Inner Small Wide

echo "an unproved theorem is refused"
sed 's/:= wide_correct$/:= sorry/' Queens.lean >"$scratch/Unproved.lean"
fails_with "rests on the axiom sorryAx" lake env lean "$scratch/Unproved.lean"
