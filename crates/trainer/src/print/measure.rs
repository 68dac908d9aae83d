//! Measures the reader on new pictures, in the fonts that it was not trained on.

use std::path::Path;

use longhand_reader::{Frame, Picture};

use super::scene::{Drawing, SCENES};
use super::typeset::Style;
use crate::chance::Chance;
use crate::fonts::Fonts;
use crate::problems::{Author, is_same};

/// Prints each miss and the totals. The pictures that were missed are saved in `misses`.
pub fn measure(fonts: &Fonts, pictures: u64, seed: u64, misses: &Path) -> Result<(), String> {
    std::fs::create_dir_all(misses).map_err(|error| format!("{}: {error}", misses.display()))?;
    let mut totals = Vec::new();
    for scene in SCENES {
        let (mut right, mut right_with_doubts, mut wrong_with_doubts, mut declined) = (0, 0, 0, 0);
        for number in 0..pictures {
            let chance = &mut Chance::seeded((seed << 40) + ((scene as u64) << 32) + number);
            let font = chance.pick(&fonts.test);
            let style = Style::random(font, chance.pick(&fonts.maths), chance);
            let (lines, wanted): (Vec<_>, Vec<_>) =
                Author::new(chance).problem().into_iter().map(|line| (line.0, line.1)).unzip();
            let picture = Drawing::of(&style.set_lines(&lines), scene, false, chance).picture;
            let read =
                Picture::from(picture.clone()).read(Frame::WHOLE, &[], |_| ()).map_or(vec![], |reading| reading.lines);
            let has_doubts = u32::from(read.iter().any(|line| line.doubts().count() > 0));
            let got: Vec<&str> = read.iter().map(|line| line.text.as_str()).collect();
            if is_same(&got, &wanted) {
                right += 1;
                right_with_doubts += has_doubts;
                continue;
            }
            wrong_with_doubts += has_doubts;
            declined += u32::from(got.is_empty());
            let path = misses.join(format!("{scene:?}-{number}.png"));
            picture.save(&path).map_err(|error| format!("{}: {error}", path.display()))?;
            let marked = if has_doubts > 0 { " (marked)" } else { "" };
            println!("{scene:?}-{number} in {}\n    want {wanted:?}\n    got  {got:?}{marked}", font.name);
        }
        totals.push(format!(
            "{scene:?}: {right}/{pictures} right ({right_with_doubts} with a doubt marked); \
             of the rest, {wrong_with_doubts} had a doubt marked and {declined} were declined"
        ));
    }
    println!("{}", totals.join("\n"));
    Ok(())
}
