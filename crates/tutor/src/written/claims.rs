//! Makes the claims of one reading of a line.

use super::clauses::Piece;
use super::setting::{Setting, as_word};
use super::{Claim, Mood, Vocabulary, Written, clauses, lists, margins, symbols, words};
use longhand_engine::Lines;
use longhand_syntax::{Expr, Op, Relation, Source, SyntaxError, equation, pattern};
use std::ops::Range;

pub(super) fn read(typed: &str, vocabulary: &Vocabulary, is_other_join: bool) -> Result<Written, SyntaxError> {
    let (line, is_rounded) = margins::cleared(typed, vocabulary)?;
    let pieces = clauses::pieces(line.text(), vocabulary);
    let all_words: Vec<String> = pieces.iter().filter_map(as_word).filter(|word| *word != ",").cloned().collect();
    let mut reader = Reader {
        written: Written {
            is_rounded,
            is_cut_short: is_rounded && (typed.contains("...") || typed.contains('…')),
            is_check: words::CHECKING.has_any(&all_words),
            has_denial: words::DENYING.has_any(&all_words),
            has_words: all_words.iter().any(|word| !words::THEN.has(word) && !words::CLOSING.has(word)),
            ..Written::default()
        },
        line,
        typed,
        vocabulary,
        is_other_join,
    };
    let mut label = None;
    for (index, piece) in pieces.iter().enumerate() {
        match (piece, reader.written.claims.last_mut()) {
            (Piece::Maths(run), _) => {
                let count = reader.written.claims.len();
                reader.run(run.clone(), &Setting::of(&pieces[..index], &pieces[index + 1..]))?;
                reader.written.claims.iter_mut().skip(count).take(1).for_each(|claim| claim.label = label.take());
            }
            (Piece::Label(number), Some(last)) if index > 0 => last.label = Some(*number),
            (Piece::Label(number), _) => label = Some(*number),
            _ => {}
        }
    }
    if pieces.is_empty() && !typed.contains(char::is_alphabetic) {
        symbols::parse(typed, vocabulary)?;
    }
    Ok(reader.written)
}

struct Reader<'a> {
    written: Written,
    line: Source,
    typed: &'a str,
    vocabulary: &'a Vocabulary<'a>,
    is_other_join: bool,
}

impl Reader<'_> {
    fn parse(&self, range: Range<usize>) -> Result<Expr, SyntaxError> {
        let mut part = Source::default();
        part.copy(&self.line, range);
        symbols::parse(part.text(), self.vocabulary).map_err(|error| part.trace(error, self.typed))
    }

    fn push(&mut self, maths: Expr, mood: Mood, setting: &Setting) -> &mut Claim {
        let claims = &mut self.written.claims;
        claims.push(Claim {
            maths,
            mood,
            words: setting.lead.clone(),
            continues: words::IS.has(&setting.last),
            is_result: (setting.is_after_colon || setting.last == "to") && !setting.has_more && !setting.is_talked_of(),
            is_definition: words::DEFINING.has_any(&setting.lead),
            is_case: words::BRANCHING.has_any(&setting.lead) || setting.tail.iter().any(|word| word == "or"),
            label: None,
        });
        let last = claims.len() - 1;
        &mut claims[last]
    }

    fn run(&mut self, run: Range<usize>, setting: &Setting) -> Result<(), SyntaxError> {
        let text = self.line.text()[run.clone()].to_owned();
        let sheet = self.vocabulary.sheet;
        let mut items: Vec<Range<usize>> =
            clauses::items(&text).into_iter().map(|item| run.start + item.start..run.start + item.end).collect();
        if text.contains("E_")
            && sheet.is_system()
            && let Ok(combination) = self.parse(run.clone())
        {
            self.push(combination, Mood::Combining, setting);
            return Ok(());
        }
        // In "add 3p, 8 = 5p + 1", the first is a part of the words.
        let has_relation = |item: &Range<usize>| self.line.text()[item.clone()].contains(['=', '<', '>']);
        if !setting.last.is_empty()
            && let Some(first) = items.iter().position(has_relation)
        {
            items.drain(..first);
        }
        let count = items.len();
        while let Some(supposed) = items.first().and_then(|item| self.supposition(item.clone(), setting)) {
            self.push(supposed, Mood::Supposed, setting);
            items.remove(0);
            if !setting.has_colon_next && !self.written.is_check && sheet.lines == Lines::Statements {
                break;
            }
        }
        let lead = if items.len() < count { Vec::new() } else { setting.lead.clone() };
        let after_supposition = Setting { lead, last: String::new(), tail: setting.tail.clone(), ..*setting };
        let is_cut = items.first().is_some_and(|first| first.start > run.start);
        let setting = if is_cut { &after_supposition } else { setting };
        if matches!(sheet.lines, Lines::Statements | Lines::Inverse) {
            return self.statements(&items, setting);
        }
        // In `x - 1, x != 2`, the first is a result and the rest are its conditions.
        let has_condition = items.get(1).is_some_and(|next| self.line.text()[next.clone()].contains(['=', '<', '>']));
        let count = items.len();
        items
            .into_iter()
            .enumerate()
            .try_for_each(|(index, item)| self.item(item, setting, count > 1 && !(index == 0 && has_condition)))
    }

    /// `x = 2`, or in a case `x > 2`, where the words or a colon show that it is only being tried.
    fn supposition(&self, item: Range<usize>, setting: &Setting) -> Option<Expr> {
        let is_cued = words::SUPPOSING.has(&setting.last)
            || setting.last == "in"
            || self.written.is_check && setting.last.is_empty();
        (is_cued || setting.has_colon_next).then_some(())?;
        let maths = self.parse(item).ok()?;
        let is_value = |[letter, value]: &[Expr; 2]| {
            let letter = self.vocabulary.numbered_unknown(letter).unwrap_or(letter.clone());
            (self.vocabulary.sheet.has_letter(&letter) && !value.has_variables()).then(|| equation(letter, value))
        };
        let is_condition = maths.is_inequality() && maths.has_variables() && !self.written.is_check;
        let is_a_case = setting.last == "case" && !setting.has_colon_next;
        maths.as_equation().and_then(is_value).filter(|_| !is_a_case).or(is_condition.then_some(maths))
    }

    /// Neighbours that are about the unknowns make one statement. Anything else is a claim of its own.
    fn statements(&mut self, items: &[Range<usize>], setting: &Setting) -> Result<(), SyntaxError> {
        let is_equation = !crate::compare::has_inequality(&self.vocabulary.sheet.without_interval());
        let mut groups: Vec<(Range<usize>, bool)> = Vec::new();
        let whole = items.first().zip(items.last()).map(|(first, last)| first.start..last.end);
        let is_one = |whole: &Range<usize>| {
            let is_about_unknowns = |line: Expr| {
                line.is(Op::Or)
                    && line.args().iter().any(|part| part.is_statement() && self.vocabulary.is_about_unknowns(part))
            };
            !self.line.text()[whole.clone()].contains([',', ';', '¦'])
                && self.parse(whole.clone()).is_ok_and(is_about_unknowns)
        };
        groups.extend(whole.filter(is_one).map(|whole| (whole, true)));
        for item in if groups.is_empty() { items } else { &[] } {
            let text = &self.line.text()[item.clone()];
            let maths = self.parse(item.clone()).ok();
            let is_value = maths.as_ref().is_none_or(|maths| !maths.has_variables() && !maths.is_inequality());
            let is_main =
                !text.starts_with('=') && maths.as_ref().is_none_or(|maths| self.vocabulary.is_about_unknowns(maths));
            // `x = 3, x > 0` gives a solution, and then the reason for it.
            let is_reason = is_equation
                && maths.is_some_and(|maths| maths.is_inequality() || maths.is(Op::Relation(Relation::NotEqual)));
            match groups.last_mut() {
                Some((group, true))
                    if is_main && !(is_reason && self.line.text()[group.end..item.start].contains(',')) =>
                {
                    group.end = item.end
                }
                Some((group, true))
                    if is_value
                        && !self.written.is_check
                        && !self.line.text()[group.clone()].contains(['<', '>'])
                        && group.len() > 1
                        && pattern!(r"\bor\b").is_match(&self.line.text()[group.end..item.start]) =>
                {
                    group.end = item.end
                }
                _ => groups.push((item.clone(), is_main)),
            }
        }
        let count = groups.len();
        for (index, (group, is_main)) in groups.into_iter().enumerate() {
            let text = self.line.text()[group.clone()].to_owned();
            let Some(statement) =
                is_main.then(|| lists::statement(&text, self.vocabulary, self.is_other_join)).flatten()
            else {
                let parts = clauses::items(&text);
                let is_list = parts.len() > 1 || count > 1;
                for part in parts {
                    self.item(group.start + part.start..group.start + part.end, setting, is_list)?;
                }
                continue;
            };
            let has_relation = text.contains(['=', '<', '>']);
            let is_set =
                text.starts_with(['{', '[', '∅', 'ℝ']) || text.starts_with('(') && text.contains([',', ';', '|']);
            let mut mood = setting.mood(has_relation || is_set || setting.last == "are");
            // Two numbers alone may be a pair to factor with.
            if !has_relation && !is_set && statement.is(Op::Or) && !words::ANSWERING.has_any(&setting.lead) {
                mood = Mood::Mentioned;
            }
            if !has_relation
                && !is_set
                && mood == Mood::Mentioned
                && !setting.is_rejected()
                && !words::IS.has(&setting.last)
                && self.written.has_words
            {
                continue;
            }
            let is_numbered = pattern!(r"^ *[a-z]_?[({]?\d[)}]? ?=").is_match(&text);
            let rejected =
                statement.listed(Op::Or).last().filter(|_| setting.is_rejected() && index + 1 == count).cloned();
            if rejected.is_none() || statement.is(Op::Or) {
                let mood = if rejected.is_some() { Mood::Asserted } else { mood };
                self.push(statement, mood, setting).is_case |= is_numbered;
            }
            rejected.into_iter().for_each(|value| _ = self.push(value, Mood::Rejected, setting));
        }
        Ok(())
    }

    fn item(&mut self, mut item: Range<usize>, setting: &Setting, is_listed: bool) -> Result<(), SyntaxError> {
        let continues = self.line.text()[item.clone()].starts_with('=');
        item.start += usize::from(continues);
        let text = &self.line.text()[item.clone()];
        let has_relation = text.contains(['=', '<', '>']);
        let is_word = text.trim().starts_with(['∄', '↯']);
        let mut mood = setting.mood(has_relation || is_word || continues && setting.last.is_empty());
        if is_listed && !has_relation && !continues {
            mood = Mood::Mentioned;
        }
        match self.parse(item.clone()) {
            Ok(maths) => {
                let claim = self.push(maths, mood, setting);
                (claim.continues, claim.is_result) = (claim.continues || continues, claim.is_result && !is_listed);
            }
            // Among words, what cannot be read is more likely to be shorthand than a typing error.
            Err(_)
                if self.written.has_words
                    && (mood == Mood::Mentioned || pattern!(r"^ *[-+*/÷<>=]|[-+*/÷<>=] *$|^ *$").is_match(text)) => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }
}
