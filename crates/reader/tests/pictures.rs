//! Whole pictures, set by KaTeX in a browser rather than by the trainer.

use std::io::Cursor;

use image::{DynamicImage, GrayAlphaImage, GrayImage, ImageFormat, imageops};
use longhand_reader::{Error, Frame, MAX_BYTES, Picture, Reading, Run};

const FORMULA: &str = "x = (-b ± sqrt(b^2 - 4ac))/(2a)";

fn file(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/pictures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn grey(name: &str) -> GrayImage {
    image::load_from_memory(&file(name)).unwrap().into_luma8()
}

fn png(picture: impl Into<DynamicImage>) -> Vec<u8> {
    let mut bytes = Vec::new();
    picture.into().write_to(Cursor::new(&mut bytes), ImageFormat::Png).unwrap();
    bytes
}

fn read(file: &[u8], crop: Frame) -> Result<Reading, Error> {
    Picture::open(file)?.read(crop, &[], |_| ())
}

fn text(file: &[u8]) -> Result<String, Error> {
    Ok(Vec::from_iter(read(file, Frame::WHOLE)?.lines.into_iter().map(|line| line.text)).join("\n"))
}

#[test]
fn printed_maths_is_read_into_the_notation() {
    let list = "Simplify each expression.\n(a) 3(x + 2) - 4x\n(b) (x^2 - 1)/(x + 1)\n(c) sqrt(50) + sqrt(18)";
    for (name, wanted) in [
        ("formula.png", FORMULA),
        ("nested.png", "e^(x^2) + 1/(1 + 1/x)"),
        ("mixed.png", "2 1/3 + 1 3/4"),
        ("scientific.png", "(3.2 * 10^(-4))(5 * 10^7)"),
        ("degrees.png", "sin 30° + cos(60°)"),
        ("trigonometry.png", "2sin^2 theta - cos theta = 1, 0 <= theta < 2pi"),
        ("integral.png", "int_0^3 (x^2 + 1) dx"),
        ("limit.png", "lim_(x -> 0) (sin x)/x"),
        ("system.png", "x + y + z = 6\n2x - z = 1\n-3y + 2z = 0"),
        ("columns.png", "1) 4x - 7 = 13\n2) 5y + 2 = 17\n3) 6a - 1 = 11\n4) 9 - b = 3"),
        ("instruction.png", "Solve for x: 3x + 4 = 19"),
        ("list.png", list),
        ("box.png", "5(x - 3) = 2x + 9"),
        ("ruled.png", "x^2 - 9 = 0"),
        ("numbered.webp", "12. 2x^2 - 5x + 3 = 0"),
        // These two are tilted, unevenly lit, and stored on their sides with an orientation tag.
        ("photo.jpg", FORMULA),
        ("desk.jpg", list),
    ] {
        assert_eq!(text(&file(name)).as_deref(), Ok(wanted), "{name}");
    }
}

#[test]
fn words_grids_and_neat_handwriting_are_read() {
    for (name, wanted) in [
        (
            "prose.png",
            "The quick brown fox is twice as old as the dog. In 5 years the sum of their ages will be 40. How old is it?",
        ),
        ("matrix.png", "Find the inverse of [[2, -1], [5, 3]]"),
        ("determinant.png", "det([[1, 2, 0], [-3, 4, 1], [0, 5, -2]])"),
        ("augmented.png", "[[1, 2 | 5], [3, -1 | 1]]"),
        ("sum.png", "sum_(n = 1)^(10) (2n + 1)"),
        ("piecewise.png", "Find f(3) if f(x) = {x^2 if x < 0; 2x + 1 if x >= 0}"),
        ("table.png", "Find the line of best fit. x: 1, 2, 3, 4; y: 3, 5, 8, 10"),
        ("frequencies.png", "Find the mean. Score: 1, 2, 3; Frequency: 4, 7, 5"),
        ("squared.png", "4x^2 - 7 = 3x + 15"),
        ("handwritten.jpg", "2x + 3 = 11"),
    ] {
        assert_eq!(text(&file(name)).as_deref(), Ok(wanted), "{name}");
    }
}

#[test]
fn a_page_is_parted_into_exercises_under_their_instructions() {
    let Reading { lines, exercises, .. } = read(&file("page.png"), Frame::WHOLE).unwrap();
    let own = Vec::from_iter(exercises.iter().map(|exercise| &lines[exercise.lines[0]].text));
    assert_eq!(own[..4], ["1. 3x + 4 = 19", "2. 5(x - 2) = 30", "3. x^2 - 5x + 6 = 0", "4. x/4 + 1 = 3"]);
    assert_eq!(
        own[4..],
        [
            "5. Find the area of a circle with radius 7 cm. Give your answer to one decimal place.",
            "6. The sum of three consecutive integers is 72. Find the integers."
        ]
    );
    let headings = Vec::from_iter(exercises.iter().map(|exercise| exercise.heading.map(|line| &*lines[line].text)));
    assert_eq!(headings[2..5], [Some("Solve each equation."), Some("Solve each equation."), None]);
    assert!(exercises[0].frame.right < 0.5 && exercises[2].frame.left > 0.5);
}

#[test]
fn a_page_is_read_on_its_side_upside_down_and_curved() {
    let page = grey("page.png");
    let curved = GrayImage::from_fn(page.width(), page.height() + 60, |x, y| {
        let sag = 50.0 * (2.0 * x as f32 / page.width() as f32 - 1.0).powi(2);
        *page.get_pixel_checked(x, y.wrapping_sub(sag as u32)).unwrap_or(&[255].into())
    });
    let wanted = text(&file("page.png"));
    for (place, picture) in [imageops::rotate90(&page), imageops::rotate180(&page), imageops::rotate270(&page), curved]
        .into_iter()
        .enumerate()
    {
        assert_eq!(text(&png(picture)), wanted, "{place}");
    }
    let turned = read(&png(imageops::rotate180(&page)), Frame::WHOLE).unwrap();
    assert!(turned.exercises[0].frame.left > 0.5 && turned.exercises[0].frame.top > 0.5);
}

#[test]
fn a_files_own_text_is_used_only_where_the_ink_bears_it_out() {
    let with_text = |text: &str| {
        let runs = [Run { text: text.into(), frame: Frame::WHOLE }];
        Picture::open(&file("instruction.png")).unwrap().read(Frame::WHOLE, &runs, |_| ()).unwrap().lines.remove(0).text
    };
    assert_eq!(with_text("Solve for x: 3x+4=19"), "Solve for x: 3x+4=19");
    assert_eq!(with_text("Hidden answer 77 ÷ 28"), "Solve for x: 3x + 4 = 19");
}

#[test]
fn light_print_on_dark_or_on_nothing_is_read() {
    let mut light = grey("formula.png");
    imageops::invert(&mut light);
    for shade in [0, 255] {
        let clear = GrayAlphaImage::from_fn(light.width(), light.height(), |x, y| [shade, light[(x, y)][0]].into());
        assert_eq!(text(&png(clear)).as_deref(), Ok(FORMULA), "{shade}");
    }
    assert_eq!(text(&png(light)).as_deref(), Ok(FORMULA));
}

#[test]
fn a_picture_with_no_margin_is_read() {
    let whole = grey("formula.png");
    let tight = imageops::crop_imm(&whole, 20, 20, whole.width() - 40, whole.height() - 40).to_image();
    assert_eq!(text(&png(tight)).as_deref(), Ok(FORMULA));
}

#[test]
fn a_crop_picks_out_one_problem() {
    let reading = read(&file("columns.png"), Frame { left: 0.5, bottom: 0.5, ..Frame::WHOLE }).unwrap();
    assert_eq!(Vec::from_iter(reading.lines.iter().map(|line| &line.text)), ["2) 5y + 2 = 17"]);
    assert_eq!(read(&file("columns.png"), Frame { left: 2.0, ..Frame::WHOLE }), Err(Error::NoMaths));
}

#[test]
fn a_symbol_that_the_crop_cuts_is_in_doubt_and_clear_ones_are_not() {
    let picture = file("instruction.png");
    assert_eq!(read(&picture, Frame::WHOLE).unwrap().lines[0].doubts().count(), 0);
    let right = 1.0 - 22.0 / grey("instruction.png").width() as f32;
    let line = read(&picture, Frame { left: 0.45, right, ..Frame::WHOLE }).unwrap().lines.remove(0);
    let [doubt] = Vec::from_iter(line.doubts())[..] else { panic!("{line:?}") };
    assert_eq!(doubt.span, line.text.len() - 1..line.text.len());
    assert!((doubt.frame.right - right).abs() < 0.01 && doubt.frame.width() < 0.06, "{doubt:?}");
}

#[test]
fn a_picture_without_maths_gives_no_problem() {
    let mut random = fastrand::Rng::with_seed(1);
    let noise = GrayImage::from_fn(300, 200, |_, _| [random.u8(..)].into());
    let blotches = imageops::contrast(&imageops::blur(&noise, 3.0), 300.0);
    let blank = GrayImage::from_pixel(300, 200, [200].into());
    for picture in [noise, blotches, blank, GrayImage::new(1, 1), grey("scrawl.png")] {
        assert_eq!(text(&png(picture)), Err(Error::NoMaths));
    }
}

#[test]
fn a_bad_file_is_refused_with_its_reason() {
    assert_eq!(text(b""), Err(Error::NotAPicture));
    assert_eq!(text(b"GIF89a and so on"), Err(Error::NotAPicture));
    assert_eq!(text(&file("formula.png")[..300]), Err(Error::Damaged));
    assert_eq!(text(&vec![0; MAX_BYTES + 1]), Err(Error::FileTooLarge));

    let mut vast = file("photo.jpg");
    let header = vast.windows(2).position(|marker| marker == [0xff, 0xc0]).unwrap();
    vast[header + 5..header + 9].copy_from_slice(&[0x30, 0, 0x30, 0]);
    assert_eq!(text(&vast), Err(Error::TooManyPixels));
}

#[test]
fn no_crop_of_a_spoilt_picture_panics_or_marks_what_is_not_there() {
    let mut random = fastrand::Rng::with_seed(2);
    let pictures = ["formula.png", "system.png", "limit.png", "nested.png", "list.png"].map(grey);
    let mut doubts = 0;
    for _ in 0..60 {
        let mut picture = random.choice(&pictures).unwrap().clone();
        let other = random.choice(&pictures).unwrap();
        let (across, down) = (random.u32(..other.width()), random.u32(..other.height()));
        for (x, y, pixel) in picture.enumerate_pixels_mut() {
            pixel[0] = pixel[0].min(other.get_pixel_checked(x + across, y + down).map_or(255, |over| over[0]));
        }
        let [left, top, right, bottom] = [0.0, 0.0, 0.6, 0.6].map(|least| least + 0.4 * random.f32());
        let reading = Picture::from(picture).read(Frame { left, top, right, bottom }, &[], |_| ());
        for line in reading.map_or(vec![], |reading| reading.lines) {
            assert!(line.doubts().all(|doubt| doubt.span.end <= line.text.chars().count()), "{line:?}");
            doubts += line.doubts().count();
        }
    }
    assert!(doubts > 0);
}
