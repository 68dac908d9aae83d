//! Reads a draft's maths, and sorts it by its types into givens, definitions, values and assumptions.

use longhand_syntax::{
    Definition, Detail, Doubt, Expr, Function, Head, Op, Order, Pieces, Question, Relation, Sentence, Source,
    SyntaxError, Value, Wish, Wishes, all_of, any_of, quoting, relation, say, variable,
};

use crate::cover::{self, Piece};
use crate::draft::{Draft, Given, Joint, Standing, WORK_OUT, is_definition};
use crate::named::{self, respelled};
use crate::paper::Choice;
use crate::parts::Labelled;
use crate::phrasebook::Ask;
use crate::{rare, statements};

pub(crate) struct Assembler<'a> {
    pub source: &'a Source,
    pub typed: &'a str,
}

/// A given, once it has been read.
pub(crate) struct Read {
    pub value: Value,
    pub given: Given,
}

impl Assembler<'_> {
    pub fn questions(&self, mut draft: Draft, doubts: &mut Vec<Doubt>) -> Result<Vec<Question>, SyntaxError> {
        named::settle(&mut draft);
        doubts.extend(take_superseded(&mut draft));
        let mut asks = draft.settled_asks();
        if asks.iter().any(|ask| ask.is("list")) {
            draft.givens = items_apart(draft.givens);
        }
        let sides = take_sides(&mut draft);
        let others = draft.details.iter().flat_map(|detail| &detail.pieces).chain(&draft.pattern);
        let all: Vec<Piece> = draft.givens.iter().map(|given| &given.piece).chain(others).cloned().collect();
        if draft.givens.is_empty() {
            let end = self.typed.chars().count();
            return Err(SyntaxError::new("Some maths is missing here. Type something like 3/4 + 1/6.", end..end));
        }
        let pieces = Pieces::new(&all.iter().map(|piece| piece.notation.clone()).collect::<Vec<_>>(), self.typed);
        let in_place = |mut error: SyntaxError| {
            error.correction = error.correction.and_then(|mut reading| {
                reading.problem = self.with_pieces(&all, &reading.problem)?;
                Some(reading)
            });
            error
        };
        let mut question = self.question(&draft, &asks, &pieces).map_err(in_place)?;
        question.details.extend(sides);
        crate::details::settle(&mut question, &mut asks, draft.is_identity);
        if question.statement().is_some_and(|line| line.any(&|node| matches!(node.op(), Op::Constant(_)))) {
            rare::check_constants(&question, &asks).transpose()?;
        }
        for mut doubt in pieces.doubts() {
            doubt.other = doubt.other.and_then(|mut reading| {
                reading.problem = self.with_pieces(&all, &reading.problem)?;
                Some(reading)
            });
            doubts.extend((!doubts.contains(&doubt)).then_some(doubt));
        }
        let is_call = |given: &Value| given.as_expression().is_some_and(Expr::has_calls);
        if let ([ask], [_, _, ..]) = (&asks[..], &question.givens[..])
            && ask.id == WORK_OUT.id
            && question.givens.iter().all(is_call)
        {
            return Ok(question
                .givens
                .iter()
                .map(|given| Question { ask: ask.id, givens: vec![given.clone()], ..question.clone() })
                .collect());
        }
        let each = one_for_each_form(question);
        Ok(asks.iter().flat_map(|ask| each.iter().map(|own| Question { ask: ask.id, ..own.clone() })).collect())
    }

    /// The whole text, with each piece replaced by its line of `lines`.
    fn with_pieces(&self, pieces: &[Piece], lines: &str) -> Option<String> {
        let changed = pieces.iter().zip(lines.split('\n')).filter(|(piece, line)| piece.notation.text() != *line);
        let mut edits: Vec<(usize, (usize, &str))> =
            changed.map(|(piece, line)| (piece.bytes.start, (piece.bytes.end, line))).collect();
        edits.order_by_key(|(start, _)| *start);
        edits.dedup_by_key(|(start, _)| *start);
        let (text, mut whole, mut done) = (self.source.text(), String::new(), 0);
        for (start, (end, line)) in edits {
            whole = whole + text.get(done..start)? + line;
            done = end;
        }
        Some((whole + &text[done..]).trim().into())
    }

    fn question(&self, draft: &Draft, asks: &[Ask], pieces: &Pieces<'_>) -> Result<Question, SyntaxError> {
        let span = |given: &Given| self.source.origin(given.piece.bytes.clone());
        let mut question = Question { wishes: draft.wishes.clone(), ..Question::default() };
        let defining = defining_pieces(draft, asks, pieces);
        let heads: Vec<Head> = defining.iter().map(|(_, head)| head.clone()).collect();
        for (index, head) in &defining {
            let others: Vec<Head> = heads.iter().filter(|other| *other != head).cloned().collect();
            question.definitions.push(pieces.definition(*index, head.clone(), &others)?);
        }
        let mut read = Vec::new();
        for (index, given) in
            draft.givens.iter().enumerate().filter(|(index, _)| !defining.iter().any(|(own, _)| own == index))
        {
            let is_integrand = asks[0].is("integrand")
                && read.is_empty()
                && !given.piece.is_statement
                && !given.text().contains("int");
            let value = match question.definitions.iter().find(|definition| *definition.name == *given.text()) {
                Some(function) => Value::Function(function.clone()),
                None if is_integrand => pieces.integral(index, &heads)?.into(),
                None => pieces.value(index, &heads)?,
            };
            // In `f(x) = x^2. 3^x` the dot may be a product, and neither half is the question on its own.
            if let Some((before, (name, _))) = defining.iter().find(|(own, _)| own + 1 == index)
                && self.source.text().get(draft.givens[*before].piece.bytes.end..given.piece.bytes.start) == Some(". ")
                && value.as_expression().is_some_and(|maths| !maths.has_calls() && !given.is_letter())
                && !given.text().contains(&**name)
            {
                let message = "I can't tell whether this is a part of the formula before it. To multiply, use *.";
                return Err(SyntaxError::new(message, span(given)));
            }
            read.push(Read { value, given: given.clone() });
        }
        let mut index = draft.givens.len();
        let mut next_value = || {
            index += 1;
            pieces.value(index - 1, &heads)
        };
        for detail in &draft.details {
            let values = detail.pieces.iter().map(|_| next_value()).collect::<Result<_, _>>()?;
            question.details.push(Detail { name: detail.name, values, span: self.source.origin(detail.bytes.clone()) });
        }
        if draft.pattern.is_some() {
            question.wishes.pattern = next_value()?.as_maths().cloned();
        }
        question.letters = draft.letters.iter().map(|piece| self.letter(piece)).collect::<Result<_, _>>()?;

        let is_subject = |read: &&Read| read.given.standing == Standing::Subject && !read.given.is_letter();
        let has_subject = read.iter().any(|own| {
            is_subject(&own)
                && (own.value.as_statement().is_none() || asks[0].is("solves"))
                && own.value.as_point::<2>().is_none()
        });
        let mut uncued = defining
            .iter()
            .zip(&question.definitions)
            .filter(|((index, _), _)| defining.len() == 1 || draft.givens[*index].standing == Standing::Subject);
        if let (Some(((index, _), function)), false) =
            (uncued.next(), has_subject || read.iter().any(|own| matches!(own.value, Value::Function(_))))
            && (uncued.next().is_none() || function.formula.has_calls())
            && !read.iter().any(|own| own.value.entries().iter().any(Expr::has_calls))
        {
            read.insert(
                0,
                Read {
                    value: Value::Function(function.clone()),
                    given: Given { standing: Standing::Subject, ..draft.givens[*index].clone() },
                },
            );
        }
        let is_used = |name: &longhand_syntax::Name| {
            question
                .details
                .iter()
                .flat_map(|detail| &detail.values)
                .flat_map(Value::entries)
                .any(|maths| maths.any(&|node| node.is(Op::Call(name.clone()))))
        };
        question.definitions.retain(|definition| {
            is_used(&definition.name) || !read.iter().any(|own| own.value == Value::Function(definition.clone()))
        });
        question.span = read
            .iter()
            .filter(is_subject)
            .map(|own| span(&own.given))
            .reduce(|all, next| all.start.min(next.start)..all.end.max(next.end))
            .unwrap_or_else(|| span(&draft.givens[0]));
        question.definitions = in_order_of_use(std::mem::take(&mut question.definitions)).map_err(|name| {
            question.error(quoting!("{name} can be defined only once, and not in terms of itself.", name))
        })?;
        statements::sort(read, asks, &mut question, self.source)?;

        // Otherwise the `q(x)` of a question that never defines it would pass for a product.
        let is_called =
            |given: &Value| matches!(given, Value::Function(_)) || given.entries().iter().any(Expr::has_calls);
        if question.definitions.len() > 1 && question.givens.len() > 1 && !question.givens.iter().any(is_called) {
            let name = &question.definitions[0].name;
            return Err(
                question.error(quoting!("I do not see what is asked of {name}. Put its formula in its place.", name))
            );
        }

        if let Some(named) = &draft.positive {
            let mut letters: Vec<Expr> = named.iter().map(|piece| self.letter(piece)).collect::<Result<_, _>>()?;
            if letters.is_empty() {
                letters = all_of(question.givens.iter().flat_map(Value::entries))
                    .variables()
                    .iter()
                    .map(|name| variable(name))
                    .collect();
            }
            question.assumptions.extend(letters.iter().map(|letter| relation(letter, Relation::Greater, 0)));
        }
        Ok(question)
    }

    fn letter(&self, piece: &Piece) -> Result<Expr, SyntaxError> {
        let letter = longhand_syntax::parse(piece.notation.text()).ok().filter(|letter| letter.as_variable().is_some());
        let message = "This needs to be one letter, such as x. The letters e and i are constants.";
        letter.ok_or_else(|| SyntaxError::new(message, self.source.origin(piece.bytes.clone())))
    }

    pub fn choice(&self, choice: &Labelled) -> Choice {
        let items = cover::items(self.source, choice.bytes.clone());
        let givens = Draft::of(self.source, &[], &items).givens;
        let pieces =
            Pieces::new(&givens.iter().map(|given| given.piece.notation.clone()).collect::<Vec<_>>(), self.typed);
        let each = givens
            .into_iter()
            .enumerate()
            .map(|(index, given)| Some(Read { value: pieces.value(index, &[]).ok()?, given }));
        let is_plain = items.iter().all(|item| item.is_understood() && !item.asks());
        let read: Vec<Read> = each.collect::<Option<_>>().filter(|_| is_plain).unwrap_or_default();
        let values = match read.iter().all(|own| own.value.as_statement().is_some()) && !read.is_empty() {
            true => vec![joined(&read.iter().collect::<Vec<_>>()).into()],
            false => read.into_iter().map(|own| own.value).collect(),
        };
        Choice {
            label: choice.label,
            text: self.source.text()[choice.bytes.clone()].trim().trim_end_matches('.').into(),
            values,
        }
    }
}

/// Statements as one. `and` binds tighter than `or`, and that tighter than a comma; `x = 2, x = 3` lists solutions.
pub(crate) fn joined(statements: &[&Read]) -> Expr {
    let maths = |own: &&Read| own.value.entries().remove(0);
    let solved_letter = |own: &&Read| {
        Some(
            maths(own)
                .as_equation()
                .filter(|[letter, value]| letter.as_variable().is_some() && !value.has_variables())?[0]
                .clone(),
        )
    };
    let joint = |left: &&Read, right: &&Read| match right.given.joint {
        Joint::Comma if solved_letter(left).is_some() && solved_letter(left) == solved_letter(right) => Joint::Or,
        joint => joint,
    };
    let cases = |group: &[&Read]| {
        any_of(
            group.chunk_by(|left, right| joint(left, right) == Joint::And).map(|case| all_of(case.iter().map(maths))),
        )
    };
    all_of(statements.chunk_by(|left, right| matches!(joint(left, right), Joint::And | Joint::Or)).map(cases))
}

/// The pieces that define functions, with their heads. `a(b) = 6` on its own is an equation.
fn defining_pieces(draft: &Draft, asks: &[Ask], pieces: &Pieces<'_>) -> Vec<(usize, Head)> {
    let lines: Vec<&str> = pieces.text().split('\n').collect();
    let statements = draft.givens.iter().enumerate().filter(|(_, given)| given.piece.is_statement);
    let heads: Vec<(usize, Head)> = statements.filter_map(|(index, _)| Some((index, pieces.head(index)?))).collect();
    let uses = |line: &str, name: &str| {
        line == name || ["(", "'", " ("].iter().any(|after| line.contains(&format!("{name}{after}")))
    };
    // In "P(x) = x^2 + 1 at x = 2", P is no factor to solve for.
    let is_given_an_input = |index: usize| {
        let Some((head, formula)) = lines[index].split_once('=') else { return false };
        let input = head.split(['(', ')']).nth(1).unwrap_or_default().trim();
        let gives_it = |given: &Given| given.is_assignment() && given.text().starts_with(input);
        formula.contains(input) && draft.letters.is_empty() && draft.givens.iter().any(gives_it)
    };
    let is_function = |index: usize, name: &str| {
        ["f", "g"].contains(&name)
            || !asks[0].is("solves")
            || asks[0].is("tests")
            || asks[0].id == "zeros"
            || is_given_an_input(index)
            || lines.iter().enumerate().any(|(other, line)| other != index && uses(line, name))
            || heads.iter().any(|(other, (defined, _))| *other != index && uses(lines[index], defined))
    };
    let mut found: Vec<(usize, Head)> = Vec::new();
    for (index, head) in heads.iter().filter(|(index, (name, _))| is_function(*index, name)).cloned() {
        let given = &draft.givens[index];
        // In "solve f(x) = 4 if f(x) = x^2", it is the second that defines f.
        match found.iter_mut().find(|(_, (name, _))| *name == head.0) {
            Some(first)
                if draft.givens[first.0].standing == Standing::Subject && given.standing != Standing::Subject =>
            {
                *first = (index, head)
            }
            Some(_) => {}
            None => found.push((index, head)),
        }
    }
    found
}

/// Each after those that it uses; or else the name of one that depends on itself.
fn in_order_of_use(mut waiting: Vec<Definition>) -> Result<Vec<Definition>, longhand_syntax::Name> {
    let mut ordered = Vec::new();
    while let Some(first) = waiting.first() {
        let is_ready = |own: &Definition| {
            !own.formula
                .any(&|node| matches!(node.op(), Op::Call(name) if waiting.iter().any(|other| other.name == *name)))
        };
        let ready = waiting.iter().position(is_ready).ok_or_else(|| first.name.clone())?;
        ordered.push(waiting.remove(ready));
    }
    Ok(ordered)
}

/// Where a list is wanted, `2,4,6` and `2 4 6` are three numbers.
fn items_apart(givens: Vec<Given>) -> Vec<Given> {
    let has_others = givens.len() > 1;
    // Those who part a list with semicolons write their decimals with commas.
    if has_others && givens[1..].iter().all(|given| given.joint == Joint::Break) {
        return givens;
    }
    let apart = |given: &Given| -> Vec<Given> {
        let is_numbers = given.text().chars().all(|next| next.is_ascii_digit() || " ,.".contains(next));
        let is_in_a_sum = given.text().contains(['+', '*', '÷']);
        let is_bare = !given.text().contains(['(', '[', '{'])
            && !((has_others || is_in_a_sum)
                && given
                    .text()
                    .split(',')
                    .skip(1)
                    .all(|group| group.bytes().take_while(u8::is_ascii_digit).count() == 3));
        let items = given
            .text()
            .split(|next| is_bare && (next == ',' || is_numbers && next == ' '))
            .filter(|item| !item.is_empty());
        items
            .map(|item| {
                if item == given.text() {
                    given.clone()
                } else {
                    Given { piece: respelled(&given.piece, item), ..given.clone() }
                }
            })
            .collect()
    };
    givens.iter().flat_map(apart).collect()
}

/// An exercise that starts "Given f(x) = ..." and asks for a value of f has no use for the f of its heading.
fn take_superseded(draft: &mut Draft) -> Option<Doubt> {
    let [heading, own, asked] = &draft.givens[..] else { return None };
    let name = heading.text().get(..1)?;
    let is_superseded =
        [heading, own].iter().all(|given| is_definition(&given.piece) && given.text().starts_with(name))
            && (heading.standing, own.joint) == (Standing::Subject, Joint::Break)
            && own.standing != Standing::Subject
            && !asked.piece.is_statement
            && asked.text().starts_with(name)
            && own.text().split('=').nth(1)?.contains(char::is_alphabetic);
    let note = is_superseded.then(|| quoting!("{name} is defined twice. I took the later definition.", name))?;
    draft.givens.remove(0);
    Some(Doubt::remark(note))
}

/// Takes the sign off the point of `x -> 0+`, and gives the detail that it stands for.
fn take_sides(draft: &mut Draft) -> Option<Detail> {
    let point = draft.details.iter_mut().find(|detail| detail.name == "approach")?.pieces.last_mut()?;
    let text = point.notation.text().to_owned();
    let name = [("+", "from-right"), ("-", "from-left")].into_iter().find(|(sign, _)| text.ends_with(sign))?.1;
    point.notation.edit([(text.len() - 1..text.len(), "")]);
    Some(Detail { name, values: Vec::new(), span: point.notation.origin(0..text.len() - 1) })
}

/// "As a fraction and a decimal" asks for two answers.
fn one_for_each_form(mut question: Question) -> Vec<Question> {
    // A percentage that is only to be rounded stays one.
    let percentage = question.given().and_then(Value::as_expression).map(|own| own.split_sign().1.op().clone());
    let Wishes { precision, forms, .. } = &mut question.wishes;
    if precision.is_some() && forms.is_empty() && percentage == Some(Op::Function(Function::Percent)) {
        forms.push(Wish { id: "percent", words: say!("as a percentage") });
    }
    let Some(at) = question.wishes.forms.iter().position(|form| form.id.contains('+')) else { return vec![question] };
    let Wish { id, words } = &question.wishes.forms[at];
    let in_form = |(id, words): (&'static str, &str)| {
        let mut own = question.clone();
        own.wishes.forms[at] = Wish { id, words: Sentence::verbatim(words) };
        own
    };
    id.split('+').zip(words.in_english().split('+')).map(in_form).collect()
}
