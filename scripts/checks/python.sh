# Installs the Python package in each way, and tests it. The git URL is that of the last commit.
source "$(dirname "$0")/../common.sh"
source "$root/scripts/outside.sh"

python3 -c 'import ensurepip' 2>/dev/null || need python3-venv
python3 -m venv "$scratch/venv"
PATH=$scratch/venv/bin:$PATH
export PIP_DISABLE_PIP_VERSION_CHECK=1 CARGO_TARGET_DIR=$root/target/python

install() {
  pip install --quiet --force-reinstall --no-cache-dir "$1"
  [[ $(cd / && python -c 'import greedy_queens; print(greedy_queens.row(5))') == 8 ]] || fail "a wrong row"
}

cd "$root/bindings/python"
cargo fmt --check
cargo clippy --release --locked --quiet -- -D warnings
RUSTDOCFLAGS="-D warnings" cargo doc --release --locked --quiet --no-deps

# Only the last installation runs the tests, so the others need no optimisation.
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0

echo "from a git URL, and without NumPy"
install "git+file://$root#subdirectory=bindings/python"
pip install --quiet mypy==2.5.0
mypy tests/typed.py

echo "with uv, which must rebuild after a change to the Python or the Rust source"
pip install --quiet uv
export UV_CACHE_DIR=$scratch/uv-cache UV_PYTHON=$scratch/venv/bin/python
copy_checkout "$scratch/copy"
uv init --quiet --bare "$scratch/project"
in_project() { uv --directory "$scratch/project" "$@"; }
in_project add --quiet "$scratch/copy/bindings/python"
echo 'CHANGED = 1' >>"$scratch/copy/bindings/python/python/greedy_queens/__init__.py"
in_project run --quiet python -c 'from greedy_queens import CHANGED'
in_project sync --quiet --check
echo >>"$scratch/copy/src/cursor.rs"
fails_with "greedy-queens" in_project sync --check

echo "from the sdist, by way of its wheel"
unset CARGO_PROFILE_RELEASE_OPT_LEVEL
uv pip install --quiet maturin numpy pandas polars pyarrow sympy matplotlib pytest ruff==0.17.8
maturin sdist --out "$scratch/dist" 2>/dev/null
pip wheel --quiet --no-deps --no-cache-dir --wheel-dir "$scratch/dist" "$scratch"/dist/*.tar.gz
install "$scratch"/dist/*-cp311-abi3-*.whl
metadata=("$scratch"/venv/lib/*/site-packages/greedy_queens-*.dist-info)
grep -q '^# Greedy queens for Python' "${metadata[0]}/METADATA" || fail "the wheel has another README"
for licence in "$root"/LICENSE-*; do
  cmp "$licence" "${metadata[0]}/licenses/${licence##*/}"
done

ruff check --quiet
ruff format --check --quiet
mypy python benchmark.py examples tests/typed.py
(cd "$scratch" && python -m mypy.stubtest greedy_queens)
pytest --quiet -p no:cacheprovider tests
python examples/deviations.py "$scratch/deviations.png"
[[ -s $scratch/deviations.png ]] || fail "the example drew nothing"
