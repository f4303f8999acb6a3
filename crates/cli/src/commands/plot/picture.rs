//! A finished picture, and its SVG document.

use queens_analysis::{Queen, Side};

const STYLE: &str = "text{font:12px sans-serif;fill:#333}.title{font-size:15px;font-weight:bold}\
    .rule{fill:none;stroke:#777}.golden{stroke:#c9971c;stroke-width:1.5}";

/// The colours of a queen.
#[derive(Clone, Copy)]
pub struct Ink {
    pub class: &'static str,
    pub rgb: [u8; 3],
}

impl Ink {
    const UPPER: Ink = Ink { class: "upper", rgb: [0x1b, 0x5f, 0xa8] };
    const LOWER: Ink = Ink { class: "lower", rgb: [0xb5, 0x36, 0x1c] };
    const ORIGIN: Ink = Ink { class: "origin", rgb: [0x33; 3] };

    pub fn of_side(side: Side) -> Ink {
        if side == Side::Upper { Ink::UPPER } else { Ink::LOWER }
    }

    /// The origin is on both lines, and belongs to neither side.
    pub fn of(queen: Queen<u64>) -> Ink {
        if queen.column == 0 { Ink::ORIGIN } else { Ink::of_side(queen.side()) }
    }

    fn style(self) -> String {
        let Ink { class, rgb: [red, green, blue] } = self;
        format!(".{class}{{fill:#{red:02x}{green:02x}{blue:02x}}}")
    }
}

pub struct Dot {
    pub ink: Ink,
    pub centre: (f64, f64),
    pub radius: f64,
}

impl Dot {
    fn element(&self) -> String {
        let Dot { ink: Ink { class, .. }, centre: (x, y), radius } = self;
        format!(r#"<circle class="{class}" cx="{x:.1}" cy="{y:.1}" r="{radius:.1}"/>"#)
    }
}

/// A white background, `dots` on it, and SVG `elements` above them.
pub struct Picture {
    pub title: String,
    pub size: (f64, f64),
    /// The origin of the dots and the elements, in pixels.
    pub corner: (f64, f64),
    pub dots: Vec<Dot>,
    pub elements: Vec<String>,
}

impl Picture {
    pub fn svg(&self) -> String {
        let paper = r#"<rect width="100%" height="100%" fill="white"/>"#;
        self.document(paper, &self.dots)
    }

    /// Returns an SVG document with only the elements, on a transparent background.
    #[cfg(feature = "png")]
    pub fn overlay(&self) -> String {
        self.document("", &[])
    }

    fn document(&self, paper: &str, dots: &[Dot]) -> String {
        let Picture { title, size: (width, height), corner: (left, top), .. } = self;
        let inks = [Ink::UPPER, Ink::LOWER, Ink::ORIGIN].map(Ink::style).concat();
        let dots: String = dots.iter().map(|dot| dot.element() + "\n").collect();
        let elements = self.elements.join("\n");
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">
<title>{title}</title>
<style>{STYLE}{inks}</style>
{paper}
<g transform="translate({left} {top})">
{dots}{elements}
</g>
</svg>
"#
        )
    }
}
