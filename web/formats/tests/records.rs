//! History, the practice record and the search of the rules.

use longhand_formats::{History, Opening, Progress, Query, Record, SolutionLink, Tally, Visit};
use longhand_protocol::Request;

#[test]
fn a_visit_keeps_its_pace_and_its_place_and_comes_back_after_a_clearing() {
    let link = SolutionLink { opening: Opening::OneAtATime, step: 3, ..SolutionLink::new(Request::new("2x = 4")) };
    let (mut old, mut new) = (History::default(), History::default());
    old.add(Visit::of(&link, 1));
    new.add(Visit::of(&SolutionLink::new(Request::new("7")), 2));
    new.put_back(History::read(&old.write()));
    assert_eq!(new.search("").iter().map(|visit| visit.at).collect::<Vec<_>>(), [2, 1]);
    assert_eq!(new.search("2x")[0].link(), link);
}

#[test]
fn each_attempt_counts_once_with_the_help_that_it_had() {
    let mut progress = Progress::default();
    progress.finish("theirs", "2x = 4", "t");
    for id in ["a", "b", "a"] {
        progress.start(id, "2x = 4");
        if id == "a" {
            progress.add_help("2x = 4");
        }
        progress = Progress::read(&progress.write());
        progress.finish(id, "2x = 4", "t");
    }
    assert_eq!(progress.tally("t"), Tally { finished: 2, unaided: 1 });
}

#[test]
fn a_search_takes_other_names_endings_and_spellings() {
    for (typed, name) in [
        ("square root", "Simplifying a root"),
        ("factorise", "Factoring a trinomial"),
        ("complete the square", "Completing the square"),
        ("hopital", "L'Hôpital's rule"),
        ("BIDMAS", "The order of operations"),
        ("rationalize", "Rationalising a denominator"),
        ("laws of indices", "Powers"),
        ("simultaneous", "Solving a system by elimination"),
    ] {
        assert!(Query::new(typed).matches(&[name]) && !Query::new(typed).matches(&["Percentages"]), "{typed}");
    }
}

#[test]
fn an_import_loses_nothing_and_counts_nothing_twice() {
    let (mut here, mut there) = (Record::default(), Record::default());
    here.progress.add_finish("a", "1 + 1", true);
    here.mastery.add_outcome("a", 1, true, 10);
    there.progress.add_finish("b", "1 + 2", false);
    there.mastery.add_outcome("a", 2, true, 11);
    there.mastery.follow("algebra-1");
    let text = there.export();
    let in_utf_16 = [0xfeff].into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    for file in [text.clone().into_bytes(), format!("\u{feff}{text}").into_bytes(), in_utf_16] {
        here.merge(Record::import(&file).unwrap());
        assert_eq!(["a", "b"].map(|topic| here.progress.tally(topic).finished), [1, 1]);
        assert_eq!((here.mastery.standing("a").level, &*here.mastery.course), (2, "algebra-1"));
    }
}

#[test]
fn a_file_that_cannot_be_imported_says_why() {
    for (file, why) in [
        ("", "not a file of Longhand's progress"),
        ("{\"name\": 1}", "not a file of Longhand's progress"),
        ("{\"longhand.progress.v1\": {\"topics\"", "cut off at line 1, column 34"),
        ("{\"longhand.progress.v9\": {}}", "newer"),
    ] {
        let fault = Record::import(file.as_bytes()).unwrap_err();
        assert!(fault.contains(why), "{fault}");
    }
}

#[test]
fn a_problem_that_is_given_up_is_a_miss_just_once() {
    let mut progress = Progress::default();
    progress.start("a", "2x = 4");
    assert_eq!([(); 2].map(|()| progress.give_up("a", "2x = 4")), [true, false]);
    assert_eq!((progress.finish("a", "2x = 4", "t"), progress.tally("t")), (None, Tally { finished: 1, unaided: 0 }));
}
