//! All the ways to divide some ink into symbols, and the best of them.

use std::collections::BTreeMap;

use crate::glyph::Glyph;

const BEAM: usize = 24;
/// A group that costs more than this is not worth trying in another division.
const PLAUSIBLE: f32 = 6.0;

/// Costs are negative log-likelihoods.
pub(crate) struct Lattice {
    /// How far to the right each atom of ink is.
    pub(crate) places: Vec<f32>,
    /// Groups of atoms, each with the cost of taking it for a symbol. Every atom is a group on its own.
    pub(crate) groups: Vec<(Glyph, f32)>,
}

/// Places in a lattice's groups, which use each atom once.
pub(crate) type Division = Vec<usize>;

impl Lattice {
    pub(crate) fn glyphs(&self, division: &Division) -> Vec<Glyph> {
        division.iter().map(|&group| self.groups[group].0.clone()).collect()
    }

    pub(crate) fn cost(&self, division: &Division) -> f32 {
        division.iter().map(|&group| self.groups[group].1).sum()
    }

    /// The likeliest division, by shapes alone, that has the groups in `kept`.
    pub(crate) fn divide(&self, kept: &[usize]) -> Division {
        let mut costs = Vec::from_iter(self.groups.iter().map(|(glyph, cost)| cost - 0.5 * glyph.guesses[0].1.ln()));
        kept.iter().for_each(|&group| costs[group] -= 100.0);
        let groups = Vec::from_iter(self.groups.iter().map(|(glyph, _)| &glyph.atoms[..]));
        let mut division = cheapest_cover(&self.places, &groups, &costs);
        division.sort_unstable();
        division
    }

    /// The groups that a division does not use and another well might, likeliest first.
    pub(crate) fn rivals(&self, division: &Division) -> Vec<usize> {
        let is_rival = |group: &usize| self.groups[*group].1 < PLAUSIBLE && !division.contains(group);
        let mut rivals: Vec<usize> = (0..self.groups.len()).filter(is_rival).collect();
        rivals.sort_by(|&a, &b| self.groups[a].1.total_cmp(&self.groups[b].1));
        rivals
    }
}

/// A cost, and the groups that make it up.
type Cover = (f32, Vec<usize>);

/// The groups that use each atom once, at the least total cost.
fn cheapest_cover(atoms: &[f32], groups: &[&[usize]], costs: &[f32]) -> Vec<usize> {
    let mut groups_of = vec![Vec::new(); atoms.len()];
    for (index, group) in groups.iter().enumerate() {
        group.iter().for_each(|&atom| groups_of[atom].push(index));
    }
    let mut is_reached = vec![false; atoms.len()];
    let mut chosen = Vec::new();
    for first in 0..atoms.len() {
        // Atoms that share no group are settled apart.
        let (mut cluster, mut waiting) = (Vec::new(), vec![first]);
        while let Some(atom) = waiting.pop() {
            if !std::mem::replace(&mut is_reached[atom], true) {
                cluster.push(atom);
                waiting.extend(groups_of[atom].iter().flat_map(|&group| groups[group]));
            }
        }
        cluster.sort_by(|&a, &b| atoms[a].total_cmp(&atoms[b]));

        // Each partial cover is known by the later atoms that it has used already.
        let mut covers: Vec<(Vec<usize>, Cover)> = vec![(vec![], (0.0, vec![]))];
        for (place, &atom) in cluster.iter().enumerate() {
            let mut next: BTreeMap<Vec<usize>, Cover> = BTreeMap::new();
            for (used, (cost, picks)) in &covers {
                let mut offer = |group: Option<usize>| {
                    let mut used = [&used[..], group.map_or(&[][..], |group| groups[group])].concat();
                    used.retain(|&other| other != atom);
                    used.sort_unstable();
                    let cost = cost + group.map_or(0.0, |group| costs[group]);
                    if next.get(&used).is_none_or(|rival| cost < rival.0) {
                        next.insert(used, (cost, picks.iter().copied().chain(group).collect()));
                    }
                };
                if used.contains(&atom) {
                    offer(None);
                    continue;
                }
                let is_free = |other: &usize| !used.contains(other) && !cluster[..place].contains(other);
                groups_of[atom]
                    .iter()
                    .filter(|&&group| groups[group].iter().all(is_free))
                    .for_each(|&group| offer(Some(group)));
            }
            covers = next.into_iter().collect();
            covers.sort_by(|a, b| a.1.0.total_cmp(&b.1.0));
            covers.truncate(BEAM);
        }
        chosen.extend(covers.swap_remove(0).1.1);
    }
    chosen
}
