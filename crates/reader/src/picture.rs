//! Reads a picture: finds which way up it is, and whether it is print or handwriting.

use image::{GrayImage, imageops};

use crate::ink::{Plane, Sheet, unruled};
use crate::layout::{Draft, Manner, Setting, Style};
use crate::print::{self, Impression};
use crate::{Error, Frame, MAX_STROKES, Point, Reading, Run, decode, hand};

/// Print that makes this good a first impression is the right way up, unless it then reads badly.
const PLAINLY_PRINT: f32 = 0.85;
const LIKELY_HANDWRITING: f32 = 0.4;
/// No other view is tried if the average symbol costs less than this.
const GOOD_FIT: f32 = 0.3;
/// A reading whose average symbol costs less than this much more is a rival.
const CLOSE_FIT: f32 = 1.5;
/// A sheet with more blobs than this is read only once.
const MOST_TO_READ_AGAIN: usize = 200;

/// A decoded picture, turned as its file says.
pub struct Picture(GrayImage);

impl From<GrayImage> for Picture {
    fn from(grey: GrayImage) -> Self {
        Self(grey)
    }
}

/// One way to look at a picture.
#[derive(Clone, Copy, PartialEq, Debug)]
enum View {
    AsItIs,
    /// Levelled by where its symbols stand.
    Sloping,
    /// Shrunk by this factor and blurred, to lose the grain of paper or of a photographed screen.
    Softened(u32),
    /// By this many quarter turns clockwise.
    Turned(u8),
}

struct Look {
    view: View,
    sheet: Sheet,
    impression: Impression,
}

/// A reading, with frames in pixels of the picture, and how badly it fits.
type Attempt = (Reading, f32);

impl Picture {
    /// Opens the bytes of a PNG, JPEG or WebP file.
    pub fn open(file: &[u8]) -> Result<Self, Error> {
        decode::decode(file).map(Self)
    }

    /// Reads the part inside `crop`. That and the frames of `runs` are in fractions of the width and height. `progress`
    /// hears the share of the work that is done.
    pub fn read(&self, crop: Frame, runs: &[Run], mut progress: impl FnMut(f32)) -> Result<Reading, Error> {
        let (width, height) = (self.0.width() as f32, self.0.height() as f32);
        let [left, top, right, bottom] =
            [(crop.left, width), (crop.top, height), (crop.right, width), (crop.bottom, height)]
                .map(|(share, length)| (share.clamp(0.0, 1.0) * length).round() as u32);
        let (right, bottom) = (right.min(self.0.width()), bottom.min(self.0.height()));
        if right < left + 4 || bottom < top + 4 {
            return Err(Error::NoMaths);
        }
        let rows = self.0.chunks(self.0.width() as usize).take(bottom as usize).skip(top as usize);
        let pixels = rows.map(|row| &row[left as usize..right as usize]).collect::<Vec<_>>().concat();
        let part = GrayImage::from_raw(right - left, bottom - top, pixels).ok_or(Error::NoMaths)?;

        let (left, top) = (left as f32, top as f32);
        let in_part =
            |run: &Run| Run { frame: run.frame.moved(|(x, y)| (x * width - left, y * height - top)), ..run.clone() };
        let mut reading =
            read(&unruled(&part).unwrap_or(part), &Vec::from_iter(runs.iter().map(in_part)), &mut progress)?;
        move_frames(&mut reading, |(x, y)| ((x + left) / width, (y + top) / height));
        Ok(reading)
    }
}

fn move_frames(reading: &mut Reading, to: impl Fn(Point) -> Point) {
    let symbols = reading.lines.iter_mut().flat_map(|line| &mut line.symbols).map(|symbol| &mut symbol.frame);
    symbols
        .chain(reading.exercises.iter_mut().map(|exercise| &mut exercise.frame))
        .for_each(|frame| *frame = frame.moved(&to));
}

fn read(picture: &GrayImage, runs: &[Run], progress: &mut dyn FnMut(f32)) -> Result<Reading, Error> {
    let first = View::AsItIs.look(picture);
    progress(0.5);
    let impression = first.as_ref().map_or(Impression::default(), |look| look.impression);
    let mut attempt = |look: &Look| look.read(picture, runs, &mut |share| progress(0.5 + 0.4 * share));
    let mut best = match &first {
        Ok(look) if look.is_small() || impression.print > PLAINLY_PRINT => attempt(look),
        Ok(_) => Err(Error::NoMaths),
        Err(error) => Err(*error),
    };
    let is_settled = |best: &Attempt| best.1 < GOOD_FIT || !first.as_ref().is_ok_and(Look::is_small);
    if best.as_ref().is_ok_and(is_settled) && impression.handwriting < LIKELY_HANDWRITING {
        return best.map(|best| best.0);
    }

    // Broad strokes on grainy paper are found only from further away.
    let shrinking = (picture.width().min(picture.height()) / 160).max(1);
    let others = [View::Softened(shrinking), View::Sloping, View::Turned(1), View::Turned(2), View::Turned(3)];
    let mut looks = Vec::from_iter(others.into_iter().filter_map(|view| view.look(picture).ok()));
    looks.extend(first.ok().filter(|look| !look.is_small() && best.is_err()));
    looks.sort_by(|a, b| b.impression.print.total_cmp(&a.impression.print));
    let is_print = |look: &Look| look.impression.print > PLAINLY_PRINT && look.impression.handwriting < 0.15;
    let softened = looks.iter().find(|look| matches!(look.view, View::Softened(_)));
    let handwriting = impression.handwriting.max(softened.map_or(0.0, |look| look.impression.handwriting));
    let by_hand = || {
        let views = [View::Sloping, View::Softened(shrinking)];
        let mut attempts = views.into_iter().filter_map(|view| view.read_handwriting(picture).ok());
        attempts.next().map(|first| attempts.fold(first, better_of))
    };
    if impression.handwriting > LIKELY_HANDWRITING && !looks.iter().any(is_print) {
        return by_hand().map(|best| best.0).ok_or(Error::NoMaths);
    }
    for (place, look) in looks.iter().enumerate() {
        // To turn a picture is a bolder guess than to soften it.
        let (edge, margin) = if matches!(look.view, View::Turned(_)) { (-0.05, 0.6) } else { (-0.15, 0.4) };
        if look.impression.print > impression.print + edge && (place == 0 || look.is_small()) {
            best = match (attempt(look), best) {
                (Ok(other), Ok(best)) if other.1 + margin < best.1 => Ok(other),
                (Ok(other), Err(_)) if other.1 < 2.0 => Ok(other),
                (_, best) => best,
            };
        }
    }
    let best = best.or_else(|error| (handwriting > 0.2).then(by_hand).flatten().ok_or(error));
    best.map(|best| best.0)
}

/// Where two readings that fit about as well differ, the better one is in doubt.
fn better_of(first: Attempt, second: Attempt) -> Attempt {
    let (mut best, other) = if second.1 + 0.3 < first.1 { (second, first) } else { (first, second) };
    if other.1 < best.1 + CLOSE_FIT {
        let others = other
            .0
            .lines
            .iter()
            .flat_map(|line| line.symbols.iter().map(move |symbol| (symbol.frame, line.text_of(symbol))));
        let others = Vec::from_iter(others);
        for line in &mut best.0.lines {
            for place in 0..line.symbols.len() {
                let (frame, own) = (line.symbols[place].frame, line.text_of(&line.symbols[place]));
                let is_agreed = others.iter().any(|other| other.1 == own && other.0.gap_x(frame) < 0.0);
                line.symbols[place].is_doubtful |= !is_agreed;
            }
        }
    }
    best
}

impl View {
    fn sheet(self, picture: &GrayImage) -> Result<Sheet, Error> {
        match self {
            Self::AsItIs => Sheet::of(picture),
            Self::Sloping => Sheet::roughly_level(picture),
            Self::Softened(factor) => {
                Sheet::roughly_level(&Plane::shrunk(picture, factor as usize).blurred(1).to_picture())
            }
            Self::Turned(1) => Sheet::of(&imageops::rotate90(picture)),
            Self::Turned(2) => Sheet::of(&imageops::rotate180(picture)),
            Self::Turned(_) => Sheet::of(&imageops::rotate270(picture)),
        }
    }

    fn look(self, picture: &GrayImage) -> Result<Look, Error> {
        self.sheet(picture).map(|sheet| Look { view: self, impression: print::glance(&sheet), sheet })
    }

    fn read_handwriting(self, picture: &GrayImage) -> Result<Attempt, Error> {
        let sheet = self.sheet(picture)?;
        if sheet.blobs().len() > MAX_STROKES {
            return Err(Error::Crowded);
        }
        let (marks, scale) = hand::marks_on(&sheet);
        let on_sheet = |(x, y): Point| (x / scale, y / scale);
        let style = Style { manner: Manner::Hand, letters: "", is_prose: false };
        let setting = Setting { style, edges_touched: &|frame| sheet.edges_touched(frame.moved(on_sheet)), runs: &[] };
        let draft = Draft::of(&hand::lattice(&marks, false), &setting);
        let misfit = draft.misfit();
        let mut reading = draft.into_reading(&setting).ok_or(Error::NoMaths)?;
        move_frames(&mut reading, |(x, y)| self.in_picture(picture, sheet.placement.in_picture(x / scale, y / scale)));
        Ok((reading, misfit))
    }

    /// Where a point of the view is in the picture.
    fn in_picture(self, picture: &GrayImage, (x, y): Point) -> Point {
        let (width, height) = (picture.width() as f32, picture.height() as f32);
        match self {
            Self::AsItIs | Self::Sloping => (x, y),
            Self::Softened(factor) => (x * factor as f32, y * factor as f32),
            Self::Turned(1) => (y, height - x),
            Self::Turned(2) => (width - x, height - y),
            Self::Turned(_) => (width - y, x),
        }
    }
}

impl Look {
    fn is_small(&self) -> bool {
        self.sheet.blobs().len() <= MOST_TO_READ_AGAIN
    }

    fn read(&self, picture: &GrayImage, runs: &[Run], progress: &mut dyn FnMut(f32)) -> Result<Attempt, Error> {
        let placement = self.sheet.placement;
        let on_sheet =
            |run: &Run| Run { frame: run.frame.moved(|point| placement.on_sheet(point).middle()), ..run.clone() };
        let runs =
            Vec::from_iter(runs.iter().filter(|_| matches!(self.view, View::AsItIs | View::Sloping)).map(on_sheet));
        let style = Style { manner: Manner::Print, letters: "", is_prose: false };
        let setting = Setting { style, edges_touched: &|frame| self.sheet.edges_touched(frame), runs: &runs };
        let draft = Draft::of(&print::lattice(&self.sheet, progress)?, &setting);
        let misfit = draft.misfit();
        let mut reading = draft.into_reading(&setting).ok_or(Error::NoMaths)?;
        move_frames(&mut reading, |(x, y)| self.view.in_picture(picture, placement.in_picture(x, y)));
        Ok((reading, misfit))
    }
}
