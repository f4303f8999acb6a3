//! A picture as pixels. Its font is part of the program, so it is the same on every machine.

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{Options, Tree};

use crate::error::{Error, Result};

/// A picture up to this high gets two pixels for each of the SVG's, to be sharp on any screen.
const SMALL: f32 = 2000.0;

pub fn render(svg: &str) -> Result<Vec<u8>> {
    let mut options = Options::default();
    let fonts = options.fontdb_mut();
    for font in [dejavu::sans::regular(), dejavu::sans::bold()] {
        fonts.load_font_data(font.to_vec());
    }
    fonts.set_sans_serif_family("DejaVu Sans");
    let tree = Tree::from_str(svg, &options).map_err(Error::failed)?;

    let scale = if tree.size().height() <= SMALL { 2.0 } else { 1.0 };
    let [width, height] = [tree.size().width(), tree.size().height()].map(|it| (it * scale) as u32);
    let mut pixels = Pixmap::new(width, height).ok_or(Error::failed("the picture is too large"))?;
    resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixels.as_mut());
    pixels.encode_png().map_err(Error::failed)
}
