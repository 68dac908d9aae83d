//! Links and stored data exactly as releases wrote them. Each must open for ever: add to these, never edit them.

use longhand_formats::homework::{Classes, Homework, Rules, Satchel, When};
use longhand_formats::{
    Address, Detail, History, Mastery, Opening, Progress, Record, SavedSheets, Sheet, SolutionLink, Tally, WorkingLink,
};
use longhand_protocol::{Rounding, Setting, Terms};

#[test]
fn a_version_1_solution_link_opens() {
    let address = Address::parse(
        "#/solve?v=1&q=x%5E2%20%2B%202x%20%3D%208&method=formula&expand=0&merge=1&rationalize=0&powers=1\
         &round=3sf&open=try&embed=1&note=Due%20Friday%20%E2%9C%93",
    );
    let link = SolutionLink::read(&address);
    let options = &link.request.options;
    assert_eq!(address.damage(), None);
    assert_eq!(link.request.problem, "x^2 + 2x = 8");
    assert_eq!((options.method.as_deref(), options.round), (Some("formula"), Some(Rounding::Figures(3))));
    assert_eq!(
        [options.multiply_out, options.merge_fractions, options.rationalize, options.combine_powers],
        [false, true, false, true].map(Some)
    );
    assert_eq!((link.opening, link.embedded, link.note.as_str()), (Opening::TryIt, true, "Due Friday ✓"));
}

#[test]
fn a_version_1_worksheet_link_opens() {
    let link =
        "#/sheet?v=1&for=students&show=working&title=Week%201&d=M6pQ0FYwVrBVMOdKS0wuyS9SqIgzUtBVsOQCSVQCJYytgUxdMNMQAA";
    let text = "2x + 3 = 7\nfactor x^2 - 9\nx + y = 3;\nx - y = 1".into();
    let expected =
        Sheet { title: "Week 1".into(), text, detail: Detail::Working, for_students: true, ..Sheet::default() };
    assert_eq!(Sheet::read(&Address::parse(link)), (expected, None));
}

#[test]
fn a_version_1_history_opens() {
    let stored = r#"[{"request":{"problem":"2/3","options":{"round":{"places":2}}},"at":1790000000000},
                     {"request":{"problem":"2x = 4"},"at":1780000000000}]"#;
    let visits = History::read(stored).search("");
    assert_eq!(History::KEY, "longhand.history.v1");
    assert_eq!(visits[0].request.options.round, Some(Rounding::Places(2)));
    assert_eq!((visits[1].request.problem.as_str(), visits[1].at), ("2x = 4", 1_780_000_000_000));
}

#[test]
fn a_version_1_history_opens_a_working_beside_its_solution() {
    let stored = r##"[{"request":{"problem":"2x = 4"},"at":2,"working":"#/check?v=1&q=2x%20%3D%204&w=x%20%3D%202"},
                      {"request":{"problem":"2x = 4"},"at":1}]"##;
    let mut history = History::default();
    history.put_back(History::read(stored));
    let visits = history.search("");
    assert_eq!(WorkingLink::read(&visits[0].address()).lines, ["x = 2"]);
    assert_eq!(visits[1].address().view(), SolutionLink::VIEW);
}

#[test]
fn a_version_1_link_to_a_students_lines_opens() {
    let link = "#/check?v=1&q=2x%20%3D%208&topic=linear-equations&level=2&note=Mine&w=x%20%3D%208%2F2%0A%0Ax%20%3D%204";
    let working = WorkingLink::read(&Address::parse(link));
    assert_eq!(working.work(usize::MAX), ["2x = 8", "x = 8/2", "x = 4"]);
    assert_eq!((working.practice, working.note.as_str()), (Some(("linear-equations".into(), 2)), "Mine"));
}

#[test]
fn version_1_progress_opens_and_is_added_to() {
    let stored = r#"{"topics":{"fractions":{"finished":3,"unaided":1}},"last":"1/2 + 1/3",
                     "slips":{"a":{"name":"Rare","count":1},"b":{"name":"Common","count":4}}}"#;
    let mut progress = Progress::read(stored);
    assert_eq!(Progress::KEY, "longhand.progress.v1");
    progress.add_finish("fractions", "1/2 + 1/3", true);
    progress.add_finish("fractions", "1/2 + 1/5", false);
    progress.add_slip("b", "Common");
    assert_eq!(progress.tally("fractions"), Tally { finished: 4, unaided: 1 });
    assert_eq!(progress.slips().iter().map(|slip| slip.count).collect::<Vec<_>>(), [5, 1]);
    assert_eq!(Progress::read(&progress.write()), progress);
}

#[test]
fn a_version_1_export_of_progress_is_imported() {
    let file = r#"{"longhand.progress.v1":{"topics":{"fractions":{"finished":3,"unaided":1}},
                   "slips":{"a":{"name":"Rare","count":1}},"last":"1/2 + 1/3"}}"#;
    let progress = Record::import(file.as_bytes()).unwrap().progress;
    assert_eq!((progress.tally("fractions"), progress.slips().len()), (Tally { finished: 3, unaided: 1 }, 1));
}

#[test]
fn version_1_mastery_opens() {
    let stored = r#"{"course":"algebra-1","last":"slope","habits":{"run-over-rise":{"count":2,"remedy":"slope"}},
                     "skills":{"slope":{"level":3,"run":2,"day":20800,"gap":5,"placed":false},"mean":{"placed":true}},
                     "quiz":{"low":0,"high":9,"asking":"mean","passed":null}}"#;
    let mastery = Mastery::read(stored);
    assert_eq!((Mastery::KEY, &*mastery.course), ("longhand.mastery.v1", "algebra-1"));
    assert_eq!([20_804, 20_805].map(|day| mastery.standing("slope").is_due(day)), [false, true]);
    assert!(mastery.standing("mean").placed && mastery.is_in_quiz());
}

#[test]
fn a_version_1_link_to_a_problem_of_a_course_opens() {
    let link = WorkingLink::read(&Address::parse("#/check?v=1&q=1%2B1&topic=broad&level=3&skill=narrow&why=review"));
    assert_eq!((link.practised(), &*link.why), (Some(("narrow", 3)), "review"));
}

const HOMEWORK: &str = "#/work?v=1&hints=never&solutions=after&set=degrees%2Cbritish&title=Week%201\
                        &d=M9RTMDRSKM7MUzA2UIg2iuUy0lNwrSjISQSKlGdU6nE55hWXpxZZKTilJieWFqfqAQA";
const HAND_IN: &str = "#/class?v=1&name=Ann&sheet=8fc3eeed2cb69ed9&title=Week%201&at=1790000000000\
                       &h=q1YyVLKqVsrJzEstVrKKVjJTitVRSiwpSc0tKAEJRCuZKsUChTIy80B8I7hkaoqSVUlRaaqOUnFieXxxfk5pSWZ-HkSsthYA";

#[test]
fn a_version_1_setting_opens() {
    let link = SolutionLink::read(&Address::parse("#/solve?v=1&q=sin%2030&set=degrees%2Ccomplex%2Cus"));
    let setting = link.request.options.setting;
    assert_eq!((setting.degrees, setting.complex, setting.terms), (true, true, Some(Terms::Us)));
    assert_eq!(Setting::read("degrees,complex,us"), setting);
}

#[test]
fn version_1_homework_opens_and_takes_its_hand_in() {
    let (homework, damage) = Homework::read(&Address::parse(HOMEWORK));
    assert_eq!((&*homework.sheet.text, damage), ("1. 12 sin 30 [2]\n2. Explain why.\nAnswer: Because.", None));
    assert_eq!(homework.rules, Rules { hints: When::Never, marks: When::AtOnce, solutions: When::AfterAttempt });
    assert_eq!((homework.sheet.setting.degrees, homework.sheet.setting.terms), (true, Some(Terms::British)));

    let mut classes = Classes::default();
    classes.receive(&format!("{HOMEWORK} {HAND_IN}")).unwrap();
    let hand_in = &classes.class("8fc3eeed2cb69ed9").unwrap().hand_ins[0];
    let answer = &hand_in.answers[&1];
    assert_eq!((&*hand_in.name, hand_in.at), ("Ann", 1_790_000_000_000));
    assert_eq!((&*answer.lines[0], &*answer.attempts[0][0], answer.hints), ("6", "5", 2));
    assert!(answer.attempted && answer.saw_solution);
}

#[test]
fn version_1_of_a_students_homework_opens() {
    let stored = r#"{"8fc3eeed2cb69ed9":{"name":"","sheet":"8fc3eeed2cb69ed9","title":"Week 1","at":7,
                     "answers":{"1":{"lines":["6",""],"hints":1,"attempted":false,"saw_solution":false,"entered":["5"]}}}}"#;
    let mut answer = Satchel::read(stored).0["8fc3eeed2cb69ed9"].answers[&1].clone();
    answer.enter();
    assert_eq!((answer.written(), answer.attempts), (vec!["6".into()], vec![vec!["5".into()]]));
}

#[test]
fn version_1_classes_open_from_the_device_and_from_a_file() {
    let stored = r#"{"classes":[{"id":"8fc3eeed2cb69ed9","title":"Week 1","versions":["LINK"],
        "hand_ins":[{"name":"Ann","sheet":"8fc3eeed2cb69ed9","title":"Week 1","at":7,"answers":{"1":{"lines":["6"]}}},
                    {"name":"ann","sheet":"8fc3eeed2cb69ed9","title":"Week 1","at":9,"answers":{}}],
        "chosen":{"ann":7},"overrides":{"ann":{"1":1}}}],"aside":[]}"#
        .replace("LINK", HOMEWORK);
    let (classes, mut imported) = (Classes::read(&stored), Classes::default());
    let class = &classes.classes[0];
    assert_eq!((class.students()[0].0.at, class.overrides["ann"][&1]), (7, 1));
    assert_eq!(class.homework()[0].fingerprint(), class.hand_ins[0].sheet);
    imported.receive(&format!(r#"{{"longhand.classes.v1":{stored}}}"#)).unwrap();
    assert_eq!(imported, classes);
}

#[test]
fn version_1_saved_worksheets_open() {
    let stored = r##"[{"link":"#/sheet?v=1&id=41&set=degrees&title=Week%201&d=M1TQVjAEAA","at":1790000000000}]"##;
    let sheet = SavedSheets::read(stored).all()[0].sheet();
    assert_eq!((&*sheet.id, sheet.name(), &*sheet.text, sheet.setting.degrees), ("41", "Week 1", "1 + 1", true));
}
