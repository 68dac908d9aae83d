//! The solver for the page's worker, in packs. `solve` is all that arithmetic and linear equations need. The build moves
//! whatever only a pack's installer reaches into files of its own, which are fetched on first use.

#![cfg(target_arch = "wasm32")]

use std::cell::RefCell;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};

use longhand::page::{SheetRequest, TidyRequest};
use longhand::site::{self, Later, Pack, REGISTRY, install};
use longhand::tutor::PracticeRequest;
use longhand_formats::{Address, SolutionLink};
use longhand_syntax::languages;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::wasm_bindgen;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

type Answerer = fn(&str, &[u8]) -> String;

static TUTOR: Later<Answerer> = Later::new(Pack::Tutor);
static PRACTICE: Later<Answerer> = Later::new(Pack::Practice);
static FILES: Later<Answerer> = Later::new(Pack::Files);
static LANGUAGES: Later<Answerer> = Later::new(Pack::Languages);

/// In place of a pack's number, for files of a language. `worker.js` has the same number.
const LANGUAGE_FILES: usize = 99;

type Download = Pin<Box<dyn Future<Output = Result<fn(), SplitLoaderError>>>>;

thread_local!(static DOWNLOADS: RefCell<[Option<Download>; Pack::ALL.len()]> = RefCell::default());

/// The request comes as the address of its link, because reading JSON would add 25 kB to the first download.
/// `language` is a tag, or is empty for English.
#[wasm_bindgen]
pub fn solve(address: &str, language: &str) -> String {
    install::first();
    let request = SolutionLink::read(&Address::parse(address)).request;
    site::speaking(language, &|| serde_json::to_string(&site::solve(&request)).unwrap_or_default())
}

/// Any other kind of question.
#[wasm_bindgen]
pub fn answer(kind: &str, question: &[u8], language: &str) -> String {
    install::first();
    let answerer = match kind {
        "mark" | "hint" | "plot" | "inspect" => &TUTOR,
        "practice" | "topics" => &PRACTICE,
        "language" => &LANGUAGES,
        _ => &FILES,
    };
    site::speaking(language, &|| answerer.get().map(|answer| answer(kind, question)).unwrap_or_default())
}

/// The pack that the last reply needed and was made without. Such a reply must be thrown away.
#[wasm_bindgen]
pub fn lacked_pack() -> Option<usize> {
    site::take_missed().map(|pack| pack as usize).or(languages::has_missed().then_some(LANGUAGE_FILES))
}

/// Starts or carries on that pack's download, and once it has ended says whether the pack is here. JavaScript asks
/// again and again, because to give it a promise would add 5 kB to the first download.
#[wasm_bindgen]
pub fn poll_pack(pack: usize) -> Option<bool> {
    DOWNLOADS.with_borrow_mut(|downloads| {
        let download = downloads[pack].get_or_insert_with(|| start(Pack::ALL[pack]));
        let Poll::Ready(installer) = download.as_mut().poll(&mut Context::from_waker(Waker::noop())) else {
            return None;
        };
        downloads[pack] = None;
        Some(installer.map(|install| install()).is_ok())
    })
}

fn start(pack: Pack) -> Download {
    match pack {
        Pack::Algebra => Box::pin(algebra()),
        Pack::Calculus => Box::pin(calculus()),
        Pack::Lines => Box::pin(lines()),
        Pack::Matrices => Box::pin(matrices()),
        Pack::Data => Box::pin(data()),
        Pack::Numbers => Box::pin(numbers()),
        Pack::Measures => Box::pin(measures()),
        Pack::Precalculus => Box::pin(precalculus()),
        Pack::Derivatives => Box::pin(derivatives()),
        Pack::Integrals => Box::pin(integrals()),
        Pack::Series => Box::pin(series()),
        Pack::Vectors => Box::pin(vectors()),
        Pack::Differential => Box::pin(differential()),
        Pack::Stories => Box::pin(stories()),
        Pack::Tutor => Box::pin(tutor()),
        Pack::Practice => Box::pin(practice()),
        Pack::Files => Box::pin(files()),
        Pack::Languages => Box::pin(other_languages()),
    }
}

/// Every pack is built on algebra. To say so also keeps all that they share in one file.
macro_rules! pack {
    ($name:ident, $file:ident, $install:expr) => {
        #[wasm_split($file, fallible)]
        fn $name() -> Result<fn(), SplitLoaderError> {
            Ok(|| {
                install::algebra();
                $install();
            })
        }
    };
}

pack!(algebra, solver_algebra, install::first);
pack!(calculus, solver_calculus, install::calculus);
pack!(lines, solver_lines, install::lines);
pack!(matrices, solver_matrices, install::matrices);
pack!(data, solver_data, install::data);
pack!(numbers, solver_numbers, install::numbers);
pack!(measures, solver_measures, install::measures);
pack!(precalculus, solver_precalculus, install::precalculus);
pack!(derivatives, solver_derivatives, install::derivatives);
pack!(integrals, solver_integrals, install::integrals);
pack!(series, solver_series, install::series);
pack!(vectors, solver_vectors, install::vectors);
pack!(differential, solver_differential, install::differential);
pack!(stories, solver_stories, install::stories);
pack!(tutor, solver_tutor, install_tutor);
pack!(practice, solver_practice, install_practice);
pack!(files, solver_files, install_files);
pack!(other_languages, solver_languages, install_languages);

fn install_languages() {
    install::languages();
    LANGUAGES.install(exchange_language_files);
}

/// Installs the file, if there is one: its path, a line break and its text. Gives the paths of those that were missed.
fn exchange_language_files(_: &str, file: &[u8]) -> String {
    if let Some((path, text)) = String::from_utf8_lossy(file).into_owned().leak().split_once('\n') {
        languages::install(path, text);
    }
    languages::take_missed().join("\n")
}

fn install_tutor() {
    TUTOR.install(|kind, question| match kind {
        "plot" => in_json(question, site::plot),
        "inspect" => in_json(question, longhand::inspect),
        "hint" => in_json(question, site::hint),
        _ => in_json(question, site::marking),
    });
}

fn install_practice() {
    PRACTICE.install(|kind, question| match kind {
        "topics" => serde_json::to_string(&site::topics()).unwrap_or_default(),
        _ => in_json(question, |asked: &PracticeRequest| site::exercise(&REGISTRY, &asked.practice)),
    });
}

fn install_files() {
    FILES.install(|kind, question| match kind {
        "sheet" => in_json(question, |sheet: &SheetRequest| site::with_instructions(&sheet.text)),
        "tidy" => in_json(question, |pasted: &TidyRequest| site::tidy_pasted(&pasted.text)),
        "written" => in_json(question, site::as_written),
        // "open", and the name of the file.
        name => serde_json::to_string(&site::open_as_sheet(question, name)).unwrap_or_default(),
    });
}

/// The page writes the requests, so one that cannot be read is its fault. It takes an empty reply for that.
fn in_json<Q: DeserializeOwned, A: Serialize>(request: &[u8], answer: fn(&Q) -> A) -> String {
    let request = serde_json::from_str(&String::from_utf8_lossy(request));
    request.and_then(|request| serde_json::to_string(&answer(&request))).unwrap_or_default()
}
