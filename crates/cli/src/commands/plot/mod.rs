//! `queens plot`.

mod axis;
mod figure;
mod picture;
#[cfg(feature = "png")]
mod png;
mod scene;
mod text;
mod views;

use clap::{Args, ValueEnum};

use crate::bounds::{Bounds, not_zero};
use crate::columns::Origin;
use crate::error::{Result, reject};
use crate::output::Destination;
use scene::Scene;

/// The maximum number of columns of a board in a picture, and in text.
const WIDEST_BOARD: u64 = 500;
const WIDEST_TEXT: u64 = 100;

/// The extensions of pictures that cannot be written.
const OTHER_FORMATS: &str = "apng avif bmp emf eps gif heic heif ico jfif jp2 jpe jpeg jpg jxl pbm pdf pgm \
    pnm ppm ps psd svgz tga tif tiff webp wmf";

/// Draw a stretch of columns as SVG, PNG or text (34 columns, if no end is given)
///
/// The output is PNG if the file name ends in .png. Far from the origin, the empty rows between the
/// lower and the upper queens are omitted. For more than 20,000 columns, a sample of 20,000 is
/// drawn.
#[derive(Args)]
#[command(after_help = "Examples:
  queens plot --view text --count 13
  queens plot --from 1e18 --count 40 -o far.png
  queens plot --view deviations --count 10000 -o deviations.svg")]
pub struct Arguments {
    #[command(flatten)]
    bounds: Bounds,
    /// What to draw [default: board, or lines if the board is too wide]
    #[arg(long, value_enum)]
    view: Option<View>,
    #[command(flatten)]
    destination: Destination,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum View {
    /// The squares and their queens, for at most 500 columns
    Board,
    /// The queens as points along the two golden lines
    Lines,
    /// The distance of each queen from its line
    Deviations,
    /// The board as text, for at most 100 columns
    Text,
}

impl Arguments {
    pub fn run(self) -> Result {
        let columns =
            self.bounds.walked(not_zero(self.bounds.count_or(34, Origin::Zero)?)?, Origin::Zero)?;
        let usual = if columns.count <= WIDEST_BOARD { View::Board } else { View::Lines };
        let view = self.view.unwrap_or(usual);
        let widest = match view {
            View::Board => WIDEST_BOARD,
            View::Lines | View::Deviations => u64::MAX,
            View::Text => WIDEST_TEXT,
        };
        if columns.count > widest {
            reject!("this view shows at most {widest} columns; --view lines shows any number");
        }
        let extension = self.destination.extension().unwrap_or_default();
        if OTHER_FORMATS.split(' ').any(|other| other == extension) {
            reject!("a .{extension} picture cannot be written; name the file .svg or .png");
        }
        match (view, &*extension) {
            (View::Text, "png" | "svg") => reject!(
                "--view text cannot be written as .{extension}; choose another view or name the file .txt"
            ),
            (View::Board | View::Lines | View::Deviations, "txt" | "text") => reject!(
                "a picture cannot be written as .{extension}; use --view text, or name the file .svg or .png"
            ),
            #[cfg(not(feature = "png"))]
            (_, "png") => reject!(
                "this program was built without the feature png; name the file .svg, or install it with that feature"
            ),
            _ => {}
        }
        let output = self.destination.open()?;
        let scene = Scene::of(columns);
        let picture = match view {
            View::Board => views::board(&scene),
            View::Lines => views::lines(&scene),
            View::Deviations => views::deviations(&scene),
            View::Text => return output.finish_with(&text::board(&scene)),
        };
        #[cfg(feature = "png")]
        if extension == "png" {
            return output.finish_with(&png::render(&picture)?);
        }
        output.finish_with(&picture.svg())
    }
}
