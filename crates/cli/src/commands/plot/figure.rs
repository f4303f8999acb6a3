//! A builder for a picture with two axes, a title and a legend.

use super::axis::Axis;
use super::picture::{Dot, Ink, Picture};
use super::scene::Coordinate;
use queens_analysis::Side;

/// The maximum width of a digit in a label, in pixels.
const DIGIT: f64 = 7.8;

/// The margins above and below the axes, in pixels.
const HEAD: f64 = 64.0;
const FOOT: f64 = 54.0;

/// The text around a figure. It never comes from the user, and contains no markup.
pub struct Captions {
    pub title: String,
    pub vertical: &'static str,
    /// The legend of the gold lines.
    pub lines: &'static str,
}

pub struct Figure {
    pub x: Axis,
    pub y: Axis,
    dots: Vec<Dot>,
    elements: Vec<String>,
}

impl Figure {
    pub fn new(x: Axis, y: Axis) -> Figure {
        Figure { x, y, dots: Vec::new(), elements: Vec::new() }
    }

    /// Returns the position of a point in pixels, from the top left corner of the axes.
    pub fn pixel(&self, x: Coordinate, y: Coordinate) -> (f64, f64) {
        (self.x.position(x), self.y.length() - self.y.position(y))
    }

    /// Returns the top and the height of each band of rows.
    pub fn panels(&self) -> Vec<(f64, f64)> {
        let panel = |(before, height)| (self.y.length() - before - height, height);
        self.y.extents().map(panel).collect()
    }

    pub fn add(&mut self, element: String) {
        self.elements.push(element);
    }

    pub fn line(&mut self, class: &str, (x1, y1): (f64, f64), (x2, y2): (f64, f64)) {
        let ends = format!(r#"x1="{x1:.1}" y1="{y1:.1}" x2="{x2:.1}" y2="{y2:.1}""#);
        self.add(format!(r#"<line class="{class}" {ends}/>"#));
    }

    /// Adds a dot. Dots are drawn below all elements.
    pub fn dot(&mut self, dot: Dot) {
        self.dots.push(dot);
    }

    fn text(&mut self, (x, y): (f64, f64), attributes: &str, text: impl std::fmt::Display) {
        self.add(format!(r#"<text x="{x:.1}" y="{y:.1}" {attributes}>{text}</text>"#));
    }

    pub fn finish(mut self, captions: Captions) -> Picture {
        let half_label = self.x.label_len() as f64 * DIGIT / 2.0;
        let left = (self.y.label_len() as f64 * DIGIT + 44.0).max(half_label + 8.0).ceil();
        self.add_axes();
        self.add_captions(&captions, 16.0 - left);
        let heading = (captions.title.chars().count() as f64 * 10.0 + 32.0).max(480.0);
        let width = (left + self.x.length() + half_label + 16.0).max(heading).ceil();
        let height = (HEAD + self.y.length() + FOOT).ceil();
        let (Figure { dots, elements, .. }, title) = (self, captions.title);
        Picture { title, size: (width, height), corner: (left, HEAD), dots, elements }
    }

    fn add_axes(&mut self) {
        let width = self.x.length();
        let bottom = self.y.length();
        for (top, height) in self.panels() {
            let size = format!(r#"width="{width:.1}" height="{height:.1}""#);
            self.add(format!(r#"<rect class="rule" y="{top:.1}" {size}/>"#));
        }
        for tick in self.x.ticks(self.x.label_len() as f64 * DIGIT + 24.0) {
            let x = self.x.position(Coordinate(tick, 0.0));
            self.line("rule", (x, bottom), (x, bottom + 5.0));
            self.text((x, bottom + 19.0), r#"text-anchor="middle""#, tick);
        }
        for tick in self.y.ticks(40.0) {
            let y = bottom - self.y.position(Coordinate(tick, 0.0));
            self.line("rule", (-5.0, y), (0.0, y));
            self.text((-9.0, y + 4.0), r#"text-anchor="end""#, tick);
        }
    }

    fn add_captions(&mut self, captions: &Captions, left: f64) {
        let width = self.x.length();
        let bottom = self.y.length();
        self.text((width / 2.0, bottom + 40.0), r#"text-anchor="middle""#, "column n");
        let upright = r#"text-anchor="middle" transform="rotate(-90)""#;
        self.text((-bottom / 2.0, left + 6.0), upright, captions.vertical);
        self.text((left, -40.0), r#"class="title""#, &captions.title);
        for (side, x) in [(Side::Upper, left), (Side::Lower, left + 110.0)] {
            self.dot(Dot { ink: Ink::of_side(side), centre: (x + 4.0, -22.0), radius: 4.0 });
            self.text((x + 13.0, -18.0), "", format!("{} queen", side.name()));
        }
        self.line("golden", (left + 220.0, -22.0), (left + 238.0, -22.0));
        self.text((left + 244.0, -18.0), "", captions.lines);
    }
}
