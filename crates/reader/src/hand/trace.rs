//! From a patch of ink to the lines that a pen drew it along.

use super::marks::{Mark, Path};
use crate::ink::Blob;

/// The eight neighbours of a pixel, clockwise from the one above.
const ROUND: [(isize, isize); 8] = [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];

/// The pixels of a patch, with a border of paper.
struct Grid {
    width: usize,
    is_ink: Vec<bool>,
}

pub fn trace(blob: &Blob) -> Mark {
    let (left, top) = (blob.frame.left as usize, blob.frame.top as usize);
    let width = blob.frame.width() as usize + 2;
    let mut grid = Grid { width, is_ink: vec![false; width * (blob.frame.height() as usize + 2)] };
    blob.pixels.iter().for_each(|&(x, y)| grid.is_ink[(y - top + 1) * width + x - left + 1] = true);
    grid.thin();
    let pen_width = blob.pixels.len() as f32 / grid.pixels().len().max(1) as f32;
    // Thinning leaves a spur at each corner of a broad stroke.
    for run in grid.runs() {
        let degrees = [run[0], run[run.len() - 1]].map(|end| grid.neighbours(end).count());
        if degrees.contains(&1)
            && degrees.iter().any(|&degree| degree > 2)
            && (run.len() as f32) < 0.8 * pen_width + 1.0
        {
            let junction = if degrees[0] == 1 { run[run.len() - 1] } else { run[0] };
            run.iter().filter(|&&pixel| pixel != junction).for_each(|&pixel| grid.is_ink[pixel] = false);
        }
    }
    let place = |pixel: usize| ((pixel % width + left) as f32 - 0.5, (pixel / width + top) as f32 - 0.5);
    let paths = Vec::from_iter(grid.runs().into_iter().map(|run| smoothed(run.into_iter().map(place).collect())));
    let centre = (blob.frame.middle_x(), blob.frame.middle_y());
    Mark::new(if paths.is_empty() { vec![vec![centre; 2]] } else { paths })
}

fn smoothed(mut path: Path) -> Path {
    for _ in 0..3 {
        let inner = path
            .windows(3)
            .map(|near| ((near[0].0 + near[1].0 + near[2].0) / 3.0, (near[0].1 + near[1].1 + near[2].1) / 3.0));
        path = [path[0]].into_iter().chain(inner).chain([path[path.len() - 1]]).collect();
    }
    path
}

impl Grid {
    fn pixels(&self) -> Vec<usize> {
        (0..self.is_ink.len()).filter(|&pixel| self.is_ink[pixel]).collect()
    }

    fn ring(&self, pixel: usize) -> [usize; 8] {
        ROUND.map(|(x, y)| pixel.wrapping_add_signed(y * self.width.cast_signed() + x))
    }

    fn neighbours(&self, pixel: usize) -> impl Iterator<Item = usize> {
        self.ring(pixel).into_iter().filter(|&near| self.is_ink[near])
    }

    /// Peels pixels from each side in turn, while that neither parts a line nor shortens it.
    fn thin(&mut self) {
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for side in [0, 4, 2, 6] {
                let mut border = self.pixels();
                border.retain(|&pixel| !self.is_ink[self.ring(pixel)[side]]);
                for pixel in border {
                    let ink = self.ring(pixel).map(|near| self.is_ink[near]);
                    // Yokoi's connectivity number: how many separate lines meet here.
                    let lines = (0..8).step_by(2).filter(|&at| !ink[at] && (ink[at + 1] || ink[(at + 2) % 8])).count();
                    if lines == 1 && self.neighbours(pixel).count() > 1 {
                        (self.is_ink[pixel], has_changed) = (false, true);
                    }
                }
            }
        }
    }

    /// The runs of pixels between ends and junctions, and the rings that have neither.
    fn runs(&self) -> Vec<Vec<usize>> {
        let is_node = |pixel: usize| self.neighbours(pixel).count() != 2;
        let (nodes, others): (Vec<usize>, Vec<usize>) = self.pixels().into_iter().partition(|&pixel| is_node(pixel));
        let (mut is_walked, mut runs) = (vec![false; self.is_ink.len()], Vec::new());
        for start in nodes.into_iter().chain(others) {
            if std::mem::replace(&mut is_walked[start], true) {
                continue;
            }
            for first in self.neighbours(start) {
                if is_walked[first] {
                    continue;
                }
                let mut run = vec![start, first];
                while let [.., from, here] = run[..]
                    && here != start
                    && !is_node(here)
                {
                    is_walked[here] = true;
                    run.extend(self.neighbours(here).find(|&next| next != from));
                }
                runs.push(run);
            }
        }
        runs
    }
}
