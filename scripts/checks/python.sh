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

echo "from a git URL, and without NumPy"
install "git+file://$root#subdirectory=bindings/python"
pip install --quiet mypy==2.5.0
mypy tests/typed.py

echo "from the sdist, by way of its wheel"
pip install --quiet maturin numpy pandas polars pyarrow matplotlib pytest ruff==0.17.8
maturin sdist --out "$scratch/dist" 2>/dev/null
pip wheel --quiet --no-deps --no-cache-dir --wheel-dir "$scratch/dist" "$scratch"/dist/*.tar.gz
install "$scratch"/dist/*-cp311-abi3-*.whl

ruff check --quiet
ruff format --check --quiet
mypy python benchmark.py examples tests/typed.py
(cd "$scratch" && python -m mypy.stubtest greedy_queens)
pytest --quiet -p no:cacheprovider tests
python examples/deviations.py "$scratch/deviations.png"
[[ -s $scratch/deviations.png ]] || fail "the example drew nothing"
