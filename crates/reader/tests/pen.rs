//! The strokes of a pen. Those in `strokes/` are drawn from arcs and lines, and are not among the trainer's forms.

use longhand_protocol::picture::Strokes;
use longhand_reader::{Choice, Error, MAX_STROKES, Point, read_strokes};

fn strokes(name: &str) -> Vec<Vec<Point>> {
    let file = std::fs::read(format!("{}/tests/strokes/{name}.json", env!("CARGO_MANIFEST_DIR"))).unwrap();
    serde_json::from_slice::<Strokes>(&file).unwrap().points().unwrap()
}

fn moved(strokes: &[Vec<Point>], to: impl Fn(Point) -> Point) -> Vec<Vec<Point>> {
    strokes.iter().map(|stroke| stroke.iter().map(|&point| to(point)).collect()).collect()
}

fn text(strokes: &[Vec<Point>], problem: &str, choices: &[Choice]) -> String {
    Vec::from_iter(read_strokes(strokes, problem, choices).unwrap().lines.into_iter().map(|line| line.text)).join("\n")
}

#[test]
fn writing_is_read_at_any_size_and_slant() {
    for (name, wanted) in [("problem", "2x + 3 = 11"), ("layout", "(x^2 + 1)/3 = sqrt(5)")] {
        for (scale, slant) in [(1.0, 0.0), (0.01, 0.2), (300.0, -0.1)] {
            let written = moved(&strokes(name), |(x, y)| (scale * (x - slant * y), scale * y));
            assert_eq!(text(&written, "", &[]), wanted, "{scale}");
        }
    }
}

#[test]
fn two_equations_are_two_lines() {
    let both = [strokes("step"), moved(&strokes("answer"), |(x, y)| (x, y + 80.0))].concat();
    assert_eq!(text(&both, "", &[]), "2x = 8\nx = 4");
}

#[test]
fn the_writers_choice_of_a_rival_is_kept() {
    let written = read_strokes(&strokes("step"), "", &[]).unwrap();
    let two = written.symbols.iter().find(|symbol| symbol.strokes == [0]).unwrap();
    assert!(two.rivals.iter().any(|rival| rival.0 == 'z'), "{two:?}");
    assert_eq!(text(&strokes("step"), "", &[Choice { strokes: vec![0], symbol: 'z' }]), "zx = 8");
}

#[test]
fn the_problems_letters_settle_a_shape_that_could_be_either() {
    let letter = vec![(25.0, 66.0), (47.0, 66.0), (24.0, 90.0), (49.0, 90.0)];
    let line = [&[letter], &strokes("answer")[2..]].concat();
    assert_eq!(text(&line, "Solve 3z = 12", &[]), "z = 4");
    assert_eq!(text(&line, "Solve 3Z = 12", &[]), "Z = 4");
}

#[test]
fn no_scribble_panics_or_marks_what_is_not_there() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..150 {
        let reach = *random.choice(&[0.0, 1e-4, 5.0, 40.0, 1e6]).unwrap();
        let count = random.usize(..14);
        let mut stroke = || {
            let start = (200.0 * random.f32(), 60.0 * random.f32());
            Vec::from_iter(
                (0..random.usize(1..6)).map(|_| (start.0 + reach * random.f32(), start.1 + reach * random.f32())),
            )
        };
        for line in read_strokes(&Vec::from_iter((0..count).map(|_| stroke())), "", &[]).unwrap().lines {
            assert!(line.symbols.iter().all(|symbol| symbol.span.end <= line.text.chars().count()), "{line:?}");
        }
    }
    assert_eq!(read_strokes(&vec![vec![(0.0, 0.0)]; MAX_STROKES + 1], "", &[]), Err(Error::TooManyStrokes));
    assert_eq!(read_strokes(&[vec![(f32::NAN, 0.0)]], "", &[]), Err(Error::Damaged));
}
