//! The board for a terminal.

use super::scene::Scene;

/// Returns the numbered rows from the highest down, and then a line with the first and the last
/// column.
pub fn board(scene: &Scene) -> String {
    let bands = scene.bands();
    let margin = bands.last().map_or(1, |band| band.end().to_string().len());
    let line = |row: i128| {
        let squares =
            scene.queens.iter().map(|queen| if row == queen.row.into() { " Q" } else { " ." });
        format!("{row:>margin$}{}\n", squares.collect::<String>())
    };
    let panels: Vec<String> =
        bands.into_iter().rev().map(|band| band.rev().map(line).collect()).collect();
    let (first, last) = (scene.columns.first, scene.columns.last());
    let squares = panels.join(&format!("{:>margin$}\n", ":"));
    format!("{squares}{:margin$} columns {first} to {last}\n", "")
}
