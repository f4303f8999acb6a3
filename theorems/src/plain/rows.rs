//! The rows, with no theory at all.

/// The first `count` rows by equation (1): each earlier queen excludes three rows.
pub fn by_definition(count: usize) -> Vec<usize> {
    let mut rows: Vec<usize> = Vec::new();
    for n in 0..count {
        let mut is_excluded = vec![false; 4 * n + 1];
        for (i, &q) in rows.iter().enumerate() {
            for y in [Some(q), Some(q + n - i), (q + i).checked_sub(n)].into_iter().flatten() {
                is_excluded[y] = true;
            }
        }
        rows.extend(is_excluded.iter().position(|excluded| !excluded));
    }
    rows
}

/// The first `count` rows, from arrays that tell which lines are occupied.
///
/// It skips only squares that it has seen attacked: those under the least free row, and those on
/// the unbroken band of occupied diagonals around the main one.
pub fn by_occupancy(count: usize) -> Vec<usize> {
    // The diagonal y − x has the index y − x + count. A column has under 3·count attacked squares.
    let [mut rows, mut diagonals, mut antidiagonals] = [(); 3].map(|()| vec![false; 4 * count + 1]);
    let (mut least_row, mut below_band, mut above_band) = (0, count, count + 1);
    let place = |x: usize| {
        let under = least_row..(x + below_band + 1).saturating_sub(count);
        let mut candidates = under.chain(x + above_band - count..);
        let is_free = |&y: &usize| !(rows[y] || diagonals[y + count - x] || antidiagonals[x + y]);
        let y = candidates.find(is_free).expect("the candidates never end");
        (rows[y], diagonals[y + count - x], antidiagonals[x + y]) = (true, true, true);
        while rows[least_row] {
            least_row += 1;
        }
        while diagonals[below_band] {
            below_band -= 1;
        }
        while diagonals[above_band] {
            above_band += 1;
        }
        y
    };
    (0..count).map(place).collect()
}
