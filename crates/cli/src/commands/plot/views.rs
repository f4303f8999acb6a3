//! The three pictures.

use super::axis::Axis;
use super::figure::{Captions, Figure};
use super::picture::{Dot, Ink, Picture};
use super::scene::{Coordinate, Scene, above_line, golden_line};
use queens_analysis::{Queen, Side};

/// The width of the columns in pixels, and the height of the rows if they are not drawn as squares.
const WIDTH: f64 = 720.0;
const HEIGHT: f64 = 440.0;

/// A crown that fits a square of side 1 around the origin.
const CROWN: &str = "M-.34.36h.68l.1-.58-.27.25L0-.42-.17.03-.44-.22z";

pub fn board(scene: &Scene) -> Picture {
    let scale = (WIDTH / 1.6 / scene.columns.count as f64).floor().clamp(6.0, 28.0);
    let [x, y] = [vec![scene.column_range()], scene.bands()].map(|bands| Axis { bands, scale });
    let mut figure = Figure::new(x, y);
    for (index, (top, height)) in figure.panels().into_iter().enumerate() {
        // As on a chessboard, a square is dark if its column and its row add up to an even number.
        let parity = (scene.column_range().start() + figure.y.bands[index].end()) % 2;
        let x = parity as f64 * scale;
        let width = figure.x.length();
        figure.add(format!(
            r##"<pattern id="squares{index}" width="2" height="2" patternUnits="userSpaceOnUse" patternTransform="translate({x} {top}) scale({scale})"><rect width="2" height="2" fill="#fdfbf6"/><path d="M0 0h1v2h1v-1h-2z" fill="#ece5d5"/></pattern>
<rect y="{top}" width="{width}" height="{height}" fill="url(#squares{index})"/>"##
        ));
    }
    add_golden_lines(&mut figure, scene);
    for &queen in &scene.queens {
        let (Queen { column, row }, class) = (queen, Ink::of(queen).class);
        let (x, y) = figure.pixel(exactly(column), exactly(row));
        figure.add(format!(
            r#"<path class="{class}" transform="translate({x} {y}) scale({scale})" d="{CROWN}"><title>column {column}, row {row}</title></path>"#
        ));
    }
    figure.finish(captions(scene, "row", "rows nφ and n/φ"))
}

pub fn lines(scene: &Scene) -> Picture {
    let x = Axis::fitted(vec![scene.column_range()], WIDTH);
    let mut figure = Figure::new(x, Axis::fitted(scene.bands(), HEIGHT));
    add_dots(&mut figure, scene, 2.2, |queen| exactly(queen.row));
    add_golden_lines(&mut figure, scene);
    figure.finish(captions(scene, "row", "rows nφ and n/φ"))
}

pub fn deviations(scene: &Scene) -> Picture {
    let x = Axis::fitted(vec![scene.column_range()], WIDTH);
    let mut figure = Figure::new(x, Axis::fitted(Vec::from([-3..=4]), HEIGHT));
    let (_, zero) = figure.pixel(exactly(scene.columns.first), exactly(0));
    figure.line("golden", (0.0, zero), (WIDTH, zero));
    add_dots(&mut figure, scene, 0.8, above_line);
    figure.finish(captions(scene, "row − nφ if upper, row − n/φ if lower", "on the golden line"))
}

fn exactly(whole: u64) -> Coordinate {
    Coordinate(whole.into(), 0.0)
}

fn add_golden_lines(figure: &mut Figure, scene: &Scene) {
    for side in [Side::Lower, Side::Upper] {
        let ends = [scene.columns.first, scene.columns.last()];
        let [from, to] =
            ends.map(|column| figure.pixel(exactly(column), golden_line(side, column)));
        figure.line("golden", from, to);
    }
}

/// Adds a dot for each queen. More queens give smaller dots, down to the radius `least`.
fn add_dots(figure: &mut Figure, scene: &Scene, least: f64, height: fn(Queen<u64>) -> Coordinate) {
    let radius = (45.0 / (scene.queens.len() as f64).sqrt()).clamp(least, 3.5);
    for &queen in &scene.queens {
        let centre = figure.pixel(exactly(queen.column), height(queen));
        figure.dot(Dot { ink: Ink::of(queen), centre, radius });
    }
}

fn captions(scene: &Scene, vertical: &'static str, lines: &'static str) -> Captions {
    let first = scene.columns.first;
    let last = scene.columns.last();
    let drawn = scene.queens.len();
    let is_sample = (drawn as u64) < scene.columns.count;
    let sample = if is_sample { format!(" (a sample of {drawn})") } else { String::new() };
    Captions { title: format!("Greedy queens, columns {first} to {last}{sample}"), vertical, lines }
}
