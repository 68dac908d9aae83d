//! Handing in: the student's name, and their work as one link or file.

use leptos::prelude::*;
use longhand_formats::homework::HandIn;

use super::Book;
use crate::router::url;
use crate::views::sheet::headings;
use crate::widgets::ShareLink;
use crate::{browser, files};

pub(super) fn hand_in(book: Book, untried: usize, closing: &[String]) -> AnyView {
    let link = Signal::derive(move || url(&book.work.read().address()));
    let title = Signal::derive(move || book.work.with(|work| format!("{}: {}", work.name.trim(), work.title)));
    let save = move |_| {
        browser::download(&files::named(&title.get(), "txt"), format!("{}\n{}\n", title.get(), link.get()).as_bytes())
    };
    let left = match untried {
        0 => None,
        count => Some(t!("One question is still empty." | "{count} questions are still empty.", count)),
    };
    let (name, closing) = (book.work.read_untracked().name.clone(), closing.to_vec());
    view! {
        {headings(Memo::new(move |_| closing.clone()))}
        <h2 class="area-name">{t!("Hand in")}</h2>
        {left.map(|words: String| view! { <p>{words}</p> })}
        <label class="field">
            {t!("Your name")}
            <input
                maxlength=HandIn::MOST_NAME
                autocomplete="name"
                prop:value=name
                on:input:target=move |event| book.change(|work| work.name = event.target().value())
            />
        </label>
        <Show when=move || !book.work.read().name.trim().is_empty()>
            <div class="panel">
                <p>{t!("Nothing is sent until you send it. Give your teacher this link, or the file. It holds your lines, your earlier attempts and the help that you took.")}</p>
                <ShareLink url=link title />
                <button on:click=save>{t!("Save as a file")}</button>
            </div>
        </Show>
    }
    .into_any()
}
