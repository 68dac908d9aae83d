//! The fonts, strokes and word lists that the trainer learns from, wherever they lie under one folder.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

pub struct Folder(BTreeMap<String, PathBuf>);

impl Folder {
    pub fn list(root: &Path) -> Self {
        let (mut files, mut waiting) = (BTreeMap::new(), vec![root.to_owned()]);
        while let Some(folder) = waiting.pop() {
            for entry in std::fs::read_dir(folder).into_iter().flatten().flatten() {
                match entry.file_type() {
                    Ok(kind) if kind.is_dir() => waiting.push(entry.path()),
                    Ok(kind) if kind.is_file() => {
                        drop(files.insert(entry.file_name().to_string_lossy().into(), entry.path()))
                    }
                    _ => {}
                }
            }
        }
        Self(files)
    }

    pub fn texts(&self, ending: &str) -> impl Iterator<Item = String> {
        self.0
            .iter()
            .filter(move |(name, _)| name.ends_with(ending))
            .filter_map(|(_, path)| std::fs::read_to_string(path).ok())
    }

    /// `source` says where to get the file from, if it is missing.
    pub fn read(&self, name: &str, source: &str) -> Result<Vec<u8>, String> {
        let bytes = self.0.get(name).and_then(|path| std::fs::read(path).ok());
        bytes.ok_or(format!("The folder has no {name}. It comes from {source}."))
    }
}
