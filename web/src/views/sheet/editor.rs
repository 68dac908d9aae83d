//! The teacher's side of a worksheet: its text, and the ways to fill it and hand it out.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::{Detail, Sheet};
use longhand_protocol::page::TidyRequest;

use super::{Board, OpenFileButton, assign, exports, generate, saved};
use crate::editor::edit_between;
use crate::router::url;
use crate::setting::course_setting;
use crate::solver::ask_once;
use crate::widgets::{ShareLink, choice, toggle};

/// Lines that arrive together are read as they would be in a file. Those that were there keep their grouping.
fn write(board: Board, text: String) {
    let (put_in, _) = edit_between(&board.sheet.read_untracked().text, &text);
    board.edit(|sheet| sheet.text.clone_from(&text));
    let pasted = text[put_in.clone()].trim_matches('\n');
    if !pasted.contains('\n') {
        return;
    }
    let at = put_in.start + text[put_in].find(pasted).unwrap_or(0);
    let start = text[..at].rfind('\n').map_or(0, |at| at + 1);
    let end = text[at + pasted.len()..].find('\n').map_or(text.len(), |more| at + pasted.len() + more);
    spawn_local(async move {
        let tidied = ask_once(&TidyRequest { text: text[start..end].into() }).await;
        let is_unchanged = board.sheet.try_with_untracked(|sheet| sheet.text == text) == Some(true);
        if let Some(tidied) = tidied.ok().filter(|tidied| is_unchanged && *tidied != text[start..end]) {
            board.edit(|sheet| sheet.text.replace_range(start..end, &tidied));
        }
    });
}

pub(super) fn editor(board: Board, title: Signal<String>) -> AnyView {
    let (is_generating, is_sharing) = (RwSignal::new(false), RwSignal::new(false));
    let [is_exporting, is_assigning, shows_saved, shows_course] = [(); 4].map(|()| RwSignal::new(false));
    let for_students = RwSignal::new(true);
    // To put the teacher's own spelling right would move the caret.
    let typed = StoredValue::new(String::new());
    let shown = move || {
        let sheet = board.sheet.read();
        Some(typed.get_value())
            .filter(|own| Sheet::stored_text(own) == sheet.text)
            .unwrap_or_else(|| sheet.shown_text())
    };
    let details =
        [(Detail::Questions, t!("Questions")), (Detail::Answers, t!("Answers")), (Detail::Working, t!("Full working"))];
    view! {
        <div class="sheet-editor on-screen">
            <label class="field">
                {t!("Title")}
                <input
                    maxlength="200"
                    prop:value=move || board.sheet.read().title.clone()
                    on:input:target=move |event| board.edit(|sheet| sheet.title = event.target().value())
                />
            </label>
            <label class="field">
                {t!("Problems, one on each line")}
                <textarea
                    rows="6"
                    autocapitalize="off"
                    spellcheck="false"
                    placeholder=t!("3/4 + 1/6\n2x + 5 = 17\nfactor x^2 - 9")
                    prop:value=shown
                    on:input:target=move |event| {
                        typed.set_value(event.target().value());
                        write(board, Sheet::stored_text(&typed.read_value()));
                    }
                />
            </label>
            <p class="hint">{t!("A line such as “Factorise:” applies to the problems under it. End a line with a semicolon to carry a system on to the next. Put marks at the end, as in [2], and your own answer under a question, after “Answer:”. You can also drop a text file on this page.")}</p>
            <div class="row">
                {choice(t!("Show"), &details, move || board.detail.get(), move |detail| board.edit(|sheet| sheet.detail = detail))}
                <span class="grows" />
                {toggle(t!("Generate"), is_generating)}
                <OpenFileButton class="quiet" />
                {super::print_button(board, "quiet")}
                {toggle(t!("Share"), is_sharing)}
            </div>
            <div class="row">
                {toggle(t!("Set as homework"), is_assigning)}
                {toggle(t!("Rearrange"), board.is_arranging)}
                {toggle(t!("Course"), shows_course)}
                {toggle(t!("Export"), is_exporting)}
                {toggle(t!("Saved"), shows_saved)}
            </div>
            <Show when=move || is_assigning.get()>{assign::assign(board)}</Show>
            <Show when=move || shows_course.get()>
                <div class="panel">
                    {course_setting(move || board.setting.get(), move |setting| board.edit(|sheet| sheet.setting = setting))}
                    <p class="hint">{t!("The worksheet's links carry these, and this device keeps them for the next one.")}</p>
                </div>
            </Show>
            <Show when=move || is_exporting.get()>
                <div class="panel">
                    {exports(title, Signal::derive(move || vec![board.sheet.get()]))}
                    <p class="hint">{t!("Unless only the questions are showing, the key follows on a page of its own. Moodle marks answers that are numbers, and takes the others as essays.")}</p>
                </div>
            </Show>
            <Show when=move || shows_saved.get()>{saved::saved(Signal::derive(move || board.sheet.read().id.clone()))}</Show>
            <Show when=move || is_generating.get()>{generate::generate(board)}</Show>
            <Show when=move || is_sharing.get()>{share(board, title, for_students)}</Show>
        </div>
    }
    .into_any()
}

fn share(board: Board, title: Signal<String>, for_students: RwSignal<bool>) -> AnyView {
    let link = Signal::derive(move || {
        url(&Sheet { for_students: for_students.get(), id: String::new(), ..board.sheet.get() }.address())
    });
    let readers = [(true, t!("Students")), (false, t!("Teachers"))];
    let advice = move || match for_students.get() {
        true => {
            t!("Students see the questions, with the answers held back. This is not a lock: they can open each one.")
        }
        false => t!("Teachers see the worksheet as you do, and can change their own copy."),
    };
    view! {
        <div class="panel">
            <div class="setting">
                <span>{t!("This link is for")}</span>
                {choice(t!("This link is for"), &readers, move || for_students.get(), move |chosen| for_students.set(chosen))}
            </div>
            <p class="hint">{advice}</p>
            <ShareLink url=link title />
        </div>
    }
    .into_any()
}
