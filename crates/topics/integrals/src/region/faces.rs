//! Finds which region is meant. The curves cut the plane into slabs, each slab into cells, and the cells join up into faces.

use longhand_algebra::analysis::guards;
use longhand_algebra::budget;
use longhand_objects::prelude::*;

use super::outline::{Outline, subject_of};
use super::slices::{Branch, Piece, Place, Slices};
use crate::graph::other;
use crate::numeric::{Sample, spread_over, zeros_and_breaks};
use crate::working::{less, values_of};

/// How far out to look for crossings. Waves cross too often for the first.
const WINDOWS: [f64; 3] = [f64::INFINITY, 60.0, 10.0];
const MOST_PIECES: usize = 8;
/// A gap that is narrower than this is a single point.
const TOUCH: f64 = 2e-4;

/// What lies between two neighboring branches, from one place to the next.
#[derive(Clone)]
struct Cell {
    slab: usize,
    /// The indices of its lower and upper branches, where it has them.
    sides: [Option<usize>; 2],
    /// The heights of those at each end of the slab.
    openings: [[f64; 2]; 2],
    middle: [f64; 2],
    /// The curves that it has a stretch of.
    touches: Vec<usize>,
    face: usize,
}

/// The plane as the curves cut it, seen along one letter.
struct Cut<'a> {
    outline: &'a Outline,
    sample: &'a Sample,
    along: Expr,
    branches: Vec<Branch>,
    /// The lines across the slicing, each with the index of its curve.
    walls: Vec<(f64, usize)>,
    places: Vec<Place>,
    is_cut_short: bool,
    cells: Vec<Cell>,
}

fn overlap(first: [f64; 2], second: [f64; 2]) -> bool {
    first[1].min(second[1]) - first[0].max(second[0]) > TOUCH
}

impl<'a> Cut<'a> {
    fn new(outline: &'a Outline, along: &Expr, sample: &'a Sample) -> Outcome<Self> {
        let (branches, walls, places, cells) = Default::default();
        let mut cut =
            Self { outline, sample, along: along.clone(), branches, walls, places, is_cut_short: false, cells };
        let up = other(along);
        for (index, curve) in outline.curves().iter().enumerate() {
            let letter = if curve.contains(&up) { &up } else { along };
            let formulas = match subject_of(curve) {
                Some(own) if own == letter => vec![curve.args()[1].clone()],
                _ if curve.nodes().any(|node| node.as_trig().is_some() && node.contains(letter)) => return Err(STUCK),
                _ => values_of(letter, curve)?,
            };
            for formula in formulas {
                if letter == along {
                    let size = size(&formula.substitute_all(sample));
                    cut.walls.push((size, index));
                    cut.places.push(Place::exactly(size, formula));
                } else {
                    cut.branches.push(Branch::new(formula, curve, index, along, sample));
                }
            }
        }
        let places = WINDOWS.iter().enumerate().find_map(|(tried, reach)| Some((tried, cut.crossings(*reach)?)));
        let (tried, places) = places.ok_or(declined("These curves cross too often. Give an interval to work in."))?;
        cut.is_cut_short = tried > 0;
        for place in places {
            match cut
                .places
                .iter_mut()
                .find(|known| (known.size - place.size).abs() <= 1e-7 * place.size.abs().max(1e-2))
            {
                Some(known) => known.causes.extend(place.causes),
                None => cut.places.push(place),
            }
        }
        cut.places.extend([true, false].map(Span::infinity).map(|end| Place::exactly(size(&end), end)));
        cut.places.order_by(|first, second| first.size.total_cmp(&second.size));
        cut.places.dedup_by(|later, earlier| later.size == earlier.size);
        cut.cells = (0..cut.places.len() - 1).flat_map(|slab| cut.cells_of(slab)).collect();
        cut.join_cells()?;
        Ok(cut)
    }

    /// Where two branches meet, and where one ends or breaks.
    fn crossings(&self, reach: f64) -> Option<Vec<Place>> {
        let mut window = [-reach, reach];
        for &(place, index) in self.walls.iter().filter(|(_, index)| *index >= self.outline.edges.len()) {
            let limit = self.outline.lines().nth(index)?.substitute_all(self.sample);
            let is_linear = self.walls.iter().filter(|(_, own)| *own == index).count() == 1;
            if is_linear {
                window[usize::from(holds_at(&limit, &[(&self.along, place - 1e-3)]))] = place;
            }
        }
        let mut causes: Vec<Expr> = Vec::new();
        for (index, branch) in self.branches.iter().enumerate() {
            causes.extend(self.branches[..index].iter().map(|earlier| equation(&earlier.formula, &branch.formula)));
            let inside = plus(&branch.formula, gap(&branch.curve)?.substitute(&other(&self.along), &branch.formula));
            causes.extend(guards(&inside, self.along.as_variable()?).into_iter().map(|guard| equation(guard, 0)));
        }
        let mut places = Vec::new();
        for cause in causes.iter().filter(|cause| cause.contains(&self.along)) {
            let difference = less(&cause.args()[0], &cause.args()[1]).substitute_all(self.sample);
            if is_zero(&difference) || window[0] >= window[1] {
                continue;
            }
            for found in zeros_and_breaks(&difference, &self.along, window)? {
                let exact = found.exact.filter(|_| self.sample.is_empty());
                places.push(Place { size: found.at.re, exact, is_given: false, causes: vec![cause.clone()] });
            }
        }
        Some(places)
    }

    fn cells_of(&self, slab: usize) -> Vec<Cell> {
        let ends = [self.places[slab].size, self.places[slab + 1].size];
        let middle = spread_over(ends, 1).sum();
        let heights: Vec<f64> = self.branches.iter().map(|branch| branch.height(middle)).collect();
        let mut order: Vec<usize> = (0..heights.len()).filter(|at| heights[*at].is_finite()).collect();
        order.order_by(|first, second| heights[*first].total_cmp(&heights[*second]));
        let is_level = |first: f64, second: f64| (first - second).abs() <= 1e-13 * first.abs();
        order.dedup_by(|later, earlier| is_level(heights[*later], heights[*earlier]));
        let stack: Vec<Option<usize>> = [None].into_iter().chain(order.into_iter().map(Some)).chain([None]).collect();
        let cell = |pair: &[Option<usize>]| {
            let sides = [pair[0], pair[1]];
            let across = |height: &dyn Fn(usize) -> f64| {
                [sides[0].map_or(f64::NEG_INFINITY, height), sides[1].map_or(f64::INFINITY, height)]
            };
            let span = across(&|at| heights[at]);
            let middle = [middle, spread_over(span, 1).sum()];
            let point = [(&self.along, middle[0]), (&other(&self.along), middle[1])];
            self.outline
                .limits
                .iter()
                .all(|limit| holds_at(&limit.substitute_all(self.sample), &point))
                .then_some(())?;
            let openings = [0, 1].map(|end| across(&|at| self.branches[at].height_near(ends[end], middle[0])));
            let on_branches =
                self.branches.iter().zip(&heights).filter(|(_, own)| span.iter().any(|side| is_level(**own, *side)));
            let is_on_wall = |place: f64| (0..2).any(|end| ends[end] == place && overlap(openings[end], openings[end]));
            let on_walls = self.walls.iter().filter(|(place, _)| is_on_wall(*place)).map(|(_, index)| *index);
            let touches = on_branches.map(|(own, _)| own.index).chain(on_walls).collect();
            Some(Cell { slab, sides, openings, middle, touches, face: 0 })
        };
        stack.windows(2).filter_map(cell).collect()
    }

    fn is_wall(&self, place: usize) -> bool {
        self.walls.iter().any(|(own, _)| *own == self.places[place].size)
    }

    fn leads_into(first: &Cell, second: &Cell) -> bool {
        first.slab + 1 == second.slab && overlap(first.openings[1], second.openings[0])
    }

    fn join_cells(&mut self) -> Outcome {
        for later in 0..self.cells.len() {
            budget::spend(self.cells.len())?;
            self.cells[later].face = later;
            for earlier in 0..later {
                if Self::leads_into(&self.cells[earlier], &self.cells[later]) && !self.is_wall(self.cells[later].slab) {
                    let [old, new] = [later, earlier].map(|at| self.cells[at].face);
                    self.cells[..=later].iter_mut().filter(|cell| cell.face == old).for_each(|cell| cell.face = new);
                }
            }
        }
        Ok(())
    }

    /// With `may_be_endless`, it may run along an asymptote: out to infinity, or up a wall.
    fn is_closed(&self, cell: &Cell, may_be_endless: bool) -> bool {
        let is_closed_at = |end: usize| match self.places[cell.slab + end].size {
            place if place.is_infinite() => {
                let width = |further: f64| {
                    let place = cell.middle[0] + place.signum() * further;
                    let [low, high] =
                        cell.sides.map(|side| side.map_or(f64::NAN, |at| self.branches[at].formula_at(place)));
                    high - low
                };
                may_be_endless && width(20.0) < 0.9 * width(2.0)
            }
            _ => {
                cell.openings[end].iter().all(|own| own.is_finite()) || may_be_endless && self.is_wall(cell.slab + end)
            }
        };
        cell.sides.iter().all(Option::is_some) && is_closed_at(0) && is_closed_at(1)
    }

    /// The faces that every edge bounds.
    fn candidates(&self, may_be_endless: bool) -> Vec<Vec<&Cell>> {
        let face = |id: usize| self.cells.iter().filter(|cell| cell.face == id).collect::<Vec<_>>();
        let fits = |cells: &Vec<&Cell>| {
            let has_edges =
                (0..self.outline.edges.len()).all(|edge| cells.iter().any(|cell| cell.touches.contains(&edge)));
            !cells.is_empty() && has_edges && cells.iter().all(|cell| self.is_closed(cell, may_be_endless))
        };
        (0..self.cells.len()).map(face).filter(fits).collect()
    }

    /// Two curves that cross several times bound all the faces between them. Otherwise one face is meant, and of those
    /// that an axis parts, it is the one on the positive side.
    fn choose<'c>(&self, mut faces: Vec<Vec<&'c Cell>>, notes: &mut Vec<Sentence>) -> Outcome<Vec<&'c Cell>> {
        let all = faces.concat();
        let share_a_side = |a: &Cell, b: &Cell| {
            a.face != b.face && (Self::leads_into(a, b) || a.slab == b.slab && a.sides[1] == b.sides[0])
        };
        let are_apart = !all.iter().any(|a| all.iter().any(|b| share_a_side(a, b)));
        if faces.len() == 1 || self.outline.edges.len() <= 2 && are_apart {
            let goes_on = faces.len() > 1 && self.is_cut_short && self.outline.edges.iter().any(Expr::has_trig);
            return if goes_on {
                Err(declined("These curves cross again and again. Give an interval to work in."))
            } else {
                Ok(all)
            };
        }
        for letter in [x(), y()] {
            if faces.len() > 1 && self.outline.edges.contains(&equation(&letter, 0)) {
                faces.retain(|cells| cells[0].middle[usize::from(letter != self.along)] > 0.0);
                let side = relation(letter, Relation::GreaterOrEqual, 0);
                notes.push(say!("These curves bound more than one region. I took the one where {side}.", side));
            }
        }
        let says = "These curves bound more than one region. Say which is meant with an inequality, such as x >= 0.";
        faces.pop().filter(|_| faces.is_empty()).ok_or(declined(says))
    }

    fn pieces(&self, mut cells: Vec<&Cell>) -> Vec<Piece> {
        cells.order_by_key(|cell| cell.slab);
        let mut pieces: Vec<Piece> = Vec::new();
        for cell in cells {
            let [Some(low), Some(high)] = cell.sides.map(|side| side.map(|at| self.branches[at].clone())) else {
                continue;
            };
            let [start, end] = [0, 1].map(|end| self.places[cell.slab + end].clone());
            let carries_on = |own: &&mut Piece| {
                own.ends[1].size == start.size
                    && own.sides[0].formula == low.formula
                    && own.sides[1].formula == high.formula
            };
            match pieces.iter_mut().find(carries_on) {
                Some(piece) => {
                    piece.stops.push(end.size);
                    piece.ends[1] = end;
                }
                None => {
                    pieces.push(Piece { stops: vec![start.size, end.size], ends: [start, end], sides: [low, high] })
                }
            }
        }
        pieces
    }
}

impl Outline {
    /// The region, cut across at each value of a letter.
    pub fn slices(&self, along: &Expr, sample: &Sample) -> Outcome<Slices> {
        // Where the curves enclose nothing, an axis is understood to close the region.
        let has_heights = self.limits.iter().filter(|own| own.contains(&y()) && !own.contains(&x())).count() > 1;
        let first = if has_heights || self.natural_letter() == y() { x() } else { y() };
        let axis = Some(equation(first, 0)).filter(|own| !self.curves().contains(own) || has_heights);
        let closed = axis.clone().map(|axis| Self { edges: [&self.edges[..], &[axis]].concat(), ..self.clone() });
        let mut cuts = vec![Cut::new(self, along, sample)?];
        for may_be_endless in [false, true].into_iter().take(if self.lines().count() > 1 { 2 } else { 1 }) {
            for (index, outline) in [self].into_iter().chain(&closed).enumerate() {
                if index == cuts.len() {
                    cuts.push(Cut::new(outline, along, sample)?);
                }
                let (cut, mut notes) = (&cuts[index], Vec::new());
                let faces = cut.candidates(may_be_endless);
                if faces.is_empty() {
                    continue;
                }
                let pieces = cut.pieces(cut.choose(faces, &mut notes)?);
                if pieces.len() > MOST_PIECES {
                    return Err(declined(say!("I can add up a region of at most {most} pieces.", most = MOST_PIECES)));
                }
                let closing_axis = axis.filter(|_| index == 1);
                return Ok(Slices { along: along.clone(), pieces, closing_axis, notes, sample: sample.clone() });
            }
        }
        Err(declined("I found no region that all of these curves enclose."))
    }

    /// The slices along this letter if the curves allow it, and otherwise along the other.
    pub fn slices_preferring(&self, along: &Expr, sample: &Sample) -> Outcome<Slices> {
        self.slices(along, sample).or_else(|first| {
            self.slices(&other(along), sample)
                .map_err(|second| if matches!(first, Stop::Unsupported(None)) { second } else { first })
        })
    }
}
