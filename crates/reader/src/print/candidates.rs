//! Every way in which the ink might be divided into symbols.
//!
//! One symbol can be several blobs (`=`, `i`, a broken hairline), and one blob can be several symbols.

use std::collections::BTreeSet;
use std::ops::Range;

use super::{cuts, rules};
use crate::Frame;
use crate::ink::{Blob, Sheet, UNIT};

/// A crooked line can yield a rule time after time.
const MOST_PEELS: usize = 4;
const MOST_SLICES: usize = 6;
const MOST_BLOBS: usize = 4;
/// In a thicket of specks, the groups would be past counting.
const MOST_NEIGHBOURS: usize = 5;

pub struct Candidates {
    /// The smallest pieces of ink: whole blobs, or slices of those that are in doubt.
    pub atoms: Vec<Blob>,
    /// The sets of atoms that might be one symbol, each in rising order.
    pub groups: Vec<Vec<usize>>,
}

struct Sliced {
    frame: Frame,
    atoms: Range<usize>,
    is_sure: bool,
}

impl Candidates {
    /// `identify` names a blob that is plainly one whole symbol.
    pub fn of(sheet: &Sheet, identify: impl Fn(&Blob) -> Option<char>) -> Self {
        let (mut atoms, mut blobs) = (Vec::new(), Vec::new());
        let mut waiting: Vec<(Blob, usize)> = sheet.blobs.iter().map(|blob| (blob.clone(), MOST_PEELS)).collect();
        while let Some((blob, peels)) = waiting.pop() {
            let is_sure = identify(&blob).is_some_and(|symbol| symbol != '√' || !is_wide(blob.frame));
            if !is_sure
                && peels > 0
                && let Some(parts) = rules::peel(&blob, &sheet.blobs, |part| identify(part) == Some('√'))
            {
                waiting.extend(parts.into_iter().map(|part| (part, peels - 1)));
                continue;
            }
            let (frame, start) = (blob.frame, atoms.len());
            atoms.extend(if is_sure { vec![blob] } else { cuts::slices(&blob, &sheet.strength) });
            blobs.push(Sliced { frame, atoms: start..atoms.len(), is_sure });
        }

        let neighbours: Vec<Vec<usize>> = (0..blobs.len()).map(|index| neighbours(&blobs, index)).collect();
        let mut candidates = Self { atoms, groups: Vec::new() };
        let mut groups = BTreeSet::new();
        for (blob, near) in blobs.iter().zip(&neighbours) {
            groups.insert(blob.atoms.clone().collect());
            for start in blob.atoms.clone() {
                for end in start + 1..=blob.atoms.end.min(start + MOST_SLICES) {
                    let run: Vec<usize> = (start..end).collect();
                    let frame = candidates.frame(&run);
                    for other in near.iter().map(|&other| &blobs[other]) {
                        if could_join(frame, other.frame) && could_be_one([frame, other.frame]) {
                            groups.insert(sorted(run.iter().copied().chain(other.atoms.clone())));
                        }
                    }
                    if run.len() == 1 || could_be_one([frame]) {
                        groups.insert(run);
                    }
                }
            }
        }
        let mut sets: BTreeSet<Vec<usize>> = (0..blobs.len()).map(|index| vec![index]).collect();
        for _ in 1..MOST_BLOBS {
            let larger = sets.iter().flat_map(|set| {
                let joining = set.iter().flat_map(|&member| &neighbours[member]).filter(|other| !set.contains(other));
                joining.map(|&other| sorted(set.iter().copied().chain([other])))
            });
            sets = larger.filter(|set| could_be_one(set.iter().map(|&member| blobs[member].frame))).collect();
            groups.extend(sets.iter().map(|set| set.iter().flat_map(|&member| blobs[member].atoms.clone()).collect()));
        }
        candidates.groups = groups.into_iter().collect();
        candidates
    }

    pub fn parts(&self, group: &[usize]) -> Vec<&Blob> {
        group.iter().map(|&atom| &self.atoms[atom]).collect()
    }

    pub(super) fn frame(&self, group: &[usize]) -> Frame {
        Frame::around(group.iter().map(|&atom| self.atoms[atom].frame))
    }
}

fn sorted(members: impl Iterator<Item = usize>) -> Vec<usize> {
    members.collect::<BTreeSet<_>>().into_iter().collect()
}

/// A root sign as wide as this still has its line on.
fn is_wide(frame: Frame) -> bool {
    frame.width() > 0.9 * frame.height()
}

fn neighbours(blobs: &[Sliced], index: usize) -> Vec<usize> {
    let blob = &blobs[index];
    let is_near = |other: &Sliced| {
        let is_stacked = blob.frame.gap_y(other.frame) > -0.2 * UNIT && blob.frame.gap_x(other.frame) < 0.0;
        could_join(blob.frame, other.frame) && (is_stacked || !blob.is_sure || !other.is_sure)
    };
    let distance = |&other: &usize| {
        let other = blobs[other].frame;
        blob.frame.gap_x(other).max(0.0) + blob.frame.gap_y(other).max(0.0)
    };
    let mut near: Vec<usize> = (0..blobs.len()).filter(|&other| other != index && is_near(&blobs[other])).collect();
    near.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
    near.truncate(MOST_NEIGHBOURS);
    near
}

fn could_join(a: Frame, b: Frame) -> bool {
    let (across, down) = (a.gap_x(b) / UNIT, a.gap_y(b) / UNIT);
    (across < 0.25 && down < 0.15) || (across < 0.08 && down < 0.6)
}

fn could_be_one(frames: impl IntoIterator<Item = Frame>) -> bool {
    let all = Frame::around(frames);
    let (width, height) = (all.width() / UNIT, all.height() / UNIT);
    (width < 2.1 && height < 2.0) || width < 0.6 * height || height < 0.25
}
