//! Makes the reader's models, and measures the reader. See docs/pictures.md.

mod chance;
mod folder;
mod fonts;
mod hand;
mod learn;
mod print;
mod problems;
mod words;

use std::path::Path;
use std::process::ExitCode;

use chance::Chance;
use folder::Folder;
use fonts::Fonts;
use hand::Samples;

const USAGE: &str = "Usage: longhand-trainer words FOLDER WORDS_FILE
       longhand-trainer print FOLDER PICTURES EPOCHS MODEL_FILE
       longhand-trainer hand FOLDER LINES EPOCHS MODEL_FILE
       longhand-trainer measure FOLDER PICTURES SEED MISSES_FOLDER
       longhand-trainer measure-pen EXPRESSIONS_FILE [--with-letters]";
const TRAINING_SEED: u64 = 1;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    run(&Vec::from_iter(arguments.iter().map(String::as_str))).map_or_else(
        |message| {
            eprintln!("{message}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run(arguments: &[&str]) -> Result<(), String> {
    let number = |text: &str| text.parse::<u64>().map_err(|_| USAGE.to_string());
    let save = |path: &str, bytes: &[u8]| std::fs::write(path, bytes).map_err(|error| format!("{path}: {error}"));
    let chance = &mut Chance::seeded(TRAINING_SEED);
    match *arguments {
        ["words", folder, output] => save(output, words::list(&Folder::list(Path::new(folder)))?.as_bytes()),
        [model @ ("print" | "hand"), folder, count, epochs, output] => {
            let (folder, count, epochs) = (Folder::list(Path::new(folder)), number(count)?, number(epochs)?);
            let samples = Samples::load(&folder)?;
            let examples = match model {
                "print" => print::examples(&Fonts::load(&folder)?, &samples, count, chance),
                _ => hand::examples(&samples, count, chance),
            };
            save(output, &learn::learn(&examples, epochs as usize, chance))
        }
        ["measure", folder, pictures, seed, misses] => {
            let fonts = Fonts::load(&Folder::list(Path::new(folder)))?;
            print::measure(&fonts, number(pictures)?, number(seed)?, Path::new(misses))
        }
        ["measure-pen", path] | ["measure-pen", path, "--with-letters"] => {
            hand::measure(&std::fs::read(path).map_err(|error| format!("{path}: {error}"))?, arguments.len() > 2)
        }
        _ => Err(USAGE.into()),
    }
}
