//! Restates a reading of the English in terms of what was typed: its places, its quotations and its corrections.

use std::ops::Range;

use longhand_syntax::{Letters, Question, Sentence, SyntaxError, quoting};

use super::Translation;
use super::grammar::folded;
use super::pieces::Piece;
use crate::Refusal;
use crate::paper::Reading;
use crate::refusal::next_step;

fn quoted(typed: &str, span: &Range<usize>) -> String {
    typed.chars().take(span.end).skip(span.start).collect()
}

fn spliced(typed: &str, span: &Range<usize>, new: &str) -> String {
    [quoted(typed, &(0..span.start)), new.into(), quoted(typed, &(span.end..usize::MAX))].concat()
}

impl Translation {
    pub(super) fn in_typed_terms(&self, reading: Reading, typed: &str) -> Reading {
        let mut paper = reading.map_err(|refusal| self.refusal(refusal, typed))?;
        for part in &mut paper.parts {
            match &mut part.questions {
                Ok(questions) => questions.iter_mut().for_each(|question| self.question(question, typed)),
                Err(refusal) => *refusal = self.refusal(refusal.clone(), typed),
            }
        }
        for doubt in &mut paper.doubts {
            doubt.note = self.requoted(&doubt.note, typed);
            doubt.other.iter_mut().for_each(|other| other.problem = self.changed(&other.problem, typed));
        }
        for choice in &mut paper.choices {
            choice.text = self.as_typed(&choice.text, typed).unwrap_or(choice.text.clone());
        }
        Ok(paper)
    }

    fn span(&self, characters: &Range<usize>) -> Range<usize> {
        let byte = |character| self.text().char_indices().nth(character).map_or(self.text().len(), |(at, _)| at);
        self.source.origin(byte(characters.start)..byte(characters.end.max(characters.start)))
    }

    fn question(&self, question: &mut Question, typed: &str) {
        question.span = self.span(&question.span);
        question.details.iter_mut().for_each(|detail| detail.span = self.span(&detail.span));
        question.wishes.method.iter_mut().for_each(|method| method.words = self.requoted(&method.words, typed));
    }

    /// What was typed for these words of the English.
    fn as_typed(&self, words: &str, typed: &str) -> Option<String> {
        let has_word = words
            .split(|next: char| !next.is_alphabetic())
            .any(|run| Letters::of(run) == Letters::Word && run.len() > 1);
        let start = self.text().find(words).filter(|_| has_word)?;
        Some(quoted(typed, &self.source.origin(start..start + words.len())))
    }

    fn requoted(&self, sentence: &Sentence, typed: &str) -> Sentence {
        sentence.with_quotations(&|words| self.as_typed(words, typed))
    }

    /// The typed text with the change that makes this of the English, if that touches only maths.
    fn changed(&self, english: &str, typed: &str) -> String {
        let (old, new) = (Vec::from_iter(self.text().chars()), Vec::from_iter(english.chars()));
        let start = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
        let kept = old[start..].iter().rev().zip(new[start..].iter().rev()).take_while(|(old, new)| old == new).count();
        let (span, middle) = (self.span(&(start..old.len() - kept)), String::from_iter(&new[start..new.len() - kept]));
        let touches =
            |piece: &Piece| piece.is_word() && piece.origin().start < span.end && span.start < piece.origin().end;
        if self.pieces.iter().any(touches) { english.into() } else { spliced(typed, &span, &middle) }
    }

    fn refusal(&self, Refusal { error, maths }: Refusal, typed: &str) -> Refusal {
        let span = self.span(&error.span);
        let is_cause = |piece: &&Piece| piece.origin().start < span.end && span.start < piece.origin().end;
        let unknown = self.unknown_words().find(is_cause).or(self.unknown_words().next());
        let advice = next_step(maths.is_some());
        let error = match (unknown, error.correction.clone()) {
            _ if error.kind == longhand_syntax::ErrorKind::TooLarge => SyntaxError { span, ..error },
            // A misspelt name of the notation is the same in every language.
            (Some(word), Some(_)) if typed.chars().nth(word.origin().end) == Some('(') => self.traced(error, typed),
            (Some(word), _) => self.unknown(word.origin(), typed, advice),
            (None, Some(_)) if self.pieces.iter().filter(is_cause).any(Piece::is_word) => {
                let word = quoted(typed, &span);
                let reason = quoting!("I do not follow “{word}” here, and it may change the question.", word);
                SyntaxError::new(reason.then(advice), span)
            }
            _ => self.traced(error, typed),
        };
        Refusal { error, maths }
    }

    fn traced(&self, error: SyntaxError, typed: &str) -> SyntaxError {
        let mut error = self.trace(error, typed);
        error.correction.iter_mut().for_each(|meant| meant.problem = self.changed(&meant.problem, typed));
        SyntaxError { message: self.requoted(&error.message, typed), ..error }
    }

    fn unknown(&self, span: Range<usize>, typed: &str, advice: &'static str) -> SyntaxError {
        let word = quoted(typed, &span);
        let key = folded(&word);
        if self.grammar.knows(&key) {
            let reason = quoting!("I do not follow “{word}” here, and it may change the question.", word);
            return SyntaxError::new(reason.then(advice), span);
        }
        let is_a_slip = |known: &&str| key.len() > 4 && Letters::is_slip(&key, known) && self.grammar.is_a_verb(known);
        let Some(meant) = self.grammar.vocabulary().filter(|_| self.unknown_words().count() == 1).find(is_a_slip)
        else {
            let reason = quoting!("I do not know the word “{word}”, and it may change the question.", word);
            return SyntaxError::new(reason.then(advice), span);
        };
        let correction =
            longhand_syntax::Reading { label: quoting!("Use {meant}", meant), problem: spliced(typed, &span, meant) };
        let message = quoting!("I do not know “{word}”. Did you mean {meant}?", word, meant);
        SyntaxError { correction: Some(correction), ..SyntaxError::new(message, span) }
    }
}
