//! Small controls that several views use.

use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::browser;

/// Says things to screen readers.
#[derive(Clone, Copy, Default)]
pub struct Announcer(pub RwSignal<String>);

impl Announcer {
    pub fn get() -> Self {
        expect_context()
    }

    pub fn say(self, words: impl Into<String>) {
        self.0.set(words.into());
    }
}

/// Runs `task` after a pause, unless the effect or component that asked for it is rerun or removed first.
pub fn after_pause(milliseconds: u64, task: impl FnOnce() + 'static) {
    if let Ok(timer) = set_timeout_with_handle(task, Duration::from_millis(milliseconds)) {
        on_cleanup(move || timer.clear());
    }
}

/// Runs `task` once the next frame has been painted, with the same exceptions as `after_pause`.
pub fn after_paint(task: impl FnOnce() + 'static) {
    let is_wanted = StoredValue::new(());
    let run = move || is_wanted.try_get_value().map_or((), |()| task());
    request_animation_frame(move || set_timeout(run, Duration::ZERO));
}

pub fn notice(words: impl Into<String>) -> AnyView {
    view! { <p class="notice" role="alert">{words.into()}</p> }.into_any()
}

/// A notice of something that may work if it is tried again.
pub fn failure(words: &'static str, retry: impl Fn() + 'static) -> AnyView {
    view! { <p class="notice" role="alert">{words} " " <button on:click=move |_| retry()>{t!("Try again")}</button></p> }
        .into_any()
}

/// A row of buttons, of which one is pressed.
pub fn choice<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &'static str,
    choices: &[(T, &'static str)],
    chosen: impl Fn() -> T + Copy + Send + Sync + 'static,
    choose: impl Fn(T) + Copy + 'static,
) -> AnyView {
    let button = |&(value, words): &(T, &'static str)| {
        view! { <button aria-pressed=move || (chosen() == value).to_string() on:click=move |_| choose(value)>{words}</button> }
    };
    view! { <div class="choice" role="group" aria-label=label>{choices.iter().map(button).collect_view()}</div> }
        .into_any()
}

/// A button that shows and hides something.
pub fn toggle(label: impl Into<String>, is_open: RwSignal<bool>) -> AnyView {
    view! {
        <button class="quiet folds" aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.set(!is_open.get())>
            {label.into()}
        </button>
    }
    .into_any()
}

/// Whether a click is the second of a double click or a double tap, which means no more than the first.
pub fn is_repeat(click: &ev::MouseEvent) -> bool {
    click.detail() > 1
}

/// A button that asks before it clears stored data.
pub fn clear_button(label: &'static str, clear: impl Fn() + 'static) -> AnyView {
    let is_confirming = RwSignal::new(false);
    let press = move |click| {
        let is_sure = is_confirming.get();
        if !is_repeat(&click) {
            is_confirming.set(!is_sure);
            is_sure.then(&clear);
        }
    };
    view! {
        <button on:click=press on:blur=move |_| _ = is_confirming.try_set(false)>
            {move || if is_confirming.get() { t!("Yes, clear it all") } else { label }}
        </button>
    }
    .into_any()
}

/// While `taken` holds something that was cleared, says so and offers to put it back.
pub fn undo<T: Clone + Send + Sync + 'static>(
    words: &'static str,
    taken: RwSignal<Option<T>>,
    put_back: impl Fn(T) + Copy + Send + Sync + 'static,
) -> AnyView {
    let press = move |click| {
        if let Some(old) = taken.get_untracked().filter(|_| !is_repeat(&click)) {
            taken.set(None);
            put_back(old);
        }
    };
    let offer = move || view! { <p class="notice on-screen" role="alert">{words} " " <button on:click=press>{t!("Undo")}</button></p> };
    (move || taken.read().is_some().then(offer)).into_any()
}

pub fn shared_note(words: String) -> Option<AnyView> {
    let is_written = !words.is_empty();
    is_written.then(|| {
        view! { <p class="shared-note"><span class="tag">{t!("Note with this link")}</span> {words}</p> }.into_any()
    })
}

#[component]
pub fn CopyButton(
    label: &'static str,
    #[prop(into)] text: Callback<(), String>,
    #[prop(optional)] class: &'static str,
) -> impl IntoView {
    let announcer = Announcer::get();
    let outcome = RwSignal::new(None);
    Effect::new(move || {
        if let Some(words) = outcome.get() {
            announcer.say(words);
            after_pause(2000, move || outcome.set(None));
        }
    });
    let copy = move |_| {
        let text = text.run(());
        spawn_local(async move {
            let is_copied = browser::copy_text(&text).await.is_truthy();
            outcome.try_set(Some(if is_copied { t!("Copied") } else { t!("The browser would not copy it") }));
        });
    };
    view! {
        <button class=format!("copies {class}") on:click=copy>
            {label}
            {move || outcome.get().map(|words| view! { <span class="bubble" aria-hidden="true">{words}</span> })}
        </button>
    }
}

/// The ways to hand a link to somebody.
#[component]
pub fn ShareLink(#[prop(into)] url: Signal<String>, #[prop(into)] title: Signal<String>) -> impl IntoView {
    let wants_code = RwSignal::new(false);
    let code = RwSignal::new(None);
    Effect::new(move || {
        code.set(None);
        if wants_code.get() {
            let wanted = url.get();
            spawn_local(async move {
                let picture = browser::qr_code(&wanted).await.map(|address| address.as_string()).map_err(|_| ());
                if url.try_get_untracked() == Some(wanted) {
                    code.set(Some(picture));
                }
            });
        }
    });
    let show_code = move |picture: Result<Option<String>, ()>| match picture {
        Err(()) => failure(t!("The QR code could not be made. Check your connection."), move || wants_code.set(true)),
        Ok(Some(picture)) => view! { <img class="qr" src=picture alt=t!("QR code of the link") /> }.into_any(),
        Ok(None) => notice(t!("This link is too long for a QR code.")),
    };
    view! {
        <label class="field">
            {t!("Link")} <input readonly prop:value=url on:focus:target=|event| event.target().select() />
        </label>
        <div class="row">
            <CopyButton label=t!("Copy this link") text=move || url.get() />
            {browser::can_share().then(|| view! { <button on:click=move |_| browser::share(&title.get(), &url.get())>{t!("Send…")}</button> })}
            {toggle(t!("QR code"), wants_code)}
        </div>
        {move || code.get().map(show_code)}
        <p class="hint">{t!("Everything is in the link itself. No server sees it.")}</p>
    }
}
