use queens::LAST_COLUMN;
use roxmltree::{Document, Node};

use crate::run::{in_folder, queens};

fn number(node: Node, attribute: &str) -> f64 {
    node.attribute(attribute).unwrap().parse().unwrap()
}

#[test]
fn a_small_board_as_text() {
    let expected = "\
6 . . . . .
5 . . . . .
4 . . Q . .
3 . . . . Q
2 . Q . . .
1 . . . Q .
0 Q . . . .
  columns 0 to 4
";
    assert_eq!(queens("plot --view text --count 5").text(), expected);
    let far = queens("plot --view text --from 1e18 --count 9").text();
    assert!(far.contains("1618033988749894848 Q . .") && far.matches('Q').count() == 9);
}

#[test]
fn the_board_names_each_queen_and_has_it_on_its_square() {
    let svg = queens("plot --count 30").text();
    let document = Document::parse(&svg).unwrap();
    let crowns =
        document.descendants().filter(|node| node.has_tag_name("path") && node.has_children());
    let mut seen = 0;
    for (crown, (column, row)) in crowns.zip((0..).zip(queens::rows())) {
        assert_eq!(
            crown.first_child().unwrap().text().unwrap(),
            format!("column {column}, row {row}")
        );
        // The squares are 15 pixels wide, and the top row is 47.
        let (x, y) = (15.0 * column as f64 + 7.5, 15.0 * (47 - row) as f64 + 7.5);
        assert_eq!(crown.attribute("transform").unwrap(), format!("translate({x} {y}) scale(15)"));
        let class = ["lower", "origin", "upper"][(row.cmp(&column) as i8 + 1) as usize];
        assert_eq!(crown.attribute("class"), Some(class));
        seen += 1;
    }
    assert_eq!(seen, 30);
}

#[test]
fn the_picture_in_the_readme_is_what_plot_draws() {
    assert!(queens("plot").text().lines().eq(include_str!("../../../../docs/board.svg").lines()));
}

#[test]
fn the_points_of_any_stretch_lie_inside_the_axes() {
    for (first, count) in [(0, 1), (7, 40), (1 << 60, 5000), (LAST_COLUMN, 1), (0, LAST_COLUMN + 1)]
    {
        for view in ["lines", "deviations"] {
            let svg = queens(&format!("plot --view {view} --from {first} --count {count}")).text();
            let document = Document::parse(&svg).unwrap();
            let dots: Vec<Node> =
                document.descendants().filter(|node| node.has_tag_name("circle")).collect();
            let [dots @ .., _, _] = &dots[..] else { panic!("the legend has two") };
            assert_eq!(dots.len() as u64, count.min(20_000));
            assert_eq!(svg.contains("a sample of 20000"), count > 20_000);
            for &dot in dots {
                assert!((0.0..=720.0).contains(&number(dot, "cx")), "{dot:?}");
                assert!((0.0..=468.0).contains(&number(dot, "cy")), "{dot:?}");
            }
        }
    }
}

#[test]
fn a_board_that_is_too_wide_is_rejected_or_drawn_as_lines() {
    queens("plot --view board --count 501").rejected("at most 500 columns");
    queens("plot --view text --count 101").rejected("at most 100 columns");
    assert_eq!(queens("plot --count 501").text(), queens("plot --count 501 --view lines").text());
}

#[test]
#[cfg(not(feature = "png"))]
fn a_png_needs_its_feature() {
    let folder = tempfile::tempdir().unwrap();
    in_folder(&folder, "plot -o a.png").rejected("built without the feature png");
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
#[cfg(feature = "png")]
fn a_png_has_its_queens_and_its_title() {
    use resvg::tiny_skia::Pixmap;

    let folder = tempfile::tempdir().unwrap();
    for view in ["board", "lines", "deviations"] {
        assert_eq!(in_folder(&folder, &format!("plot --view {view} -o board.PNG")).text(), "");
        let picture = Pixmap::load_png(folder.path().join("board.PNG")).unwrap();
        let count =
            |pixels: &[u8], colour| pixels.chunks(4).filter(|pixel| pixel[..3] == colour).count();
        let (title, rest) = picture.data().split_at(4 * 60 * picture.width() as usize);
        assert!(count(title, [0x33; 3]) > 1000, "{view}");
        assert!(
            count(rest, [0x1b, 0x5f, 0xa8]) > 1000 && count(rest, [0xb5, 0x36, 0x1c]) > 1000,
            "{view}"
        );
    }
}

#[test]
fn a_file_name_of_another_format_is_rejected() {
    let folder = tempfile::tempdir().unwrap();
    for (options, cause) in [
        ("-o a.pdf", ".pdf picture"),
        ("-o a.JPG", ".jpg picture"),
        ("--view text -o a.png", "text cannot be written as .png"),
        ("--view text -o a.svg", "text cannot be written as .svg"),
        ("-o a.txt", "a picture cannot be written as .txt"),
    ] {
        in_folder(&folder, &format!("plot {options}")).rejected(cause);
    }
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}
