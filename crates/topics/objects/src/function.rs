//! A function of one letter, perhaps in pieces or on a restricted domain.

use longhand_algebra::domain::requirements;

use crate::prelude::*;

#[derive(Clone)]
pub struct Function {
    /// `y` if it was given as `y = ...` or as a formula alone.
    pub name: Name,
    pub letter: Expr,
    pub pieces: Vec<Piece>,
}

#[derive(Clone)]
pub struct Piece {
    pub formula: Expr,
    pub condition: Expr,
}

pub fn everywhere() -> Expr {
    Word::AllReals.into()
}

impl Function {
    pub fn new(name: &str, letter: &Expr, formula: &Expr) -> Self {
        Self {
            name: name.into(),
            letter: letter.clone(),
            pieces: vec![Piece { formula: formula.clone(), condition: everywhere() }],
        }
    }

    /// Takes each definition, with the conditions and further pieces that follow it.
    pub fn each_in(brief: &mut Brief) -> Option<Vec<Self>> {
        let (mut all, mut others): (Vec<Self>, Vec<Value>) = (Vec::new(), Vec::new());
        let loose = std::mem::take(&mut brief.loose);
        let (otherwise, mut is_open) = (brief.values("otherwise"), false);
        for (index, value) in loose.iter().enumerate() {
            let (is_first, last) = (all.is_empty(), all.last_mut().filter(|_| is_open));
            is_open = true;
            match (value, last) {
                (Value::Function(Definition { name, parameters, formula }), last) if parameters.len() == 1 => {
                    match last {
                        Some(last) if last.name == *name => {
                            last.pieces.push(Piece { formula: formula.clone(), condition: everywhere() })
                        }
                        _ => all.push(Self::new(name, &parameters[0], formula)),
                    }
                }
                (Value::Maths(maths), Some(last))
                    if last.is_condition(maths)
                        && (maths.as_equation().is_none() || last.awaits_condition(!otherwise.is_empty())) =>
                {
                    let own = &mut last.pieces.last_mut()?.condition;
                    *own = if *own == everywhere() { maths.clone() } else { all_of([&*own, maths]) };
                }
                (Value::Maths(maths), Some(last)) if last.is_next_piece(maths, loose.get(index + 1)) => {
                    last.pieces.push(Piece { formula: maths.clone(), condition: everywhere() });
                }
                (Value::Maths(maths), _) if is_first && let Some(own) = Self::of_equation(maths) => all.push(own),
                _ => {
                    others.push(value.clone());
                    is_open = false;
                }
            }
        }
        let mut unfinished =
            all.iter_mut().filter(|own| own.pieces.iter().all(|piece| piece.condition != everywhere()));
        for formula in &otherwise {
            let piece = Piece { formula: formula.as_expression()?.clone(), condition: everywhere() };
            unfinished.next()?.pieces.push(piece);
        }
        // With a function to spare, it is not known which one an "otherwise" belongs to.
        (otherwise.is_empty() || unfinished.next().is_none()).then_some(())?;
        // The f of "where f is increasing" only says which is meant.
        others.retain(|value| !all.iter().any(|own| *value == variable(&own.name).into() && &*own.name != "y"));
        brief.loose = others;
        all.into_iter().map(Self::with_last_piece_placed).collect()
    }

    fn of_equation(line: &Expr) -> Option<Self> {
        let [name, formula] = line.as_equation()?;
        let [letter] = letters_of(formula).try_into().ok()?;
        (letter != *name && !formula.has_calls() && (*name == y() || letter != y())).then_some(())?;
        Some(Self::new(name.as_variable()?, &letter, formula))
    }

    fn is_condition(&self, maths: &Expr) -> bool {
        maths.is_statement() && maths.has_variables() && has_only(maths, &[&self.letter])
    }

    /// Otherwise an equation such as `x = 2` is the place that the question is about.
    fn awaits_condition(&self, is_in_pieces: bool) -> bool {
        (is_in_pieces || self.pieces.len() > 1) && self.pieces.last().is_some_and(|last| last.condition == everywhere())
    }

    /// A formula is another piece if a condition follows it, or if it ends a list of pieces.
    fn is_next_piece(&self, maths: &Expr, next: Option<&Value>) -> bool {
        let is_placed = self.pieces.last().is_some_and(|last| last.condition != everywhere());
        let has_condition = next.and_then(Value::as_maths).is_some_and(|own| self.is_condition(own));
        is_placed && !maths.is_statement() && has_only(maths, &[&self.letter]) && (has_condition || next.is_none())
    }

    /// The last piece may hold "otherwise". Pieces must not overlap.
    fn with_last_piece_placed(mut self) -> Option<Self> {
        if let [earlier @ .., last] = &mut self.pieces[..]
            && !earlier.is_empty()
        {
            let spans = |piece: &Piece| Spans::of(&solved(&piece.condition, &self.letter).ok()?, &self.letter);
            let taken: Vec<Spans> = earlier.iter().map(spans).collect::<Option<_>>()?;
            if last.condition == everywhere() {
                last.condition =
                    Spans::union(&taken.iter().flat_map(|own| own.0.clone()).collect::<Vec<_>>(), &self.letter)?
                        .complement()
                        .statement(&self.letter);
            }
            let all: Vec<Spans> = taken.into_iter().chain([spans(last)?]).collect();
            let is_shared = |place: f64| all.iter().filter(|own| own.contains(place)).count() > 1;
            let is_overlap = |span: &Span| {
                is_shared(span.middle())
                    || span.sizes().iter().any(|end| is_shared(end + 1e-6) || is_shared(end - 1e-6))
            };
            (!all.iter().flat_map(|own| &own.0).any(is_overlap)).then_some(())?;
        }
        Some(self)
    }

    /// The formula, if there is just one and it holds wherever it can.
    pub fn plain(&self) -> Option<&Expr> {
        if let [Piece { formula, condition }] = &self.pieces[..] {
            (*condition == everywhere()).then_some(formula)
        } else {
            None
        }
    }

    /// Its coefficients, if it is a polynomial.
    pub fn polynomial(&self) -> Option<Coefficients> {
        Coefficients::of(self.plain()?, &[&self.letter])
    }

    /// The letter for its outputs.
    pub fn output(&self) -> Expr {
        if self.letter == y() { variable("z") } else { y() }
    }

    pub fn call(&self, input: &Expr) -> Expr {
        Expr::new(Op::Call(if &*self.name == "y" { "f".into() } else { self.name.clone() }), vec![input.clone()])
    }

    /// `f(x) = ...`, or `y = ...`.
    pub fn defined_as(&self, formula: &Expr) -> Value {
        match &*self.name {
            "y" => equation(y(), formula).into(),
            _ => Value::Function(Definition {
                name: self.name.clone(),
                parameters: vec![self.letter.clone()],
                formula: formula.clone(),
            }),
        }
    }

    pub fn piece_at(&self, place: f64) -> Option<&Piece> {
        self.pieces.iter().find(|piece| holds_at(&piece.condition, &[(&self.letter, place)]))
    }

    /// The formula with this put in. `None` if it is a number that no piece covers.
    pub fn at(&self, input: &Expr) -> Option<Expr> {
        let piece = if input.has_variables() {
            self.pieces.first().filter(|_| self.pieces.len() == 1)
        } else {
            self.piece_at(size(input))
        };
        Some(piece?.formula.substitute(&self.letter, input))
    }

    /// NaN where it has no value.
    pub fn height(&self, place: f64) -> f64 {
        self.piece_at(place).map_or(f64::NAN, |piece| size_at(&piece.formula, &[(&self.letter, place)]))
    }

    /// Where some piece applies and has a formula that passes the test.
    pub fn wherever(&self, test: impl Fn(&Expr) -> Expr) -> Expr {
        let each = |piece: &Piece| both(&piece.condition, &test(&piece.formula));
        any_of(self.pieces.iter().map(each))
    }

    /// What its input must satisfy.
    pub fn needs(&self) -> Expr {
        self.wherever(needs_of)
    }

    pub fn draw(&self, board: &mut Board<'_>) {
        board.sketch.axes = Some([self.letter.clone(), self.output()]);
        for Piece { formula, condition } in &self.pieces {
            let line = equation(self.output(), formula);
            let label =
                if *condition == everywhere() { line.into() } else { say!("{line} for {condition}", line, condition) };
            board.trace(label, Trace::Height(formula.clone(), condition.clone()), false);
            for end in Spans::of(condition, &self.letter).iter().flat_map(Spans::ends) {
                let Ok(height) = simplest(&formula.substitute(&self.letter, &end)) else { continue };
                let (is_open, at) = (!holds_at(condition, &[(&self.letter, size(&end))]), [end, height]);
                board.mark_as(&at, point(&at), is_open);
            }
        }
    }
}

pub fn needs_of(formula: &Expr) -> Expr {
    all_of(requirements(formula, false).into_iter().map(|need| need.statement).filter(Expr::has_variables))
}

/// Both statements, leaving out one that always holds.
pub fn both(first: &Expr, second: &Expr) -> Expr {
    all_of([first, second].into_iter().flat_map(|own| own.listed(Op::And)).filter(|own| **own != everywhere()))
}
