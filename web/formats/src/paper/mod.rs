//! A worksheet's text as questions.

mod edits;
mod labels;

use longhand_protocol::Exercise;
use longhand_protocol::page::own_answer;

use self::labels::{marks_in, number_of, split_label, split_marks};

/// Stands in a student's link for an answer that the teacher keeps back.
pub(crate) const WITHHELD: &str = "withheld";
/// Of one run of lines that are not problems.
const MOST_HEADINGS: usize = 50;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Paper {
    pub questions: Vec<Question>,
    /// The lines after the last question.
    pub closing: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Question {
    /// The numbers of its first and last lines, counted from 1.
    pub lines: [usize; 2],
    /// The headings, notes and instructions between it and the question before.
    pub headings: Vec<String>,
    /// The headings that it needs when it is shown alone.
    pub context: Vec<String>,
    /// In the teacher's own words, with its label and without its marks.
    pub wording: String,
    /// As the teacher wrote them, if they did.
    pub written_marks: String,
    pub marks: u32,
    /// With the instruction of its heading, as it is to be solved.
    pub problem: String,
    /// The same without its label or its marks, to make another like it from.
    pub bare: String,
    /// A number for it, in case it has none. It carries on from the teacher's last, and never clashes with theirs.
    pub number: Option<usize>,
    /// What a grid or a list calls it, such as `2(b)`.
    pub name: String,
    /// The teacher's own answer.
    pub answer: Option<String>,
    /// The line that has the number of the question which it is a part of, or else its own first line.
    start: usize,
    /// The number of its last line, or of its answer's.
    end: usize,
}

impl Paper {
    /// `instructed` is the same text with its headings blanked, and their instructions in the problems.
    pub fn new(text: &str, instructed: &str) -> Self {
        let lines: Vec<&str> = text.lines().map(str::trim).collect();
        let between = |after: usize, end: usize| {
            let worded = lines.iter().take(end).skip(after).filter(|line| line.contains(char::is_alphanumeric));
            worded.take(MOST_HEADINGS).map(|line| line.to_string()).collect()
        };
        let exercises = Exercise::list(instructed);
        let numbers: Vec<_> = (1..).zip(&lines).filter_map(|(at, line)| Some((at, number_of(line)?))).collect();
        let numbered =
            numbers.last().map(|&(line, number)| (exercises.iter().position(|own| own.lines[0] == line), number));
        let mut questions: Vec<Question> = Vec::new();
        for (index, Exercise { lines: [first, last], problem, .. }) in exercises.into_iter().enumerate() {
            let own = lines.get(first - 1..last).unwrap_or_default().iter().map(|line| line.trim_end_matches(';'));
            let (wording, written_marks) =
                split_marks(&own.filter(|own| !own.is_empty()).collect::<Vec<_>>().join("\n"));
            let next = (last + 1..).zip(lines.iter().skip(last)).find(|(_, line)| !line.is_empty());
            let answer = next.and_then(|(at, line)| Some((at, own_answer(line)?)));
            let mut question = Question {
                lines: [first, last],
                headings: between(questions.last().map_or(0, |before| before.end), first - 1),
                marks: marks_in(&written_marks, true).unwrap_or(1),
                bare: split_label(&split_marks(&problem).0).1.into(),
                wording,
                written_marks,
                problem,
                number: match numbered {
                    None => Some(index + 1),
                    Some((at, number)) => at.filter(|at| index > *at).map(|at| number + index - at),
                },
                answer: answer.map(|(_, answer)| answer.to_string()).filter(|answer| answer != WITHHELD),
                start: first,
                end: answer.map_or(last, |(at, _)| at),
                ..Question::default()
            };
            question.place(&questions, numbers[..numbers.partition_point(|(at, _)| *at < first)].last().copied());
            questions.push(question);
        }
        Self { closing: between(questions.last().map_or(0, |last| last.end), lines.len()), questions }
    }
}

impl Question {
    fn label(&self) -> &str {
        split_label(&self.wording).0
    }

    /// Names it, and finds what it comes under. `stem` is the last line before it that has a number, and that number.
    fn place(&mut self, earlier: &[Self], stem: Option<(usize, usize)>) {
        let label = self.label().trim().trim_end_matches('.').to_string();
        let has_number = label.contains(char::is_numeric);
        let stem = stem.filter(|_| !has_number && (!label.is_empty() || self.number.is_none()));
        self.start = stem.map_or(self.start, |(line, _)| line);
        let place = 1 + earlier.iter().rev().take_while(|own| own.start == self.start).count();
        let number = stem.map(|(_, number)| number.to_string());
        self.name = match (&*label, number) {
            ("", Some(number)) if place > 1 => format!("{number}.{place}"),
            ("", Some(number)) => number,
            ("", None) => self.number.map_or(format!("0.{}", earlier.len() + 1), |own| own.to_string()),
            (_, number) if !has_number => format!("{}({})", number.unwrap_or_default(), label.trim_matches(['(', ')'])),
            _ if label.contains('(') => label,
            _ => label.trim_end_matches(')').into(),
        };

        // In `3. Solve the equations: [4]`, the marks are for what comes under it.
        let above = self.headings.last().filter(|_| self.written_marks.is_empty() && self.label().is_empty());
        self.marks = above.and_then(|own| marks_in(&split_marks(own).1, true)).unwrap_or(self.marks);
        // The instruction of question 1 is for its own parts, and not for question 2.
        let inherited = earlier.last().filter(|_| self.headings.is_empty()).into_iter().flat_map(|own| &own.context);
        let inherited = inherited.filter(|line| place > 1 || number_of(line).is_none());
        self.context = inherited.chain(&self.headings).cloned().collect();
    }

    /// Whether its numbers can change by themselves. Not if the teacher's answer or a shared stem goes with them.
    pub fn can_vary(&self) -> bool {
        let digits = |text: &str| text.matches(char::is_numeric).count();
        self.answer.is_none() && digits(&self.bare) <= digits(split_label(&self.wording).1)
    }
}
