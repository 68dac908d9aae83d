//! The parts of a line at which a slip could be made.

use longhand_syntax::{Expr, Op, all_of, links};

/// More than a line of homework has. The parts after these are not looked at.
const MOST_SITES: usize = 150;

/// A node, or two of the terms or factors of one.
pub(super) struct Site {
    pub part: Expr,
    line: Expr,
    path: Vec<usize>,
    pair: Option<(usize, usize)>,
}

pub(super) fn sites(line: &Expr) -> Vec<Site> {
    let line = without_chains(line);
    let (mut found, mut paths) = (Vec::new(), std::collections::VecDeque::from([Vec::new()]));
    while let Some(path) = paths.pop_front().filter(|_| found.len() < MOST_SITES) {
        let node = line.at(&path);
        let count = node.args().len();
        let site = |part, pair| Site { part, line: line.clone(), path: path.clone(), pair };
        if count > 0 {
            found.push(site(node.clone(), None));
        }
        if matches!(node.op(), Op::Sum | Op::Product) && count > 2 {
            let pairs = (0..count).flat_map(|second| (0..second).map(move |first| (first, second)));
            let both = |(first, second): (usize, usize)| {
                site(
                    node.with_args(vec![node.args()[first].clone(), node.args()[second].clone()]),
                    Some((first, second)),
                )
            };
            found.extend(pairs.take(MOST_SITES).map(both));
        }
        paths.extend((0..count).map(|index| [&path[..], &[index]].concat()));
    }
    found
}

/// With `a < b < c` as `a < b and b < c`, so that each half can go wrong by itself.
pub(super) fn without_chains(line: &Expr) -> Expr {
    line.replace(&|node| matches!(node.op(), Op::Chain(_)).then(|| all_of(links(node))))
}

impl Site {
    /// How many operations it is inside.
    pub fn depth(&self) -> usize {
        (0..self.path.len()).filter(|length| !self.line.at(&self.path[..*length]).is_statement()).count()
    }

    pub fn replaced_by(&self, result: &Expr) -> Expr {
        let Some((first, second)) = self.pair else { return self.line.with_part(&self.path, result.clone()) };
        let node = self.line.at(&self.path);
        let mut items = node.args().to_vec();
        items.remove(second);
        items.splice(first..=first, result.listed(node.op().clone()).iter().cloned());
        self.line.with_part(&self.path, node.with_args(items))
    }

    /// The whole line, with this part highlighted.
    pub fn marked(&self) -> Expr {
        let mark = |line: Expr, path: Vec<usize>| line.with_part(&path, line.at(&path).marked());
        match self.pair {
            Some((first, second)) => [first, second]
                .map(|index| [&self.path[..], &[index]].concat())
                .into_iter()
                .fold(self.line.clone(), mark),
            None => mark(self.line.clone(), self.path.clone()),
        }
    }
}
