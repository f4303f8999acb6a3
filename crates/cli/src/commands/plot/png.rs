//! Renders a picture as PNG. The font is embedded in the program, so the result is the same on
//! every machine.

use resvg::tiny_skia::{Color, FillRule, Paint, PathBuilder, Pixmap, Transform};
use resvg::usvg::{Options, Tree};

use super::picture::{Dot, Picture};
use crate::error::{Error, Result};

/// A picture up to this height is rendered at twice its SVG size, so that it is sharp on any
/// screen.
const SMALL: f64 = 2000.0;

pub fn render(picture: &Picture) -> Result<Vec<u8>> {
    encode(&pixels_of(picture)?).map_err(Error::failed)
}

fn pixels_of(picture: &Picture) -> Result<Pixmap> {
    let Picture { size: (width, height), corner: (left, top), .. } = *picture;
    let scale = if height <= SMALL { 2 } else { 1 };
    let mut pixels = Pixmap::new(width as u32 * scale, height as u32 * scale)
        .ok_or(Error::failed("the picture is too large"))?;
    let zoom = Transform::from_scale(scale as f32, scale as f32);
    pixels.fill(Color::WHITE);
    // Parsing thousands of dots as SVG would take longer than everything else.
    let from_corner = zoom.pre_translate(left as f32, top as f32);
    for dot in &picture.dots {
        draw_dot(dot, from_corner, &mut pixels);
    }
    draw_svg(&picture.overlay(), zoom, &mut pixels)?;
    Ok(pixels)
}

fn draw_dot(&Dot { ink, centre: (x, y), radius }: &Dot, place: Transform, pixels: &mut Pixmap) {
    let (mut paint, [red, green, blue]) = (Paint::default(), ink.rgb);
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    if let Some(circle) = PathBuilder::from_circle(x as f32, y as f32, radius as f32) {
        pixels.fill_path(&circle, &paint, FillRule::Winding, place, None);
    }
}

fn draw_svg(svg: &str, place: Transform, pixels: &mut Pixmap) -> Result {
    let mut options = Options::default();
    let fonts = options.fontdb_mut();
    for font in [dejavu::sans::regular(), dejavu::sans::bold()] {
        fonts.load_font_data(font.to_vec());
    }
    fonts.set_sans_serif_family("DejaVu Sans");
    let tree = Tree::from_str(svg, &options).map_err(Error::failed)?;
    resvg::render(&tree, place, &mut pixels.as_mut());
    Ok(())
}

/// The picture is opaque, so premultiplied alpha does not change its `pixels`.
fn encode(pixels: &Pixmap) -> std::result::Result<Vec<u8>, png::EncodingError> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, pixels.width(), pixels.height());
    encoder.set_color(png::ColorType::Rgba);
    // Flat colours compress well as they are, and choosing filters would take most of the time.
    encoder.set_filter(png::Filter::NoFilter);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(pixels.data())?;
    writer.finish()?;
    Ok(file)
}

#[cfg(test)]
mod tests {
    use super::super::{scene::Scene, views};
    use super::*;
    use crate::columns::Columns;

    #[test]
    fn the_pixels_are_those_of_the_svg() {
        let picture = views::deviations(&Scene::of(Columns { first: 0, count: 100 }));
        let pixels = pixels_of(&picture).unwrap();
        let mut expected = Pixmap::new(pixels.width(), pixels.height()).unwrap();
        draw_svg(&picture.svg(), Transform::from_scale(2.0, 2.0), &mut expected).unwrap();
        // The SVG rounds to a tenth of a pixel, which slightly changes the edges of dots.
        let gaps = pixels.data().iter().zip(expected.data()).map(|(a, b)| a.abs_diff(*b));
        assert!(gaps.max() < Some(100));
    }
}
