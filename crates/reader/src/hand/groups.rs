//! Every set of marks that might be one symbol.

use std::collections::BTreeSet;

use super::marks::Mark;
use crate::Frame;
use crate::ink::UNIT;

const MOST_MARKS: usize = 4;
/// The most marks in a name such as `sin`, which are written one after another.
const MOST_IN_A_NAME: usize = 6;
const MOST_NEIGHBOURS: usize = 3;

/// Each group is in rising order. The marks are `standardised`, and in the order of writing where that is known.
pub fn groups(marks: &[Mark]) -> Vec<Vec<usize>> {
    let neighbours = Vec::from_iter((0..marks.len()).map(|index| neighbours(marks, index)));
    let frame = |set: &[usize]| Frame::around(set.iter().map(|&member| marks[member].frame));
    let mut sets: BTreeSet<Vec<usize>> = (0..marks.len()).map(|index| vec![index]).collect();
    let mut groups = sets.clone();
    for size in 2..=MOST_MARKS {
        let larger = sets.iter().flat_map(|set| {
            let joining = set.iter().flat_map(|&member| &neighbours[member]).filter(|other| !set.contains(other));
            joining.map(|&other| Vec::from_iter(BTreeSet::from_iter(set.iter().copied().chain([other]))))
        });
        // A root's sign and its line can be any size.
        sets = larger.filter(|set| size == 2 || frame(set).longer_side() < 3.2 * UNIT).collect();
        groups.extend(sets.iter().cloned());
    }
    for start in 0..marks.len() {
        for (end, last) in marks.iter().enumerate().skip(start + 1).take(MOST_IN_A_NAME - 1) {
            let run = Vec::from_iter(start..=end);
            let (so_far, all) = (frame(&run[..run.len() - 1]), frame(&run));
            if so_far.gap_x(last.frame) > 0.8 * UNIT || all.width() > 5.5 * UNIT || all.height() > 3.5 * UNIT {
                break;
            }
            groups.insert(run);
        }
    }
    groups.into_iter().collect()
}

fn neighbours(marks: &[Mark], index: usize) -> Vec<usize> {
    let mark = &marks[index];
    let closeness = |(other, near): (usize, &Mark)| {
        let (across, down) = (mark.frame.gap_x(near.frame), mark.frame.gap_y(near.frame));
        // The parts of = and i stand further apart than those of any symbol that is written side by side.
        let is_stacked = across < 0.15 * UNIT && [mark, near].iter().any(|one| one.is_dot() || one.frame.is_flat());
        let reach = if is_stacked { 1.1 * UNIT } else { 0.45 * UNIT };
        let distance = (other != index && across.max(down) < reach).then(|| mark.distance(near) / reach)?;
        (distance < 1.0).then_some((distance, other))
    };
    let mut near = Vec::from_iter(marks.iter().enumerate().filter_map(closeness));
    near.sort_by(|a, b| a.0.total_cmp(&b.0));
    near.into_iter().take(MOST_NEIGHBOURS).map(|(_, other)| other).collect()
}
