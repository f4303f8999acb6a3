//! The rows, computed directly from the greedy rule.

/// Returns the first `count` rows by equation (1): each earlier queen excludes three rows.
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

/// Returns the first `count` rows, using arrays of the occupied lines.
///
/// It skips only squares that are known to be attacked: those below the least free row, and those
/// on the contiguous band of occupied diagonals around the main diagonal.
pub fn by_occupancy(count: usize) -> Vec<usize> {
    // The diagonal y − x has the index y − x + count. A column has under 3·count attacked squares.
    let [mut rows, mut diagonals, mut antidiagonals] = [(); 3].map(|()| vec![false; 4 * count]);
    let mut least_row = 0;
    let mut below_band = count;
    let mut above_band = count + 1;
    let place = |x: usize| {
        let under = least_row..(x + below_band + 1).saturating_sub(count);
        let mut candidates = under.chain(x + above_band - count..);
        let is_free = |&y: &usize| !(rows[y] || diagonals[y + count - x] || antidiagonals[x + y]);
        let y = candidates.find(is_free).expect("the candidates never end");
        (rows[y], diagonals[y + count - x], antidiagonals[x + y]) = (true, true, true);
        least_row += rows[least_row..].iter().take_while(|&&taken| taken).count();
        below_band -= diagonals[..=below_band].iter().rev().take_while(|&&taken| taken).count();
        above_band += diagonals[above_band..].iter().take_while(|&&taken| taken).count();
        y
    };
    (0..count).map(place).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_give_the_rows_of_section_6_1_and_agree_further_on() {
        assert_eq!(by_definition(30)[20..], [13, 34, 36, 38, 40, 15, 17, 44, 16, 47]);
        for count in [0, 1, 2, 1000] {
            assert_eq!(by_occupancy(count), by_definition(count));
        }
    }
}
