//! The function and the place that a question gives, and the names that its working calls them by.

use longhand_algebra::derivative::derivative;
use longhand_calculus::OnBoard;
use longhand_engine::Naming;
use longhand_objects::function::{Function, both, everywhere, needs_of};
use longhand_objects::prelude::*;

/// The one function: `f(x) = ...`, `y = ...` or a formula alone. Mere mentions of it, such as "of f(x)", are taken too.
pub(crate) fn function(brief: &mut Brief) -> Option<Function> {
    let mut all = Function::each_in(brief)?;
    if all.is_empty() {
        all.extend(brief.first(|value| {
            let formula = value.as_expression().filter(|own| !own.has_calls() && !own.args().is_empty())?;
            let [letter] = letters_of(formula).try_into().ok()?;
            Some(Function::new("y", &letter, formula))
        }));
    }
    let [own] = all.try_into().ok()?;
    forget_names(brief, &own.letter);
    let is_plain = |formula: &Expr| has_only(formula, &[&own.letter]) && !formula.any(&Expr::is_calculus);
    own.pieces.iter().all(|piece| is_plain(&piece.formula) && !piece.formula.has_operators()).then_some(own)
}

/// Takes `f`, `f(x)`, `y = f(x)` and lone letters, which only say what is spoken of.
pub(crate) fn forget_names(brief: &mut Brief, letter: &Expr) {
    let is_name =
        |own: &Expr| own.as_variable().is_some() || matches!(own.parts(), (Op::Call(_), [input]) if input == letter);
    brief.each(|value| {
        let own = value.as_maths()?;
        own.as_equation().map_or(is_name(own), |sides| sides.iter().all(is_name)).then_some(())
    });
}

/// A function with one formula, and the interval that it is confined to.
pub(crate) struct Formula {
    pub function: Function,
    pub span: Option<Span>,
}

impl Formula {
    pub fn read(brief: &mut Brief) -> Option<Self> {
        let mut function = function(brief)?;
        let [piece] = &mut function.pieces[..] else { return None };
        let condition = std::mem::replace(&mut piece.condition, everywhere());
        let span = match &Spans::of(&condition, &function.letter)?.0[..] {
            _ if condition == everywhere() => brief.span(None),
            [only] => Some(only.clone()),
            _ => return None,
        };
        let is_bounded = |span: &Span| span.sizes().iter().any(|end| !end.is_infinite());
        span.iter().all(|span| span.sizes()[0] < span.sizes()[1]).then_some(())?;
        Some(Self { function, span: span.filter(is_bounded) })
    }

    pub fn letter(&self) -> &Expr {
        &self.function.letter
    }

    pub fn formula(&self) -> &Expr {
        &self.function.pieces[0].formula
    }

    pub fn at(&self, place: &Expr) -> Expr {
        self.formula().substitute(self.letter(), place)
    }

    /// `f'(input)`, with this many primes.
    pub fn name(&self, order: usize, input: &Expr) -> Expr {
        let Op::Call(name) = self.function.call(input).op().clone() else { return input.clone() };
        Expr::new(Op::Call(format!("{name}{}", "'".repeat(order)).into()), vec![input.clone()])
    }

    /// "Let f(x) = ...", if the question has not named it so. Otherwise empty.
    pub fn naming(&self) -> Sentence {
        match &*self.function.name {
            "y" => say!("Let {function}.", function = equation(self.name(0, self.letter()), self.formula())),
            _ => Sentence::default(),
        }
    }

    /// The statement, kept to the interval.
    pub fn within(&self, statement: &Expr) -> Expr {
        both(statement, &self.span.as_ref().map_or(everywhere(), |span| span.statement(self.letter())))
    }

    pub fn domain(&self) -> Expr {
        self.within(&needs_of(self.formula()))
    }

    /// As the checker finds it, with no tidying.
    pub fn derivative(&self, order: usize) -> Option<Expr> {
        (0..order).try_fold(self.formula().clone(), |so_far, _| derivative(&so_far, self.letter()).ok())
    }

    /// The derivative of this order, from the one before it.
    pub fn differentiate(&self, board: &mut Board<'_>, order: usize, last: &Expr) -> Outcome<Expr> {
        let says = if order == 1 { "Differentiate" } else { "Differentiate again" };
        board.differentiate(says, &self.name(order, self.letter()), last, self.letter())
    }

    pub fn height(&self, board: &mut Board<'_>, place: &Expr) -> Outcome<Expr> {
        if size(&self.at(place)).is_nan() && !place.has_variables() {
            return Err(Stop::Undefined(say!(
                "The function has no value at {at}.",
                at = equation(self.letter(), place)
            )));
        }
        let says = say!("Put {at} into the function", at = equation(self.letter(), place));
        board.value_once(says, &self.name(0, place), &self.at(place))
    }

    /// Draws it, and lets a student call it by its name.
    pub fn introduce(&self, board: &mut Board<'_>) {
        let mut shown = self.function.clone();
        shown.pieces[0].condition = self.within(&everywhere());
        shown.draw(board);
        board.sketch.description = say!("The graph of {function}.", function = shown.defined_as(self.formula()));
        board.glossary.variable = Some(self.letter().clone());
        board.glossary.name("f y", self.formula(), Naming::Usual);
    }

    /// `f(x) = ...`, with its interval.
    pub fn worded(&self) -> Sentence {
        let function = self.function.defined_as(self.formula());
        match &self.span {
            Some(span) => say!("{function} on {interval}", function, interval = span.value()),
            None => Sentence::of(&function),
        }
    }
}

/// The 2 of "at x = 2", "at 2" or "a = 2".
pub(crate) fn place(brief: &mut Brief, letter: &Expr) -> Option<Expr> {
    let names = [letter.to_string(), format!("{letter}_0"), "a".into(), "c".into()];
    let assigned = names.iter().find_map(|name| brief.assigned(name));
    assigned.or_else(|| brief.first(|value| value.as_expression().filter(|own| size(own).is_finite()).cloned()))
}
