//! History, the practice record and the search of the rules.

use longhand_formats::{History, Opening, Progress, Query, SolutionLink, Tally, Visit};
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
