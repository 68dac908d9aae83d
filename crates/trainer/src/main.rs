//! Makes the picture reader's weights, and measures the reader. See docs/pictures.md.

mod chance;
mod examples;
mod fonts;
mod learn;
mod measure;
mod problems;
mod scene;
mod typeset;

use std::path::Path;
use std::process::ExitCode;

use chance::Chance;
use examples::Examples;
use fonts::Fonts;

const USAGE: &str = "Usage: longhand-trainer train FONT_FOLDER PICTURES EPOCHS WEIGHTS_FILE
       longhand-trainer measure FONT_FOLDER PICTURES SEED MISSES_FOLDER";
const TRAINING_SEED: u64 = 1;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    run(&arguments).map_or_else(
        |message| {
            eprintln!("{message}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run(arguments: &[String]) -> Result<(), String> {
    let [task, folder, pictures, setting, output] = arguments else { return Err(USAGE.into()) };
    let (Ok(pictures), Ok(setting)) = (pictures.parse(), setting.parse()) else { return Err(USAGE.into()) };
    let fonts = Fonts::load(Path::new(folder))?;
    match task.as_str() {
        "train" => train(&fonts, pictures, setting as usize, output),
        "measure" => measure::measure(&fonts, pictures, setting, Path::new(output)),
        _ => Err(USAGE.into()),
    }
}

fn train(fonts: &Fonts, pictures: u64, epochs: usize, output: &str) -> Result<(), String> {
    let chance = &mut Chance::seeded(TRAINING_SEED);
    let mut examples = Examples::default();
    for drawn in 1..=pictures {
        examples.add_picture(fonts, chance);
        if drawn % 2000 == 0 {
            eprintln!("{drawn} pictures, {} examples", examples.labels.len());
        }
    }
    std::fs::write(output, learn::learn(&examples, epochs, chance)).map_err(|error| format!("{output}: {error}"))
}
