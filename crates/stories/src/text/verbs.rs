//! Which words are verbs, and where each clause starts. Most verbs are nouns too, so their neighbours decide.

use std::ops::Range;

use super::lexicon;
use super::token::Token;

pub fn mark(tokens: &mut [Token]) {
    // Whether this clause has had its verb, and whether an auxiliary is still waiting for one.
    let (mut has_verb, mut is_awaited) = (false, false);
    for at in 0..tokens.len() {
        if !tokens[at].is_word() || tokens[at].is("@conjunction") {
            let joins_subjects = tokens[at].is("and|or") && is_awaited;
            if tokens[at].amount.is_none() && !joins_subjects {
                (has_verb, is_awaited) = (false, false);
            }
            continue;
        }
        tokens[at].is_verb = is_verb(tokens, at, has_verb, is_awaited);
        if tokens[at].is_verb {
            is_awaited = tokens[at].is("@do|@modal") && !is_awaited;
            has_verb = true;
        }
    }
}

fn is_verb(tokens: &[Token], at: usize, has_verb: bool, is_awaited: bool) -> bool {
    let (token, blank) = (&tokens[at], Token::default());
    let is_passed_over = |own: &&Token| {
        own.is("@adverb") && !own.is("there|many|much|more|first|last|next|total")
            || own.is("each|all|both") && has_verb
    };
    let before = tokens[..at].iter().rev().find(|own| !is_passed_over(own)).unwrap_or(&blank);
    let next = tokens.get(at + 1).unwrap_or(&blank);
    let is_described =
        before.is("@determiner|@possessive") && !before.is("that|some|each|all|both|those|this") || before.is_owner;
    if token.is("@be|@do|@modal|have") {
        let is_noun = is_described
            || token.is("can|may|will") && (before.is("#|per|of|in|each") && !next.is("_") || token.is_plural());
        return !(is_noun || token.is_capital && token.is("will|may") && !next.is("@pronoun|the"));
    }
    if token.text == "left" {
        let mut since_break =
            tokens[..at].iter().rev().take_while(|own| !own.ends_sentence() && !own.is("@strong-conjunction|,"));
        return !has_verb && !is_described && !since_break.any(|own| own.is("have|@be")) || before.is("@pronoun");
    }
    if token.text == "last" && next.is("<time>|night|season|time|summer|weekend|@weekday") {
        return false;
    }
    let starts_sentence = at == 0 || tokens[at - 1].ends_sentence();
    if !token.is_content()
        || token.unit.is_some()
        || is_described
        || token.is_owner
        || token.is_capital && !starts_sentence
    {
        return false;
    }
    if !lexicon::is_verb(&token.lemma) && (!token.is_past() || starts_sentence) {
        // After "did she", any word is a verb.
        return is_awaited && before.is("@pronoun")
            || is_awaited && before.is("<name>") && !before.is_owner && !next.is("_");
    }
    let has_object = next.is("#|@determiner|@possessive|@object-pronoun");
    if token.text.ends_with("ing") && token.text != token.lemma {
        return before.is("@be|after|before|while|by|up|with|each|go|keep|start|,") || has_object;
    }
    if token.is_past() {
        let has_been_a_verb = tokens[..at].iter().any(|own| own.is_verb && own.lemma == token.lemma);
        let is_adjective = before.is("#|many|much|of|@preposition")
            && !before.is("to|in|on|up|off|out")
            && next.is("_")
            && !has_been_a_verb;
        let counts_people = before.is("#") && !has_verb && !next.is_plural();
        let is_in_phrase = before.is("_") && !before.is_verb && !before.is_plural() && !before.is_capital
            || before.text.ends_with("ing");
        let describes_next = (is_in_phrase || before.is_verb && before.is_past() && !before.is("@be|have|@do|get"))
            && next.is("_")
            && (has_verb && !is_awaited || tokens.get(at + 2).is_some_and(|own| own.is("@do")));
        return (!is_adjective || counts_people) && !describes_next;
    }
    let is_singular_word = |own: &&Token| own.is("_") && !own.is_plural() && !own.is_verb && own.unit.is_none();
    let counted = tokens[..at].iter().rev().find(|own| !is_singular_word(own));
    let is_counted = counted.is_some_and(|own| {
        own.is("many") || own.amount.as_ref().is_some_and(|own| own.value > 1.into() && own.unit.is_none())
    });
    match () {
        () if at > 0 && tokens[at - 1].is("each") && !has_object && !token.is_plural() => {
            is_awaited && !next.is("have") && !lexicon::is_verb(&next.text)
        }
        () if before.is("@pronoun|@modal|@do") => true,
        () if before.is("@be|have") => lexicon::past(&token.text).as_ref() == Some(&token.text),
        () if is_counted && token.is_plural() => false,
        () if before.is("rest|others") => !token.is_plural(),
        () if before.is("each") => !token.is_plural() && has_object || token.is_plural() && !next.is("<verb>|@be|have"),
        () if before.is("that|which") && has_object => true,
        () if before.is("to") => !token.is_plural(),
        () if starts_sentence || before.is("and|then|,|but|or") => {
            has_object
                || next.is("for") && tokens.get(at + 2).is_some_and(|own| own.is("#")) && token.is_plural()
                || next.is("@preposition") && !next.is("of") && token.is_plural() && token.is("@lose|@give|@make|@take")
        }
        () if before.is("#") => {
            !token.is_plural() && !has_verb && (!next.is("_") || next.is("home")) && !next.is("of|@be")
        }
        () if !before.is("_|that") || next.is("@be|@do|@modal|have|of") => false,
        () if is_awaited => !(token.is_plural() || next.is("_") && lexicon::is_verb(&next.text)),
        () if next.is_past() => false,
        () if has_verb => {
            let ends_comparison =
                next.ends_sentence() && tokens[at.saturating_sub(4)..at].iter().any(|own| own.is("than|as"));
            (next.is("#") || ends_comparison) && token.is_plural() && token.is("cost|hold|weigh|contain|take|need")
        }
        () => {
            token.is_plural() != before.is_plural()
                || before.is("<name>")
                || token.is("cost|put|read|cut|hit|split|set") && has_object
        }
    }
}

/// The clauses of a sentence. Each has one verb, or one chain of them such as "was able to find".
pub fn clauses(tokens: &[Token], sentence: Range<usize>) -> Vec<Range<usize>> {
    let verbs: Vec<usize> = sentence.clone().filter(|at| tokens[*at].is_verb).collect();
    let mut starts = vec![sentence.start];
    starts.extend(verbs.windows(2).filter_map(|pair| boundary(tokens, pair[0], pair[1])));
    // What comes before a question is not part of it.
    let asks = sentence.clone().find(|at| *at > sentence.start && tokens[*at].is("how|what") && tokens[at - 1].is(","));
    starts.extend(asks.filter(|at| verbs.first().is_some_and(|first| first < at)));
    starts.push(sentence.end);
    starts.sort_unstable();
    starts.dedup();
    starts.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

fn boundary(tokens: &[Token], first: usize, second: usize) -> Option<usize> {
    let between = first + 1..second;
    let last = |choices: &str| between.clone().rev().find(|at| tokens[*at].is(choices));
    // "More than she had" and "as many as he sold" are one clause with their comparison.
    if let Some(than) =
        last("than|as").filter(|at| tokens[*at].is("than") || tokens[..*at].iter().any(|own| own.is("many|much")))
        && !(than..second)
            .any(|at| tokens[at].is(",|and|but|while|if|#") || tokens[at].is("who") && !tokens[at - 1].is("those"))
    {
        return None;
    }
    let is_inverted = tokens[first].is("@do|@modal|@be|have")
        && tokens[..first]
            .iter()
            .rev()
            .take_while(|own| !own.is_verb && !own.ends_sentence())
            .any(|own| own.is("how|what"));
    let is_alternative = tokens[second - 1].is("or") && tokens[second - 2].is_verb;
    if is_inverted && last(",|if|when|after|before").is_none() || tokens[second - 1].is("to") || is_alternative {
        return None;
    }
    let strong = last("how|what").or_else(|| last("@strong-conjunction|;|:"));
    let strong = strong.filter(|at| {
        !(at + 1..second).any(|later| tokens[later].is(",|#") && (later..second).any(|own| tokens[own].is("and|,")))
    });
    let starts_list = |at: &usize| tokens[*at].is(",") && !(*at..second).any(|later| tokens[later].is("#"));
    let comma = between.clone().find(starts_list);
    // With no conjunction, a clause starts at its subject.
    let subject = || {
        let start = between.clone().rev().find(|at| !tokens[*at].is("_|@adverb"))?;
        if tokens[start].is("#") && tokens[start - 1].is("that") {
            return Some(start - 1);
        }
        let has_object = tokens.get(second + 1).is_some_and(|next| next.is("#|_|@determiner"));
        let is_second_number = tokens[start].is("#") && (first..start).any(|at| tokens[at].is("#"));
        let is_new = tokens[start].is("@pronoun|there|that|each")
            || is_second_number && has_object
            || tokens[start].is("the") && has_object;
        (is_new && !tokens[start - 1].is("@preposition") || tokens[start].is("each|@pronoun")).then_some(start)
    };
    let named = || {
        (between.len() > 1 && tokens[second - 1].is("<name>|there") && !tokens[second - 2].is("@preposition"))
            .then_some(second - 1)
    };
    strong.or(comma).or_else(|| last("and|,|then|or")).or_else(subject).or_else(named)
}
