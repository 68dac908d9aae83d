//! LaTeX as textbooks, chat assistants and equation editors write it. Symbols come out as Unicode.

use std::ops::Range;

use super::spellings::choosing;
use crate::quoting;
use crate::read::names::is_function;
use crate::read::pattern::pattern;
use crate::read::source::Source;
use crate::read::{MAX_NESTING, SyntaxError};
use crate::symbols::GREEK;

/// What each command without arguments stands for.
const SYMBOLS: [(&str, &str); 43] = [
    ("sum Sigma", "∑"),
    ("langle", "⟨"),
    ("rangle", "⟩"),
    ("dots ldots cdots dotsb dotsc", "..."),
    ("partial", "∂"),
    ("det", " det "),
    ("cdot times ast bullet", "*"),
    ("div", "÷"),
    ("pm", "±"),
    ("le leq leqslant leqq", "≤"),
    ("ge geq geqslant geqq", "≥"),
    ("ne neq", "≠"),
    ("equiv", "="),
    ("lt", "<"),
    ("gt", ">"),
    ("to rightarrow longrightarrow mapsto", "→"),
    ("infty", "∞"),
    ("pi", "π"),
    ("vartheta", "θ"),
    ("varphi", "φ"),
    ("varepsilon", "ε"),
    ("circ", "∘"),
    ("degree textdegree deg", "°"),
    ("cup", "∪"),
    ("approx", "≈"),
    ("emptyset varnothing", "∅"),
    ("Rightarrow implies", "⇒"),
    ("prime", "'"),
    ("colon", ":"),
    ("in", "∈"),
    ("land wedge", "∧"),
    ("lor vee", "∨"),
    ("bmod", " mod "),
    ("vert mid lvert rvert Vert lVert rVert |", "|"),
    ("lfloor", "⌊"),
    ("rfloor", "⌋"),
    ("lceil", "⌈"),
    ("rceil", "⌉"),
    ("lbrace { lbrack", "["),
    ("rbrace } rbrack", "]"),
    ("quad qquad", "\t"),
    ("exponentialE", " e"),
    ("imaginaryI", " i"),
];
const SPACES: &str = ", ; : > ( ) [ ] enspace thinspace space";
const IGNORED: &str = "! $ displaystyle textstyle limits nolimits allowbreak nonumber notag rm bf it \
    big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr";
/// Commands that only change how their argument looks.
const STYLES: &str = "mathrm mathit mathbf mathsf mathnormal mathop boldsymbol bm boxed underline displaylines \
    vec hat overrightarrow";
const WORDS: &str = "text textrm textbf textit mbox";
/// Commands whose first argument is not maths.
const SETTINGS: &str = "color textcolor htmlClass tag label hspace phantom placeholder";

fn is_among(name: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == name)
}

pub(super) fn translate(source: &Source) -> Result<Source, SyntaxError> {
    let mut reader = Reader {
        characters: source.characters(),
        at: 0,
        depth: 0,
        environments: 0,
        is_in_matrix: false,
        column: [0; 2],
    };
    let mut out = Source::default();
    while reader.peek().is_some() {
        reader.item(&mut out)?;
    }
    // The punctuation that ends the rows of a system.
    out.rewrite(pattern!(r"[,.]?\s*;[\s;]*"), "; ");
    out.rewrite(pattern!(r"[,.;] *\)\s*$|; \)"), ")");
    Ok(out)
}

struct Reader {
    characters: Vec<(char, Range<usize>)>,
    at: usize,
    depth: usize,
    environments: usize,
    is_in_matrix: bool,
    /// In a matrix, the column that is being read, and the one after the bar if there is one.
    column: [usize; 2],
}

impl Reader {
    fn peek(&self) -> Option<char> {
        self.characters.get(self.at).map(|(character, _)| *character)
    }

    fn count(&self, test: fn(&char) -> bool) -> usize {
        self.characters[self.at..].iter().take_while(|(character, _)| test(character)).count()
    }

    fn has_word_at(&self, at: usize) -> bool {
        self.characters.get(at..at + 3).is_some_and(|run| run.iter().all(|(character, _)| character.is_alphabetic()))
    }

    fn take(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        self.at += usize::from(found);
        found
    }

    fn skip_spaces(&mut self) {
        self.at += self.count(|character| character.is_whitespace());
    }

    /// The typed characters from `start` to here.
    fn since(&self, start: usize) -> Range<usize> {
        self.characters[start].1.start..self.characters[self.at.max(start + 1) - 1].1.end
    }

    /// The name of the command that comes next.
    fn next_command(&self) -> Option<String> {
        (self.peek()? == '\\').then_some(())?;
        let rest = self.characters[self.at + 1..].iter().map(|(character, _)| *character);
        let name: String = rest.clone().take_while(char::is_ascii_alphabetic).collect();
        Some(if name.is_empty() { rest.take(1).collect() } else { name })
    }

    /// Translates one character, group or command.
    fn item(&mut self, out: &mut Source) -> Result<(), SyntaxError> {
        let start = self.at;
        // One written level, such as `x^{\left(`, is up to three of these.
        if self.depth > 3 * MAX_NESTING {
            return Err(SyntaxError::too_deep(self.since(start)));
        }
        self.depth += 1;
        if let Some(name) = self.next_command() {
            self.at += 1 + name.chars().count();
            self.command(&name, start, out)?;
        } else if self.peek() == Some('{') {
            // Wikipedia wraps each whole formula so.
            let ahead: String = self.characters[self.at..].iter().take(14).map(|(character, _)| character).collect();
            let is_wrapper = pattern!(r"^\{\\(?:display|text)style").is_match(&ahead)
                && !out.text().ends_with(|last: char| !last.is_whitespace() && last != ':');
            let inner = self.enclosed('}')?;
            if is_wrapper {
                out.append(&inner);
            } else if !inner.text().is_empty() {
                out.push("{", &self.characters[start].1);
                out.append(&inner);
                out.push("}", &self.since(self.at - 1));
            }
        } else {
            let (character, origin) = &self.characters[start];
            self.at += 1;
            match character {
                '&' if self.is_in_matrix => {
                    self.column[0] += 1;
                    out.push(if self.column[0] == self.column[1] { " | " } else { ", " }, origin);
                }
                // `$x$-value` is one word.
                '$' if self.peek() == Some('-')
                    && start > 1
                    && self.characters[start - 2].0 == '$'
                    && self.has_word_at(start + 2) => {}
                '$' | '~' => out.push(" ", origin),
                '&' | '\n' | '\r' if self.environments > 0 || self.depth > 1 => out.push(" ", origin),
                _ => out.push_character(*character, origin),
            }
        }
        self.depth -= 1;
        Ok(())
    }

    /// What stands between the bracket that comes next and `closer`.
    fn enclosed(&mut self, closer: char) -> Result<Source, SyntaxError> {
        let (opener, mut inner) = (self.since(self.at), Source::default());
        self.at += 1;
        while !self.take(closer) {
            if self.peek().is_none() {
                let message = quoting!("This bracket is never closed. Add “{closer}” where it should end.", closer);
                return Err(SyntaxError::new(message, opener));
            }
            self.item(&mut inner)?;
        }
        inner.trim();
        Ok(inner)
    }

    /// The next argument of the command that began at `start`.
    fn argument(&mut self, start: usize) -> Result<Source, SyntaxError> {
        self.skip_spaces();
        let mut argument = Source::default();
        match self.peek() {
            Some('{') => return self.enclosed('}'),
            None | Some('}') => return Err(SyntaxError::new("Part of this command is missing.", self.since(start))),
            _ => self.item(&mut argument)?,
        }
        Ok(argument)
    }

    fn command(&mut self, name: &str, start: usize, out: &mut Source) -> Result<(), SyntaxError> {
        let origin = self.since(start);
        match name {
            "frac" | "dfrac" | "tfrac" | "cfrac" => self.fraction(start, out)?,
            "sqrt" => self.root(start, out)?,
            "left" | "mleft" => self.fenced(start, out)?,
            "begin" | "end" => self.environment(name == "begin", start, out)?,
            "operatorname" => {
                self.take('*');
                match self.argument(start)?.text().replace(' ', "") {
                    name if is_function(&name) => self.function(&name, start, out)?,
                    name => out.push_name(&(name + " "), &self.since(start)),
                }
            }
            "lg" => self.function("log", start, out)?,
            "tg" => self.function("tan", start, out)?,
            "binom" | "dbinom" | "tbinom" => {
                let [all, chosen] = [self.argument(start)?, self.argument(start)?];
                out.push(&choosing(all.text(), chosen.text()), &self.since(start));
            }
            "over" | "choose" => self.infix(name, start, out)?,
            "differentialD" => out.push_name("d", &origin),
            "overline" | "bar" | "dot" => {
                out.append(&self.argument(start)?);
                out.push("\u{305}", &origin);
            }
            "%" => out.push("%", &origin),
            "\\" => {
                if self.is_in_matrix {
                    self.skip_spaces();
                    self.column[0] = 0;
                }
                let ends_matrix = self.is_in_matrix && self.next_command().is_some_and(|next| next == "end");
                out.push(
                    if ends_matrix {
                        ""
                    } else if self.is_in_matrix {
                        "], ["
                    } else {
                        ";"
                    },
                    &origin,
                );
                if self.peek() == Some('[') {
                    self.enclosed(']')?;
                }
            }
            _ if is_function(name) => self.function(name, start, out)?,
            _ if is_among(name, STYLES) => match self.argument(start)? {
                spaced if spaced.text().contains(' ') && is_function(&spaced.text().replace(' ', "")) => {
                    self.function(&spaced.text().replace(' ', ""), start, out)?
                }
                inner => out.append(&inner),
            },
            _ if is_among(name, WORDS) => {
                out.push(" ", &origin);
                let words = self.argument(start)?;
                if is_function(words.text()) {
                    return self.function(words.text(), start, out);
                }
                out.append(&words);
                out.push(" ", &self.since(self.at - 1));
            }
            _ if is_among(name, SETTINGS) => {
                self.argument(start)?;
                if matches!(name, "textcolor" | "htmlClass") {
                    out.append(&self.argument(start)?);
                }
            }
            _ if name.trim().is_empty() || is_among(name, SPACES) => out.push(" ", &origin),
            _ if is_among(name, IGNORED) => {}
            _ => {
                let greek = GREEK.iter().find(|(spelling, _)| *spelling == name).map(|(_, letter)| letter.to_string());
                let symbol = SYMBOLS.iter().find(|(names, _)| is_among(name, names)).map(|(_, sign)| (*sign).into());
                let message =
                    || quoting!("I do not know the LaTeX command “\\{name}”.", name = crate::read::visibly(name));
                out.push(&greek.or(symbol).ok_or_else(|| SyntaxError::new(message(), origin.clone()))?, &origin);
            }
        }
        Ok(())
    }

    fn fraction(&mut self, start: usize, out: &mut Source) -> Result<(), SyntaxError> {
        let parts = [self.argument(start)?, self.argument(start)?];
        let origin = self.since(start);
        let plain = format!("{}/{}", parts[0].text(), parts[1].text());
        if pattern!(r"^d(?:\^\{?\d+\}?)? ?[a-z]?/d ?[a-zα-ω](?:_\{?\d+\}?)?(?:\^\{?\d+\}?)?$").is_match(&plain) {
            out.push_name(&(plain.replace(' ', "") + " "), &origin);
        } else if out.ends_in_whole_number() && parts.iter().all(|part| pattern!(r"^\d+$").is_match(part.text())) {
            out.push(&format!(" {plain} "), &origin);
        } else {
            for (before, part) in ["(", "/"].into_iter().zip(&parts) {
                let is_single = pattern!(r"^(?:[\d.]+|[a-z])$").is_match(part.text());
                out.push(before, &origin);
                out.push(if is_single { "" } else { "(" }, &origin);
                out.append(part);
                out.push(if is_single { "" } else { ")" }, &origin);
            }
            out.push(")", &origin);
        }
        Ok(())
    }

    /// `{a \over b}` takes all of its group on either side.
    fn infix(&mut self, name: &str, start: usize, out: &mut Source) -> Result<(), SyntaxError> {
        let (origin, mut first, mut second) = (self.since(start), std::mem::take(out), Source::default());
        while self.peek().is_some_and(|next| !"}$".contains(next))
            && self.next_command().is_none_or(|next| next != "right")
        {
            self.item(&mut second)?;
        }
        first.trim();
        second.trim();
        if name == "choose" {
            out.push(&choosing(first.text(), second.text()), &origin);
            return Ok(());
        }
        for (before, part) in [("(", &first), (")/(", &second)] {
            out.push(before, &origin);
            out.append(part);
        }
        out.push(")", &origin);
        Ok(())
    }

    fn root(&mut self, start: usize, out: &mut Source) -> Result<(), SyntaxError> {
        let origin = self.since(start);
        if self.peek() == Some('[') {
            out.push_name("root_(", &origin);
            out.append(&self.enclosed(']')?);
            out.push(")", &origin);
        } else {
            out.push_name("sqrt", &origin);
        }
        self.skip_spaces();
        if self.peek() != Some('(') {
            out.push("(", &origin);
            // LaTeX would take only the 2 of `\sqrt 25`, but nobody means that.
            for _ in 0..self.count(char::is_ascii_digit).max(1) {
                out.append(&self.argument(start)?);
            }
            out.push(")", &self.since(self.at - 1));
        }
        Ok(())
    }

    fn function(&mut self, name: &str, start: usize, out: &mut Source) -> Result<(), SyntaxError> {
        out.push_name(name, &self.since(start));
        if self.characters[self.at..]
            .iter()
            .map(|(next, _)| *next)
            .find(|next| *next != ' ')
            .is_some_and(|next| "_^".contains(next))
        {
            self.skip_spaces();
        }
        if self.next_command().is_some_and(|next| next.ends_with("limits")) {
            self.item(out)?;
        }
        while matches!(self.peek(), Some('_' | '^')) {
            self.item(out)?;
            self.script(start, out)?;
            if self.peek() == Some(' ') && matches!(self.characters.get(self.at + 1), Some(('_' | '^', _))) {
                self.at += 1;
            }
        }
        out.push(" ", &self.since(self.at - 1));
        self.skip_spaces();
        // The sign keeps the brackets of the fraction in `\sin\frac12 x` from ending the argument.
        if !matches!(name, "int" | "lim") && self.next_command().is_some_and(|next| next.ends_with("frac")) {
            out.push("+", &self.since(self.at));
        }
        Ok(())
    }

    /// Editors write `\log_28` for the logarithm of 8, and people write `\log_16 4` for the base 16.
    fn script(&mut self, start: usize, out: &mut Source) -> Result<(), SyntaxError> {
        if self.peek() == Some('(') {
            out.push("(", &self.since(self.at));
            out.append(&self.enclosed(')')?);
            out.push(")", &self.since(self.at - 1));
            return Ok(());
        }
        out.push("(", &self.since(start));
        if self.peek() == Some('-') {
            self.item(out)?;
        }
        let ahead: String = self.characters[self.at..].iter().take(12).map(|(character, _)| character).collect();
        let is_whole = pattern!(r"^(?:10\D|\d+(?:[(^{]|\\left| [\w\\(]))").is_match(&ahead);
        for _ in 0..if is_whole { self.count(char::is_ascii_digit) } else { 1 } {
            out.append(&self.argument(start)?);
        }
        out.push(")", &self.since(self.at - 1));
        Ok(())
    }

    /// `\left( ... \right)`.
    fn fenced(&mut self, start: usize, out: &mut Source) -> Result<(), SyntaxError> {
        let open = self.argument(start)?;
        let (origin, mut inner) = (self.since(start), Source::default());
        let ahead: String = self.characters[self.at..].iter().map(|(character, _)| character).collect();
        let array =
            pattern!(r"^\s*\\begin\{(?:array\}\{([^{}]*)|matrix)\}(?:[^\\]|\\[^e])*\\end\{\w+\}\s*\\right ?[\])|]");
        let columns = array.captures(&ahead).map(|found| found[1].replace(' ', ""));
        if let Some(columns) = &columns {
            (self.is_in_matrix, self.column) = (true, [0, columns.find('|').unwrap_or(0)]);
        }
        while !matches!(self.next_command().as_deref(), Some("right" | "mright")) {
            if self.peek().is_none() {
                return Err(SyntaxError::new("This bracket is never closed. Add “\\right” and its partner.", origin));
            }
            self.item(&mut inner)?;
        }
        let right = self.at;
        self.at += 1;
        self.at += self.count(char::is_ascii_alphabetic);
        let close = self.argument(right)?;
        match (open.text(), close.text()) {
            (open, _) if columns.is_some() => {
                (self.is_in_matrix, self.column) = (false, [0; 2]);
                inner.trim();
                out.push(if open == "|" { " det [[" } else { "[[" }, &origin);
                out.append(&inner);
                out.push("]]", &self.since(right));
            }
            ("[" | ".", ".") | (".", "]") => out.append(&inner),
            (".", _) => [inner, close].iter().for_each(|part| out.append(part)),
            ("|", "|") => {
                out.push_name("abs(", &origin);
                out.append(&inner);
                out.push(")", &self.since(right));
            }
            _ => [open, inner, close].iter().for_each(|part| out.append(part)),
        }
        Ok(())
    }

    fn environment(&mut self, begins: bool, start: usize, out: &mut Source) -> Result<(), SyntaxError> {
        let name = self.argument(start)?;
        self.environments = if begins { self.environments + 1 } else { self.environments.saturating_sub(1) };
        match name.text().trim_end_matches('*') {
            "cases" | "dcases" => out.push(if begins { "(" } else { ")" }, &self.since(start)),
            matrix @ ("bmatrix" | "pmatrix" | "vmatrix") => {
                self.is_in_matrix = begins;
                let opening = if matrix == "vmatrix" { " det [[" } else { "[[" };
                out.push(if begins { opening } else { "]]" }, &self.since(start));
            }
            "array" | "alignat" | "alignedat" if begins => drop(self.argument(start)?),
            "array" | "alignat" | "alignedat" | "align" | "aligned" | "eqnarray" | "equation" | "gather" => {}
            "gathered" | "matrix" | "split" | "math" | "displaymath" => {}
            _ => return Err(SyntaxError::new("I can't read this LaTeX environment yet.", self.since(start))),
        }
        Ok(())
    }
}
