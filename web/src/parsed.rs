//! Reads the worker's replies, which JavaScript has already parsed, into the protocol's types.
//!
//! serde_json and serde-wasm-bindgen would each do it, but their error messages alone add over 10 kB to the first
//! download, and nobody would see one.

use std::fmt;

use serde::de::value::{MapAccessDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{self, DeserializeOwned, Deserializer, IntoDeserializer, Visitor};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::js_sys::{Array, Object};

pub fn read<T: DeserializeOwned>(value: JsValue) -> Option<T> {
    T::deserialize(Parsed(value)).ok()
}

#[derive(Debug)]
struct Unreadable;

impl fmt::Display for Unreadable {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("unreadable")
    }
}

impl std::error::Error for Unreadable {}

impl de::Error for Unreadable {
    fn custom<T>(_: T) -> Self {
        Self
    }
}

type Read<'de, V> = Result<<V as Visitor<'de>>::Value, Unreadable>;

struct Parsed(JsValue);

impl Parsed {
    fn entries<'de>(self) -> MapDeserializer<'de, impl Iterator<Item = (Self, Self)>, Unreadable> {
        let pairs = Object::entries(&self.0.dyn_into::<Object>().unwrap_or_default());
        let split = |pair: Array| (Self(pair.get(0)), Self(pair.get(1)));
        MapDeserializer::new(pairs.into_iter().map(move |pair| split(pair.unchecked_into())))
    }
}

impl IntoDeserializer<'_, Unreadable> for Parsed {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

/// A type that says what it expects is compiled for that alone, which is why so few of these go to `deserialize_any`.
impl<'de> Deserializer<'de> for Parsed {
    type Error = Unreadable;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Read<'de, V> {
        match self.0.as_f64() {
            Some(number) if number >= 0.0 && number.fract() == 0.0 => visitor.visit_u64(number as u64),
            Some(number) => visitor.visit_f64(number),
            None if let Some(truth) = self.0.as_bool() => visitor.visit_bool(truth),
            None if self.0.is_null() => visitor.visit_unit(),
            None if self.0.is_string() => self.deserialize_string(visitor),
            None if Array::is_array(&self.0) => self.deserialize_seq(visitor),
            None => self.deserialize_map(visitor),
        }
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Read<'de, V> {
        visitor.visit_f64(self.0.as_f64().ok_or(Unreadable)?)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Read<'de, V> {
        visitor.visit_string(self.0.as_string().ok_or(Unreadable)?)
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Read<'de, V> {
        self.deserialize_string(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Read<'de, V> {
        if self.0.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Read<'de, V> {
        let items = self.0.dyn_into::<Array>().map_err(|_| Unreadable)?;
        visitor.visit_seq(SeqDeserializer::new(items.into_iter().map(Self)))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Read<'de, V> {
        if self.0.is_object() { visitor.visit_map(self.entries()) } else { Err(Unreadable) }
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Read<'de, V> {
        self.deserialize_map(visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Read<'de, V> {
        match self.0.as_string() {
            Some(name) => visitor.visit_enum(name.into_deserializer()),
            None => visitor.visit_enum(MapAccessDeserializer::new(self.entries())),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Read<'de, V> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 char str bytes byte_buf unit unit_struct newtype_struct tuple tuple_struct
    }
}
