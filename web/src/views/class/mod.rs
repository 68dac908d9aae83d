//! The teacher's view of homework: the links to hand out, the hand-ins, and how the class did.

mod cell;
mod grid;
mod inbox;
mod insight;
mod links;
mod marking;

use leptos::prelude::*;
use longhand_formats::Address;
use longhand_formats::homework::{Class, Classes, HandIn, csv};
use longhand_formats::words::translated;

use self::marking::Marked;
use crate::router::Router;
use crate::storage::{self, NO_ROOM};
use crate::widgets::{notice, undo};
use crate::{browser, files};

pub const VIEW: &str = HandIn::VIEW;

/// What the parts of this view share.
#[derive(Clone, Copy)]
struct Register {
    all: RwSignal<Classes>,
    /// The id of the class that is showing.
    id: RwSignal<String>,
    class: Memo<Option<Class>>,
    is_kept: RwSignal<bool>,
}

impl Register {
    /// What cannot be stored still shows, and can be exported.
    fn change<T>(self, change: impl FnOnce(&mut Classes) -> T) -> T {
        let mut all = if self.is_kept.get_untracked() { storage::classes() } else { self.all.get_untracked() };
        let outcome = change(&mut all);
        self.is_kept.set(storage::keep_classes(&all));
        self.all.set(all);
        outcome
    }

    fn change_class(self, change: impl FnOnce(&mut Class)) {
        self.change(|all| all.class_mut(&self.id.read_untracked()).map(change));
    }
}

pub fn show(arrival: &Address) -> AnyView {
    let (all, id) = (storage::followed(storage::classes), RwSignal::new(arrival.get("id").to_string()));
    let class = Memo::new(move |_| all.read().class(&id.read()).cloned());
    let register = Register { all, id, class, is_kept: RwSignal::new(true) };
    let router = Router::get();
    router.unsettle();
    // A hand-in's link is filed as it is opened, and then gives way to its class's address.
    let inbox = inbox::inbox(register, (!arrival.get("name").is_empty()).then(|| arrival.to_string()));
    Effect::new(move || router.write(&Class::address(&id.read())));

    let title = Memo::new(move |_| class.read().as_ref().map(|own| own.title.clone()));
    let deleted = RwSignal::new(None);
    let put_back = move |old| register.change(|all| all.add(old));
    let body = move || if title.read().is_some() { untrack(|| one_class(register, deleted)) } else { list(register) };
    view! {
        <h1>{move || title.get().unwrap_or(t!("Homework").into())}</h1>
        {move || (!register.is_kept.get()).then(|| notice(translated(NO_ROOM)))}
        {undo(t!("The class has been deleted."), deleted, put_back)}
        {move || title.read().is_some().then(|| untrack(|| links::links(register)))}
        {inbox}
        {body}
    }
    .into_any()
}

fn list(register: Register) -> AnyView {
    let entry = |class: &Class| {
        let count = t!("{count} handed in" | "{count} handed in", count = class.students().len());
        view! { <li><a href=Class::address(&class.id).to_string()>{class.title.clone()}</a> <span class="hint">{count}</span></li> }
    };
    let advice = t!("the brackets hold a link": "To set homework, write a [worksheet] and choose “Set as homework”. All of it stays on this device.");
    let mut parts = advice.split(['[', ']']);
    let [before, linked, after] = [(); 3].map(|()| parts.next());
    view! {
        <ul class="visits" aria-label=t!("Classes")>{register.all.read().classes.iter().map(entry).collect_view()}</ul>
        <p class="hint">{before} <a href="#/sheet">{linked}</a> {after}</p>
    }
    .into_any()
}

fn one_class(register: Register, deleted: RwSignal<Option<Class>>) -> AnyView {
    let marked = Marked::follow(register.class);
    let save = move |ending: &str, write: &dyn Fn(&Class) -> String| {
        let class = register.class.read();
        class.iter().for_each(|own| browser::download(&files::named(&own.title, ending), write(own).as_bytes()));
    };
    let delete = move |_| {
        deleted.set(register.class.get());
        register.change(|all| all.classes.retain(|own| own.id != *register.id.read_untracked()));
    };
    let has_rows = move || !marked.rows.read().is_empty();
    view! {
        {marked.progress()}
        <Show when=has_rows>{grid::grid(register, marked)}</Show>
        <Show when=move || has_rows() && marked.is_done()>{insight::insight(register, marked)}</Show>
        <div class="row next-problem on-screen">
            <button disabled=move || !marked.is_done() on:click=move |_| save("csv", &|_| csv(&marked.names(), &marked.rows.read()))>{t!("Export CSV")}</button>
            <button on:click=move |_| save("json", &Classes::export)>{t!("Export the class")}</button>
            <button on:click=delete>{t!("Delete the class")}</button>
            <a href=Class::address("").to_string()>{t!("All homework")}</a>
        </div>
    }
    .into_any()
}
