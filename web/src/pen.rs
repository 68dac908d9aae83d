//! A pad for a finger or a stylus. `web/js/later/pen.js` draws and reads the ink; this shows the maths and hands it on.

use leptos::html;
use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::words::translated;
use longhand_protocol::Request;
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::js_sys::Function;

use crate::later::NOT_LOADED;
use crate::widgets::notice;
use crate::{browser, editor, math, solver};

/// What is written goes to `accept`, or into the box that has the id `text_box`. `problem` is the one in hand, if any.
pub fn pad(text_box: String, problem: String, action: &'static str, accept: Callback<String>) -> AnyView {
    let host = NodeRef::<html::Div>::new();
    let (clear, has_failed) = (StoredValue::new_local(None::<Function>), RwSignal::new(false));
    // It is empty while the last stroke is still being read.
    let text = RwSignal::new(String::new());
    let asked = solver::ask(move || Some(text.get()).filter(|text| !text.is_empty()).map(Request::new));
    host.on_load(move |host| {
        spawn_local(async move {
            let on_read = Closure::<dyn Fn(String)>::new(move |read| _ = text.try_set(read)).into_js_value();
            let mounted = browser::mount_pen(&host, &problem, on_read).await;
            has_failed.try_set(mounted.is_err());
            clear.try_set_value(mounted.ok().map(JsCast::unchecked_into));
        });
    });
    let take = move || {
        let written = text.get();
        clear.get_value().inspect(|clear| _ = clear.call0(&JsValue::NULL));
        written
    };
    let put_in = move |_| editor::find(&text_box).iter().for_each(|own| browser::type_around(own, &take(), ""));
    let is_empty = move || text.read().is_empty();
    let typeset = move || {
        let reading = asked.answer().filter(|_| !is_empty())?.reading.clone()?;
        Some(math::line("", &reading.latex, &reading.text))
    };
    view! {
        <div class="pen on-screen" role="group" aria-label=t!("Pen")>
            <div node_ref=host />
            {move || has_failed.get().then(|| notice(translated(NOT_LOADED)))}
            <div class="row">
                <div class="grows">{typeset}</div>
                <button disabled=is_empty on:click=put_in>{t!("Put it in the box")}</button>
                <button class="primary" disabled=is_empty on:click=move |_| accept.run(take())>{action}</button>
            </div>
        </div>
    }
    .into_any()
}
