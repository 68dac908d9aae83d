//! From a sheet's ink to symbols: the division into symbols that the classifier believes most.

pub(crate) mod alphabet;
pub(crate) mod candidates;
mod cuts;
pub(crate) mod features;
pub(crate) mod network;
mod rules;

use std::collections::BTreeMap;

use alphabet::{ALPHABET, NOT_A_SYMBOL};
use candidates::Candidates;

use crate::ink::{Blob, Sheet};
use crate::{Error, Frame};

/// Bounds the time that a picture of gravel can take.
const MOST_CANDIDATES: usize = 30_000;
const BEAM: usize = 24;
const IN_PARTS: &str = "=÷≤≥±ij:;!?%";

#[derive(Clone, Debug)]
pub(crate) struct Glyph {
    pub(crate) frame: Frame,
    /// What it may be, likeliest first, each with its chance supposing that it is one symbol.
    pub(crate) guesses: Vec<(char, f32)>,
    /// The chance that it is one whole symbol.
    pub(crate) wholeness: f32,
}

impl Glyph {
    fn of(sheet: &Sheet, parts: &[&Blob]) -> Self {
        let chances = network::classify(features::features(sheet, parts));
        let mut guesses: Vec<_> = ALPHABET.chars().zip(chances).filter(|guess| guess.0 != NOT_A_SYMBOL).collect();
        let wholeness: f32 = guesses.iter().map(|guess| guess.1).sum();
        guesses.sort_by(|a, b| b.1.total_cmp(&a.1));
        guesses.truncate(6);
        guesses.iter_mut().for_each(|guess| guess.1 /= wholeness);
        Self { frame: Frame::around(parts.iter().map(|part| part.frame)), guesses, wholeness }
    }

    pub(crate) fn likeliest(&self) -> char {
        self.guesses[0].0
    }

    pub(crate) fn chance_of(&self, symbol: char) -> f32 {
        self.guesses.iter().find(|guess| guess.0 == symbol).map_or(0.0, |guess| guess.1)
    }

    /// A hairline may break, but only a few symbols have paper right through them. Without that charge, a digit
    /// could swallow the point or the bar beside it.
    fn cost(&self, parts: &[&Blob]) -> f32 {
        let breaks = if IN_PARTS.contains(self.likeliest()) { 0.0 } else { breaks(parts) };
        0.1 - self.wholeness.ln() - 0.5 * self.guesses[0].1.ln() + 0.5 * breaks * breaks.min(4.0)
    }
}

/// The total width, in pixels, of the paper that must be crossed to link all the parts.
fn breaks(parts: &[&Blob]) -> f32 {
    let (mut linked, mut rest, mut total) = (vec![parts[0]], parts[1..].to_vec(), 0.0);
    while let Some((gap, nearest)) = (rest.iter().enumerate())
        .flat_map(|(index, part)| linked.iter().map(move |other| (part.gap(other), index)))
        .min_by(|a, b| a.0.total_cmp(&b.0))
    {
        total += gap;
        linked.push(rest.swap_remove(nearest));
    }
    total
}

/// `progress` hears the share of the work that is done.
pub(crate) fn find(sheet: &Sheet, progress: &mut dyn FnMut(f32)) -> Result<Vec<Glyph>, Error> {
    let candidates = Candidates::of(sheet, |blob| {
        let glyph = Glyph::of(sheet, &[blob]);
        (glyph.wholeness > if glyph.likeliest() == '√' { 0.8 } else { 0.98 }).then(|| glyph.likeliest())
    });
    let count = candidates.groups.len();
    if count > MOST_CANDIDATES {
        return Err(Error::Crowded);
    }
    let mut glyphs = Vec::new();
    for (done, group) in candidates.groups.iter().enumerate() {
        if done % 500 == 0 {
            progress(done as f32 / count as f32);
        }
        glyphs.push(Glyph::of(sheet, &candidates.parts(group)));
    }
    let cost = |(glyph, group): (&Glyph, &Vec<usize>)| glyph.cost(&candidates.parts(group));
    let costs: Vec<f32> = glyphs.iter().zip(&candidates.groups).map(cost).collect();
    Ok(cheapest_cover(&candidates, &costs).into_iter().map(|group| glyphs[group].clone()).collect())
}

/// A cost, and the groups that make it up.
type Cover = (f32, Vec<usize>);

/// The groups that use each atom once, at the least total cost.
fn cheapest_cover(candidates: &Candidates, costs: &[f32]) -> Vec<usize> {
    let Candidates { atoms, groups } = candidates;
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
                waiting.extend(groups_of[atom].iter().flat_map(|&group| &groups[group]));
            }
        }
        cluster.sort_by(|&a, &b| atoms[a].frame.middle_x().total_cmp(&atoms[b].frame.middle_x()));

        // Each partial cover is known by the later atoms that it has used already.
        let mut covers: Vec<(Vec<usize>, Cover)> = vec![(vec![], (0.0, vec![]))];
        for (place, &atom) in cluster.iter().enumerate() {
            let mut next: BTreeMap<Vec<usize>, Cover> = BTreeMap::new();
            for (used, (cost, picks)) in &covers {
                let mut offer = |group: Option<usize>| {
                    let mut used = [&used[..], group.map_or(&[][..], |group| &groups[group])].concat();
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
