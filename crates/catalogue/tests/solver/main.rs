//! Holds each language's `solver.po` to the source. With `UPDATE_CATALOGUES=1`, first brings it into step.

mod english;
mod literals;

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use english::English;
use longhand_catalogue::{compact, faults, in_step, read, write};

#[test]
fn each_catalogue_is_in_step_with_the_source() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let folders = fs::read_dir(root.join("languages")).unwrap();
    let paths: Vec<_> = folders.map(|folder| folder.unwrap().path().join("solver.po")).collect();
    let catalogues: Vec<_> = paths.iter().map(|path| read(&fs::read_to_string(path).unwrap()).unwrap()).collect();
    let wanted = English::of(&root, &catalogues.concat()).entries;
    let keys: HashSet<u32> = wanted.iter().map(|entry| compact::key(&entry.english)).collect();
    assert_eq!(keys.len(), wanted.len(), "Two templates have one hash. Reword the newer one.");
    for (path, mut catalogue) in paths.iter().zip(catalogues) {
        if std::env::var_os("UPDATE_CATALOGUES").is_some() {
            catalogue = in_step(&wanted, &catalogue);
            fs::write(path, write(&catalogue)).unwrap();
        }
        let faults = faults(&wanted, &catalogue);
        assert!(faults.is_empty(), "{}: see docs/languages.md\n{}", path.display(), faults.join("\n"));
    }
}
