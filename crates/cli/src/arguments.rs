//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use longhand::{Options, Rounding};
use longhand_syntax::languages;

use crate::style::Style;

const EXAMPLES: &str = "\
Examples:
  longhand '3(x-2)=12'
  longhand 'factor x^2 - 5x + 6' --answer-only
  longhand 'sqrt(2)' --places 3
  longhand --file homework.txt

Exit codes:
  0  solved
  1  no answer: the value is undefined, or there is no method for it yet
  2  the problem, the file or the command line cannot be read
  3  past one of the limits";

/// Solves school maths step by step, and checks every step.
#[derive(Parser)]
#[command(name = "longhand", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub solve: Solve,
    /// Reply in this language, such as es or es-MX. The problem's own language is detected
    #[arg(long, global = true, value_name = "TAG", default_value = "en", value_parser = known_language)]
    pub language: String,
}

#[derive(Subcommand)]
pub enum Command {
    /// Answer one JSON request a line, from standard input to standard output
    Batch,
    /// Mark your own working, line by line. Exits with 0 only if it is right and finished
    Check(crate::tutor::Check),
    /// Print problems to practise on
    Practice(crate::tutor::Practice),
    /// Print what a PNG, JPEG or WebP picture says, or a .json file of a pen's strokes
    Read { picture: std::path::PathBuf },
}

#[derive(Args)]
pub struct Solve {
    /// The problem. Put it in single quotes, so that the shell leaves it alone
    pub problem: Vec<String>,
    /// Solve a text file with one problem a line. With "-", or with no problem given, standard input is read
    #[arg(long, value_name = "FILE", conflicts_with = "problem")]
    pub file: Option<PathBuf>,
    /// Print the whole reply as JSON
    #[arg(long, conflicts_with_all = ["latex", "mathml", "answer_only"])]
    pub json: bool,
    /// Print the maths as LaTeX
    #[arg(long, conflicts_with = "mathml")]
    latex: bool,
    /// Print the maths as MathML
    #[arg(long)]
    mathml: bool,
    /// Print the answer without the working
    #[arg(long)]
    pub answer_only: bool,
    #[command(flatten)]
    pub working: Working,
}

#[derive(Args)]
#[command(next_help_heading = "How to work it")]
pub struct Working {
    /// Use this method. The working lists the ones that apply
    #[arg(long, value_name = "ID")]
    method: Option<String>,
    /// Round the answer to this many decimal places
    #[arg(long, value_name = "N", conflicts_with = "figures")]
    places: Option<u32>,
    /// Round the answer to this many significant figures
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    figures: Option<u32>,
    /// Whether simplifying multiplies out brackets
    #[arg(long, value_name = "yes|no", value_parser = yes_or_no)]
    multiply_out: Option<bool>,
    /// Whether simplifying writes a sum of fractions with letters as one fraction
    #[arg(long, value_name = "yes|no", value_parser = yes_or_no)]
    merge_fractions: Option<bool>,
    /// Whether simplifying clears roots out of denominators
    #[arg(long, value_name = "yes|no", value_parser = yes_or_no)]
    rationalize: Option<bool>,
    /// Whether simplifying combines powers of the same base
    #[arg(long, value_name = "yes|no", value_parser = yes_or_no)]
    combine_powers: Option<bool>,
}

fn yes_or_no(text: &str) -> Result<bool, &'static str> {
    match text {
        "yes" | "true" => Ok(true),
        "no" | "false" => Ok(false),
        _ => Err("put yes or no after this flag"),
    }
}

fn known_language(tag: &str) -> Result<String, String> {
    longhand::site::install_all();
    let known: Vec<&str> = ["en"].into_iter().chain(languages::all().iter().map(|own| own.folder)).collect();
    let primary = tag.split(['-', '_']).next().unwrap_or_default().to_lowercase();
    known.contains(&&*primary).then(|| tag.into()).ok_or(format!("the languages are {}", known.join(", ")))
}

impl Arguments {
    pub fn from_command_line() -> Self {
        Self::parse_from(std::env::args_os().map(shield_minus_sign))
    }
}

/// Puts a space before an argument such as `-3x + 2`, so that it is not taken for a flag.
fn shield_minus_sign(argument: OsString) -> OsString {
    let Some(text) = argument.to_str().filter(|text| text.starts_with('-')) else { return argument };
    let is_long_flag =
        text.strip_prefix("--").is_some_and(|name| name.chars().take_while(char::is_ascii_alphabetic).count() > 1);
    if is_long_flag || matches!(text, "-" | "--" | "-h" | "-V") { argument } else { format!(" {text}").into() }
}

impl Solve {
    /// The words of the problem as one text, if there are any.
    pub fn typed(&self) -> Option<String> {
        let words: Vec<&str> = self.problem.iter().map(|word| word.trim_start_matches(' ')).collect();
        (!words.is_empty()).then(|| words.join(" "))
    }

    pub fn style(&self) -> Style {
        match (self.latex, self.mathml) {
            (true, _) => Style::Latex,
            (_, true) => Style::MathMl,
            _ => Style::Text,
        }
    }
}

impl Working {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.method.clone_from(&self.method);
        options.round = self.places.map(Rounding::Places).or(self.figures.map(Rounding::Figures));
        options.multiply_out = self.multiply_out;
        options.merge_fractions = self.merge_fractions;
        options.rationalize = self.rationalize;
        options.combine_powers = self.combine_powers;
        options
    }
}
