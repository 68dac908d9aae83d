//! The written form: an immutable tree that keeps order, signs and spelling as they were written.

use std::collections::BTreeSet;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use crate::{Constant, Function, Name, Number, Operator, Relation, Side, Trig, Word, variable};

/// What a node does with its arguments.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Number(Number),
    /// Whole part, numerator, denominator.
    Mixed,
    Variable(Name),
    Constant(Constant),
    /// `a - b` is `a` and `Negative(b)`. In `a + (-b)`, the brackets are a sum of that one negative term.
    Sum,
    /// Covers the whole term: `-2x` is the negative of `2x`.
    Negative,
    PlusMinus,
    Product,
    Fraction,
    /// Division written with `÷`.
    Divide,
    Power,
    Function(Function),
    /// A function that the problem defines.
    Call(Name),
    /// Operand, variable, order.
    Derivative,
    /// Integrand and variable; a definite one also has its two ends.
    Integral,
    /// Operand, variable, point.
    Limit(Side),
    /// The algebra knows none of these. Of a matrix, `abs` is the determinant; of two vectors, a product is the dot product.
    Operator(Operator),
    Relation(Relation),
    /// Three or more expressions with a relation between each two.
    Chain(Vec<Relation>),
    And,
    Or,
    Word(Word),
}

/// An expression or a statement. Clones share their subtrees. Highlights play no part in equality.
#[derive(Clone)]
pub struct Expr(Rc<Node>);

#[derive(Clone)]
struct Node {
    op: Op,
    args: Vec<Expr>,
    hash: u64,
    size: usize,
    weight: usize,
    depth: usize,
    is_marked: bool,
    has_marks: bool,
    /// The `HOLDS_` bits of this node and of all under it.
    contents: u8,
}

// What is asked of a tree so often that each node remembers it.
const HOLDS_VARIABLE: u8 = 1;
const HOLDS_CALL: u8 = 2;
const HOLDS_OPERATOR: u8 = 4;
const HOLDS_TRIG: u8 = 8;

/// Every new node is hashed, and a collision costs only a closer look, so this is as cheap as a hash can be.
#[derive(Default)]
struct QuickHasher(u64);

impl Hasher for QuickHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    fn write_u64(&mut self, word: u64) {
        self.0 = (self.0.rotate_left(23) ^ word).wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    }

    fn write_usize(&mut self, word: usize) {
        self.write_u64(word as u64);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

impl Expr {
    pub fn new(op: Op, args: Vec<Expr>) -> Self {
        let mut hasher = QuickHasher::default();
        op.hash(&mut hasher);
        let words = if let Op::Number(number) = &op {
            let [top, bottom] = number.value().bits();
            (top + bottom) as usize / 64
        } else {
            0
        };
        let (mut size, mut weight, mut depth, mut has_marks) = (1usize, 1 + words + words * words / 32, 0, false);
        let mut contents = match op {
            Op::Variable(_) => HOLDS_VARIABLE,
            Op::Call(_) => HOLDS_CALL,
            Op::Operator(_) => HOLDS_OPERATOR,
            Op::Function(Function::Trig(_)) => HOLDS_TRIG,
            _ => 0,
        };
        for Self(arg) in &args {
            contents |= arg.contents;
            hasher.write_u64(arg.hash);
            (size, weight) = (size.saturating_add(arg.size), weight.saturating_add(arg.weight));
            (depth, has_marks) = (depth.max(arg.depth), has_marks || arg.has_marks);
        }
        Self(Rc::new(Node {
            op,
            args,
            hash: hasher.0,
            size,
            weight,
            depth: depth + 1,
            is_marked: false,
            has_marks,
            contents,
        }))
    }

    pub fn op(&self) -> &Op {
        &self.0.op
    }

    pub fn args(&self) -> &[Expr] {
        &self.0.args
    }

    /// The node in the shape that `match` takes apart.
    pub fn parts(&self) -> (&Op, &[Expr]) {
        (self.op(), self.args())
    }

    pub fn is(&self, op: Op) -> bool {
        *self.op() == op
    }

    /// The arguments, if this node is `op` and has `N` of them.
    pub fn as_op<const N: usize>(&self, op: Op) -> Option<&[Expr; N]> {
        self.is(op).then(|| self.args().try_into().ok())?
    }

    pub fn as_function<const N: usize>(&self, function: Function) -> Option<&[Expr; N]> {
        self.as_op(Op::Function(function))
    }

    /// The function and the angle of `sin(x)` and its like.
    pub fn as_trig(&self) -> Option<(Trig, &Expr)> {
        if let (Op::Function(Function::Trig(function)), [angle]) = self.parts() {
            Some((*function, angle))
        } else {
            None
        }
    }

    /// The `a` of `-a`.
    pub fn as_negative(&self) -> Option<&Expr> {
        if let (Op::Negative, [inner]) = self.parts() { Some(inner) } else { None }
    }

    pub fn as_variable(&self) -> Option<&Name> {
        if let Op::Variable(name) = self.op() { Some(name) } else { None }
    }

    pub fn as_relation(&self) -> Option<(&Expr, Relation, &Expr)> {
        if let (Op::Relation(relation), [left, right]) = self.parts() { Some((left, *relation, right)) } else { None }
    }

    pub fn as_equation(&self) -> Option<&[Expr; 2]> {
        self.as_op(Op::Relation(Relation::Equal))
    }

    /// The term, the index and its two ends.
    pub fn as_sigma(&self) -> Option<&[Expr; 4]> {
        self.as_op(Op::Operator(Operator::Sigma))
    }

    pub fn as_vector(&self) -> Option<&[Expr]> {
        self.is(Op::Operator(Operator::Vector)).then(|| self.args())
    }

    pub fn is_matrix(&self) -> bool {
        matches!(self.op(), Op::Operator(Operator::Matrix { .. }))
    }

    /// The rows.
    pub fn as_matrix(&self) -> Option<Vec<Vec<Expr>>> {
        let Op::Operator(Operator::Matrix { columns, .. }) = self.op() else { return None };
        Some(self.args().chunks(*columns).map(<[_]>::to_vec).collect())
    }

    pub fn has_operators(&self) -> bool {
        self.0.contents & HOLDS_OPERATOR != 0
    }

    /// The arguments if this node is `op`; otherwise the node itself, as a list of one.
    pub fn listed(&self, op: Op) -> &[Expr] {
        if self.is(op) { self.args() } else { std::slice::from_ref(self) }
    }

    pub fn terms(&self) -> &[Expr] {
        if let (Op::Sum, terms) = self.parts() { terms } else { std::slice::from_ref(self) }
    }

    pub fn factors(&self) -> &[Expr] {
        if let (Op::Product, factors) = self.parts() { factors } else { std::slice::from_ref(self) }
    }

    /// Whether there is a minus sign in front, and what follows it.
    pub fn split_sign(&self) -> (bool, &Expr) {
        self.as_negative().map_or((false, self), |inner| (true, inner))
    }

    /// The base of a power; anything else is its own base.
    pub fn base(&self) -> &Expr {
        if let (Op::Power, [base, _]) = self.parts() { base } else { self }
    }

    pub fn is_statement(&self) -> bool {
        matches!(self.op(), Op::Relation(_) | Op::Chain(_) | Op::And | Op::Or | Op::Word(_))
    }

    /// Whether this node has a `<` or a `>` of its own.
    pub fn is_inequality(&self) -> bool {
        match self.op() {
            Op::Relation(relation) => relation.is_inequality(),
            Op::Chain(relations) => relations.iter().any(|relation| relation.is_inequality()),
            _ => false,
        }
    }

    /// Whether this node is a derivative, an integral or a limit.
    pub fn is_calculus(&self) -> bool {
        matches!(self.op(), Op::Derivative | Op::Integral | Op::Limit(_))
    }

    /// Whether this is a derivative of the letter y, which is typeset as one symbol.
    pub fn is_derivative_of_y(&self) -> bool {
        self.as_op(Op::Derivative).is_some_and(|[y, by, _]| *y == variable("y") && by != y)
    }

    pub fn has_trig(&self) -> bool {
        self.0.contents & HOLDS_TRIG != 0
    }

    /// The number of nodes.
    pub fn size(&self) -> usize {
        self.0.size
    }

    /// What it costs to print and work with: its size, and more for each long number.
    pub fn weight(&self) -> usize {
        self.0.weight
    }

    pub fn depth(&self) -> usize {
        self.0.depth
    }

    /// Every node, parents first, left to right.
    pub fn nodes(&self) -> impl Iterator<Item = &Expr> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            let node = waiting.pop()?;
            waiting.extend(node.args().iter().rev());
            Some(node)
        })
    }

    pub fn any(&self, test: &dyn Fn(&Expr) -> bool) -> bool {
        test(self) || self.args().iter().any(|arg| arg.any(test))
    }

    pub fn contains(&self, part: &Expr) -> bool {
        if self.size() <= part.size() || self.0.contents & part.0.contents != part.0.contents {
            return self == part;
        }
        self.args().iter().any(|arg| arg.contains(part))
    }

    /// The variables that the value depends on: not that of a limit, a definite integral or a sum.
    pub fn variables(&self) -> BTreeSet<Name> {
        let mut found = BTreeSet::new();
        self.find_variables(&mut Vec::new(), &mut found);
        found
    }

    fn find_variables(&self, bound: &mut Vec<Expr>, found: &mut BTreeSet<Name>) {
        let free = match self.parts() {
            _ if !self.has_variables() => return,
            (Op::Variable(name), _) if !bound.contains(self) => {
                found.insert(name.clone());
                return;
            }
            (Op::Limit(_) | Op::Integral | Op::Operator(Operator::Sigma), [body, letter, ends @ ..])
                if !ends.is_empty() =>
            {
                bound.push(letter.clone());
                body.find_variables(bound, found);
                bound.pop();
                ends
            }
            (_, args) => args,
        };
        free.iter().for_each(|part| part.find_variables(bound, found));
    }

    pub fn has_variables(&self) -> bool {
        self.0.contents & HOLDS_VARIABLE != 0
    }

    /// Whether it uses a function that the question defines.
    pub fn has_calls(&self) -> bool {
        self.0.contents & HOLDS_CALL != 0
    }

    /// The same operation on other arguments.
    pub fn with_args(&self, mut args: Vec<Expr>) -> Self {
        let is_redundant = |term: &Expr| term.as_op::<1>(Op::Sum).is_some();
        match self.op() {
            // Brackets round one term are kept only while that term is negative and follows a plus sign.
            Op::Sum if args.len() == 1 && args[0].as_negative().is_none() => return args.remove(0),
            Op::Sum if args.first().is_some_and(is_redundant) => args[0] = args[0].args()[0].clone(),
            _ => {}
        }
        let rebuilt = Self::new(self.op().clone(), args);
        if self.is_marked() { rebuilt.marked() } else { rebuilt }
    }

    pub fn map_args(&self, change: impl FnMut(&Expr) -> Expr) -> Self {
        if self.args().is_empty() { self.clone() } else { self.with_args(self.args().iter().map(change).collect()) }
    }

    /// Replaces the outermost nodes for which `replacement` has something.
    pub fn replace(&self, replacement: &dyn Fn(&Expr) -> Option<Expr>) -> Self {
        replacement(self).unwrap_or_else(|| self.map_args(|arg| arg.replace(replacement)))
    }

    pub fn substitute(&self, part: &Expr, value: &Expr) -> Self {
        self.replace(&|node| (node == part).then(|| value.clone()))
    }

    /// Puts in the second of each pair for the first, all at once.
    pub fn substitute_all(&self, values: &[(Expr, Expr)]) -> Self {
        self.replace(&|node| values.iter().find(|(part, _)| part == node).map(|(_, value)| value.clone()))
    }

    /// The node reached by taking these arguments in turn.
    pub fn at(&self, path: &[usize]) -> &Expr {
        path.iter().fold(self, |node, &index| &node.args()[index])
    }

    /// Puts `part` at `path`. A list that lands in a list of its own kind joins it, unless it takes the
    /// place of one that was already in brackets there.
    pub fn with_part(&self, path: &[usize], part: Expr) -> Self {
        let Some((&index, rest)) = path.split_first() else { return part };
        let old = &self.args()[index];
        let new = old.with_part(rest, part);
        let joins = match self.op() {
            Op::Sum | Op::Product => new.op() == self.op() && old.op() != self.op(),
            Op::And | Op::Or => new.op() == self.op(),
            _ => false,
        };
        let pass_on = |item: &Expr| if new.is_marked() { item.marked() } else { item.clone() };
        let items = if joins { new.args().iter().map(pass_on).collect() } else { vec![new] };
        let mut args = self.args().to_vec();
        args.splice(index..=index, items);
        self.with_args(args)
    }

    /// Whether the two are one shared node, and not just equal: the sign that a part was carried over untouched.
    pub fn is_same_node(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// This node, highlighted.
    pub fn marked(&self) -> Self {
        Self(Rc::new(Node { is_marked: true, has_marks: true, ..Node::clone(&self.0) }))
    }

    pub fn is_marked(&self) -> bool {
        self.0.is_marked
    }

    pub fn has_marks(&self) -> bool {
        self.0.has_marks
    }

    pub fn unmarked(&self) -> Self {
        if !self.has_marks() {
            return self.clone();
        }
        let args = self.args().iter().map(Self::unmarked).collect();
        Self(Rc::new(Node { op: self.op().clone(), args, is_marked: false, has_marks: false, ..*self.0 }))
    }
}

impl PartialEq for Expr {
    fn eq(&self, other: &Self) -> bool {
        self.is_same_node(other) || (self.0.hash == other.0.hash && self.parts() == other.parts())
    }
}

impl Eq for Expr {}

impl Hash for Expr {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl std::fmt::Debug for Expr {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "`{self}`")
    }
}
