//! Embeds each folder of `languages/`, so that a new language needs no code.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() {
    // The link takes the languages into a packaged crate. A checkout on Windows may have made it a plain file.
    let places = ["languages", "../../languages"].map(|own| Path::new(env!("CARGO_MANIFEST_DIR")).join(own));
    let root = places.into_iter().find(|own| own.is_dir()).expect("the folder of languages");
    let out = PathBuf::from(env::var("OUT_DIR").unwrap());
    println!("cargo::rerun-if-changed={}", root.display());
    let (mut settings, mut files) = (String::new(), String::new());
    for path in files_under(&root) {
        let name = path.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
        if let Some(folder) = name.strip_suffix("/solver.po") {
            let entries = longhand_catalogue::read(&fs::read_to_string(&path).unwrap());
            let entries = entries.unwrap_or_else(|fault| panic!("languages/{name}: {fault}"));
            // The site fetches the reference ready made, so its words are kept apart.
            for (file, is_reference) in [("solver.txt", false), ("reference.txt", true)] {
                let mut own = entries.clone();
                own.retain(|entry| {
                    let mut places =
                        entry.comments.iter().filter(|line| line.starts_with("#:") || line.starts_with("#."));
                    places.any(|line| (line == longhand_catalogue::REFERENCE) == is_reference)
                });
                let compact = out.join(format!("{folder}-{file}"));
                fs::write(&compact, longhand_catalogue::compact::write(&own)).unwrap();
                writeln!(files, "(\"{folder}/{file}\", include_str!({compact:?})),").unwrap();
            }
        } else if name.ends_with(".txt") {
            let list = if name.ends_with("/settings.txt") { &mut settings } else { &mut files };
            writeln!(list, "({name:?}, include_str!({path:?})),").unwrap();
        }
    }
    fs::write(out.join("language_settings.rs"), format!("&[{settings}]")).unwrap();
    fs::write(out.join("language_files.rs"), format!("&[{files}]")).unwrap();
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths: BTreeSet<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.into_iter().flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}
