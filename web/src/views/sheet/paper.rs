//! What the solver is asked about a whole worksheet, a question at a time.

use longhand_formats::handout::{Handout, Item};
use longhand_formats::{Paper, Sheet, request};
use longhand_protocol::page::{SheetRequest, Written, WrittenRequest};
use longhand_protocol::tutor::PracticeRequest;

use crate::solver::{Failure, ask_once};
use crate::views::practice::{random_seed, reworded};

/// A problem with few numbers soon repeats itself.
const TRIES: usize = 4;

pub async fn paper_of(sheet: &Sheet) -> Result<Paper, Failure> {
    let mut paper = Paper::new(&sheet.text, &ask_once(&SheetRequest { text: sheet.text.clone() }).await?);
    paper.questions.truncate(Sheet::MAX_EXERCISES);
    Ok(paper)
}

/// Another like it, and if possible none of those that are taken.
pub async fn another(problem: &str, taken: &[String]) -> Result<Option<String>, Failure> {
    let mut made = None;
    for _ in 0..TRIES {
        let exercise = ask_once(&PracticeRequest::like(problem, random_seed())).await?;
        made = Some(reworded(exercise).await?.problem).filter(|own| !own.is_empty());
        if made.as_ref().is_none_or(|own| !taken.contains(own)) {
            break;
        }
    }
    Ok(made)
}

async fn written(texts: impl IntoIterator<Item = &String>) -> Result<Vec<Written>, Failure> {
    let texts = texts.into_iter().map(|line| line.trim_start_matches(['#', ' ']).into()).collect();
    ask_once(&WrittenRequest { texts }).await
}

pub async fn handout_of(sheet: &Sheet) -> Result<Handout, Failure> {
    let (paper, mut items) = (paper_of(sheet).await?, Vec::new());
    for own in &paper.questions {
        let mut question = written([&own.wording]).await?.pop().unwrap_or_default();
        if let Some(number) = own.number.filter(|_| question.label.is_empty()) {
            question.label = format!("{number}.");
        }
        let (headings, answer) = (written(&own.headings).await?, written(&own.answer).await?.pop());
        let reply = ask_once(&request(&own.problem, sheet.setting)).await?;
        let (marks, written_marks) = (own.marks, own.written_marks.clone());
        items.push(Item {
            name: own.name.clone(),
            headings,
            context: written(&own.context).await?,
            question,
            marks,
            written_marks,
            answer,
            reply,
        });
    }
    Ok(Handout { title: sheet.name().into(), items, closing: written(&paper.closing).await?, detail: sheet.detail })
}
