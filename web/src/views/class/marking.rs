//! Marks a class's work on the teacher's own device, against the teacher's own copy of each version.

use std::collections::HashMap;
use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::homework::{Answer, Cell, Class, HandIn, Row, Summary};
use longhand_formats::{Paper, Question, Sheet, WorkingLink, request};
use longhand_protocol::tutor::WorkRequest;
use longhand_protocol::{Setting, Status};
use web_sys::js_sys::Date;

use crate::solver::{Failure, ask_once};
use crate::views::sheet::paper_of;
use crate::widgets::failure;

/// The grid is drawn again no oftener than this, in milliseconds, so that the page stays free to answer.
const PAUSE: f64 = 400.0;

pub(super) struct Version {
    pub fingerprint: String,
    pub sheet: Sheet,
    pub paper: Paper,
}

/// What has been worked out already. Many students write the same lines, and an override changes none of it.
#[derive(Default)]
struct Known {
    versions: HashMap<String, Arc<Version>>,
    is_solved: HashMap<String, bool>,
    summaries: HashMap<Vec<String>, Summary>,
}

#[derive(Clone, Copy)]
pub(super) struct Marked {
    pub versions: RwSignal<Vec<Arc<Version>>>,
    pub rows: RwSignal<Vec<Row>>,
    /// How many students have been marked, and how many there are.
    count: RwSignal<[usize; 2]>,
    failure: RwSignal<Option<Failure>>,
    again: Trigger,
    known: StoredValue<Known>,
    newest: StoredValue<usize>,
}

impl Marked {
    pub fn follow(class: Memo<Option<Class>>) -> Self {
        let marked = Self {
            versions: RwSignal::default(),
            rows: RwSignal::default(),
            count: RwSignal::new([0, 1]),
            failure: RwSignal::default(),
            again: Trigger::new(),
            known: StoredValue::default(),
            newest: StoredValue::new(0),
        };
        Effect::new(move || {
            marked.again.track();
            let Some(class) = class.get() else { return };
            let ticket = marked.newest.get_value() + 1;
            marked.newest.set_value(ticket);
            spawn_local(async move { _ = marked.failure.try_set(marked.mark(&class, ticket).await.err()) });
        });
        marked
    }

    pub fn is_done(self) -> bool {
        self.count.with(|[done, all]| done == all)
    }

    /// The questions' names, for the heads of columns.
    pub fn names(self) -> Vec<String> {
        let versions = self.versions.read();
        let longest = versions.iter().rev().max_by_key(|own| own.paper.questions.len());
        longest.iter().flat_map(|own| &own.paper.questions).map(|own| own.name.clone()).collect()
    }

    pub fn progress(self) -> AnyView {
        let count = move || self.count.get();
        view! {
            {move || self.failure.get().map(|words| failure(words, move || self.again.notify()))}
            <label class="progress row" hidden=move || self.is_done()>
                <progress max=move || count()[1] value=move || count()[0] />
                <span class="hint">{move || t!("Marked {done} of {all}", done = count()[0], all = count()[1])}</span>
            </label>
        }
        .into_any()
    }

    async fn mark(self, class: &Class, ticket: usize) -> Result<(), Failure> {
        let is_wanted = || self.newest.try_get_value() == Some(ticket);
        let (mut versions, mut rows, mut shown_at) = (Vec::new(), Vec::new(), Date::now());
        for homework in class.homework() {
            let (fingerprint, sheet) = (homework.fingerprint(), homework.sheet);
            let version =
                match self.recall(|known| known.versions.get(&fingerprint).filter(|own| own.sheet == sheet).cloned()) {
                    Some(version) => version,
                    None => Arc::new(Version { paper: paper_of(&sheet).await?, fingerprint, sheet }),
                };
            self.known.try_update_value(|known| known.versions.insert(version.fingerprint.clone(), version.clone()));
            versions.push(version);
        }
        let students = class.students();
        let show = |rows: &Vec<Row>, done: usize| {
            self.rows.set(rows.clone());
            self.count.set([done, students.len()]);
        };
        if is_wanted() {
            self.versions.set(versions.clone());
        }
        for (done, (hand_in, all)) in (1..).zip(&students) {
            if !is_wanted() {
                return Ok(());
            }
            if let Some(version) = versions.iter().find(|own| own.fingerprint == hand_in.sheet) {
                let cells = self.cells(class, hand_in, version).await?;
                rows.push(Row {
                    name: hand_in.name.clone(),
                    version: version.sheet.name().into(),
                    hand_ins: all.len(),
                    cells,
                });
            }
            if is_wanted() && Date::now() > shown_at + PAUSE {
                show(&rows, done);
                shown_at = Date::now();
            }
        }
        if is_wanted() {
            show(&rows, students.len());
        }
        Ok(())
    }

    fn recall<T>(self, find: impl FnOnce(&Known) -> Option<T>) -> Option<T> {
        self.known.try_with_value(find)?
    }

    async fn cells(self, class: &Class, hand_in: &HandIn, version: &Version) -> Result<Vec<Cell>, Failure> {
        let (mut cells, overrides) = (Vec::new(), class.overrides.get(&hand_in.student()));
        for (index, question) in version.paper.questions.iter().enumerate() {
            let answer = hand_in.answers.get(&question.lines[0]).cloned().unwrap_or_default();
            let summaries = self.summaries(question, &answer, version.sheet.setting).await?;
            let given = overrides.and_then(|own| own.get(&index)).map(|mark| question.marks.min(*mark));
            cells.push(Cell { given, ..Cell::new(question, &answer, &summaries) });
        }
        Ok(cells)
    }

    async fn summaries(self, question: &Question, answer: &Answer, setting: Setting) -> Result<Vec<Summary>, Failure> {
        let mut summaries = Vec::new();
        if answer.written().is_empty() || !self.is_solved(&question.problem, setting).await? {
            return Ok(summaries);
        }
        for lines in answer.attempts.iter().take(Answer::MOST_ATTEMPTS).chain([&answer.lines]) {
            let request = work(question, lines, setting);
            let summary = match self.recall(|known| known.summaries.get(&request.work).cloned()) {
                Some(summary) => summary,
                None => Summary::of(&ask_once(&request).await?),
            };
            self.known.try_update_value(|known| known.summaries.insert(request.work, summary.clone()));
            summaries.push(summary);
        }
        Ok(summaries)
    }

    async fn is_solved(self, problem: &str, setting: Setting) -> Result<bool, Failure> {
        let is_solved = match self.recall(|known| known.is_solved.get(problem).copied()) {
            Some(is_solved) => is_solved,
            None => ask_once(&request(problem, setting)).await?.status == Status::Solved,
        };
        self.known.try_update_value(|known| known.is_solved.insert(problem.into(), is_solved));
        Ok(is_solved)
    }
}

pub(super) fn work(question: &Question, lines: &[String], setting: Setting) -> WorkRequest {
    let link = WorkingLink { lines: lines.to_vec(), ..WorkingLink::new(&question.problem) };
    WorkRequest::new(link.work(usize::MAX)).in_setting(setting)
}
