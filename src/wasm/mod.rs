//! The JavaScript bindings: the only module that knows JavaScript. `www/lib` wraps them in the public interface.
//!
//! There are two builds. The first picture and plot of a page need only the small one; `full` has the rest.

#[cfg(feature = "wasm-full")]
mod full;
mod invariants;
mod link;
mod picture;
mod tables;

use crate::error::{LinkError, Result};
use js_sys::{Function, Reflect};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Smaller and quicker than the default allocator.
#[cfg(all(target_family = "wasm", not(target_feature = "atomics")))]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// Reports a panic, which would be a fault in this crate, on the console.
#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|info| {
        web_sys::console::error_1(&info.to_string().into())
    }));
}

impl From<LinkError> for JsValue {
    fn from(error: LinkError) -> Self {
        let object = js_sys::Error::new(&error.message);
        object.set_name("LinkError");
        let span = error.span.map(|span| (span.start as u32, span.end as u32));
        for (key, value) in [
            ("span", plain(&span)),
            ("repair", plain(&error.repair)),
            ("needs", plain(&error.needs)),
        ] {
            Reflect::set(&object, &key.into(), &value).unwrap_throw();
        }
        object.into()
    }
}

fn plain<T: Serialize>(value: &T) -> JsValue {
    serde_wasm_bindgen::to_value(value).ok().unwrap_throw()
}

fn typed<T: Serialize + Tsify>(value: &T) -> Ts<T> {
    Ts::new_unchecked(plain(value))
}

/// Calls `work` with a reporter that tells `progress`, if there is one.
fn reporting<T>(progress: Option<Function>, work: impl FnOnce(crate::algebra::Progress) -> T) -> T {
    work(&|part| {
        if let Some(progress) = &progress {
            // A reporter that throws must not abort the computation.
            drop(progress.call1(&JsValue::NULL, &part.into()));
        }
    })
}

fn bigint(value: &num_bigint::BigUint) -> js_sys::BigInt {
    let digits = value
        .iter_u32_digits()
        .rev()
        .map(|digit| format!("{digit:08x}"));
    js_sys::BigInt::new(
        &std::iter::once("0x0".to_string())
            .chain(digits)
            .collect::<String>()
            .into(),
    )
    .ok()
    .unwrap_throw()
}
