//! A line or a whole solution, written out to be pasted somewhere else.

use longhand_protocol::{Answer, Drawing, Math, Piece, Reply, Step};

use crate::t;

use crate::latex;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Markdown,
    Latex,
    MathMl,
}

pub struct Exporter {
    pub format: Format,
    /// Turns LaTeX into a `<math>` element.
    pub mathml: fn(&str) -> String,
}

/// LaTeX nests lists four deep and no further.
const MAX_DEPTH: usize = 4;

impl Exporter {
    /// One piece of maths, with nothing round it that its new home would not want.
    pub fn line(&self, math: &Math) -> String {
        if self.format == Format::Latex { latex::portable(&math.latex) } else { self.inline(&math.text, &math.latex) }
    }

    pub fn solution(&self, reply: &Reply) -> String {
        let question = match &reply.reading {
            Some(reading) if reply.question.is_empty() => self.inline(&reading.text, &reading.latex),
            _ => self.sentence(&reply.question),
        };
        let mut blocks = vec![self.paragraph(&question)];
        for part in reply.steps.chunk_by(|_, next| !next.is_heading()) {
            let (heading, steps) = part.split_at(usize::from(part[0].is_heading()));
            blocks.extend(heading.iter().map(|heading| self.paragraph(&self.sentence(&heading.sentence))));
            blocks.push(self.steps(steps, 1));
        }
        let parts = match &reply.answer {
            Some(answer) if answer.parts.is_empty() => {
                blocks.push(self.answer("", answer, &reply.conditions));
                &answer.parts
            }
            Some(answer) => &answer.parts,
            None => &reply.partial,
        };
        for part in parts {
            blocks.push(self.answer(&part.label, &part.answer, &[&part.conditions[..], &reply.conditions].concat()));
        }
        blocks.extend(reply.message.iter().chain(&reply.notes).map(|words| self.paragraph(&self.words(words))));
        blocks.retain(|block| !block.is_empty());
        let body = blocks.join("\n\n");
        match self.format {
            Format::Latex => latex::document(&body),
            _ => body + "\n",
        }
    }

    fn answer(&self, part: &str, answer: &Answer, conditions: &[Math]) -> String {
        let label = [t!("Answer"), part, if answer.approximate { t!("(rounded)") } else { "" }];
        let label = self.words(&label.into_iter().filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" "));
        let asked = answer.forms.iter().filter(|form| form.asked).map(|form| &form.math);
        let beside =
            answer.decimal.iter().chain(asked).map(|math| format!(" ({})", self.inline(&math.text, &math.latex)));
        let (exact, conditions) = (self.inline(&answer.text, &answer.latex), self.conditions(conditions));
        let others = answer.forms.iter().filter(|form| !form.asked).map(|form| {
            self.paragraph(&format!("{}: {}", self.words(&form.label), self.inline(&form.math.text, &form.math.latex)))
        });
        let main = self.paragraph(&format!("{label}: {exact}{}{conditions}", beside.collect::<String>()));
        [main].into_iter().chain(others).collect::<Vec<_>>().join(if self.format == Format::Text {
            "\n"
        } else {
            "\n\n"
        })
    }

    /// The top-level steps alone.
    pub(crate) fn outline(&self, steps: &[Step]) -> String {
        let mut steps = steps.to_vec();
        steps.iter_mut().for_each(|step| step.substeps.clear());
        self.steps(&steps, 1)
    }

    fn steps(&self, steps: &[Step], depth: usize) -> String {
        let items = steps.iter().map(|step| self.step(step, depth));
        match self.format {
            _ if steps.is_empty() => String::new(),
            Format::Latex if depth > MAX_DEPTH => items.collect::<Vec<_>>().join("\n\n"),
            Format::Latex => {
                let items: String = items.map(|item| format!("\\item{{}} {item}\n")).collect();
                format!("\\begin{{enumerate}}\n{items}\\end{{enumerate}}")
            }
            Format::MathMl => {
                format!("<ol>\n{}</ol>", items.map(|item| format!("<li>{item}</li>\n")).collect::<String>())
            }
            Format::Text | Format::Markdown => {
                let numbered = (1..).zip(items).map(|(number, item)| hanging(&format!("{number}. "), &item));
                numbered.collect::<Vec<_>>().join(self.gap())
            }
        }
    }

    fn step(&self, step: &Step, depth: usize) -> String {
        let words =
            if step.sentence.is_empty() { self.words(&step.explanation) } else { self.sentence(&step.sentence) };
        let mut parts = vec![words + &self.conditions(&step.conditions), self.steps(&step.substeps, depth + 1)];
        parts.extend(step.figure.iter().map(|figure| self.display(figure)));
        parts.extend(step.drawing.iter().map(|drawing| self.drawing(drawing)));
        let is_just_shown =
            step.substeps.last().is_some_and(|last| last.highlight.is_some() && last.result == step.result);
        parts.extend((step.highlight.is_some() && !is_just_shown).then(|| self.display(&step.result)));
        parts.retain(|part| !part.is_empty());
        parts.join(self.gap())
    }

    fn conditions(&self, conditions: &[Math]) -> String {
        let each: Vec<String> = conditions.iter().map(|math| self.inline(&math.text, &math.latex)).collect();
        if each.is_empty() { String::new() } else { format!(" ({}{})", t!("provided "), each.join(", ")) }
    }

    fn gap(&self) -> &'static str {
        if self.format == Format::Markdown { "\n\n" } else { "\n" }
    }

    fn paragraph(&self, content: &str) -> String {
        if self.format == Format::MathMl { format!("<p>{content}</p>") } else { content.into() }
    }

    pub(crate) fn sentence(&self, pieces: &[Piece]) -> String {
        let write = |piece: &Piece| match &piece.latex {
            Some(latex) => self.inline(&piece.text, latex),
            None => self.words(&piece.text),
        };
        pieces.iter().map(write).collect()
    }

    fn inline(&self, text: &str, latex: &str) -> String {
        match self.format {
            Format::Text => text.into(),
            Format::Markdown | Format::Latex => format!("${}$", latex::portable(latex)),
            Format::MathMl => (self.mathml)(latex),
        }
    }

    fn display(&self, math: &Math) -> String {
        match self.format {
            Format::Markdown => format!("$${}$$", latex::portable(&math.latex)),
            Format::Latex => latex::display(&math.latex),
            Format::Text | Format::MathMl => self.paragraph(&self.inline(&math.text, &math.latex)),
        }
    }

    fn drawing(&self, drawing: &Drawing) -> String {
        match self.format {
            Format::Text => drawing.text.clone(),
            Format::Markdown => format!("```text\n{}\n```", drawing.text),
            Format::Latex => format!("\\par\\nopagebreak\\smallskip{{{}}}\\par", drawing.latex),
            Format::MathMl => self.paragraph(&drawing.svg),
        }
    }

    /// Words can quote what somebody typed, so nothing in them may act as markup.
    pub(crate) fn words(&self, words: &str) -> String {
        match self.format {
            Format::Text => words.into(),
            Format::Markdown => words.chars().map(markdown_character).collect(),
            Format::Latex => words.chars().map(latex::character).collect(),
            Format::MathMl => escape_html(words),
        }
    }
}

/// The snippet that shows a link inside another web page.
pub fn iframe(url: &str, title: &str) -> String {
    let (url, title) = (escape_html(url), escape_html(title));
    format!(
        "<iframe src=\"{url}\" title=\"{title}\" width=\"100%\" height=\"600\" allow=\"web-share; clipboard-write\" style=\"border: 0\"></iframe>"
    )
}

fn hanging(marker: &str, text: &str) -> String {
    let indent = " ".repeat(marker.len());
    let lines = text.lines().enumerate().map(|(index, line)| match line {
        "" => String::new(),
        _ => format!("{}{line}", if index == 0 { marker } else { &indent }),
    });
    lines.collect::<Vec<_>>().join("\n")
}

pub(crate) fn escape_html(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn markdown_character(character: char) -> String {
    if "\\`*_[]<>#$&|~".contains(character) { format!("\\{character}") } else { character.into() }
}
