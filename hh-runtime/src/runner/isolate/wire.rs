//! Turning values into bytes and back. Both ends are the same binary, so the format has no version.

use std::sync::{Mutex, PoisonError};

/// A value that can cross to another process.
pub(super) trait Wire: Sized {
    fn write(&self, out: &mut Vec<u8>);

    /// Takes a value from the front of `bytes`. `None` if they are cut short or make no sense.
    fn read(bytes: &mut &[u8]) -> Option<Self>;
}

/// Implements [`Wire`] for a struct, field by field. It does not compile if a field is left out.
macro_rules! wire_struct {
    ($name:ident { $($field:ident),+ }) => {
        impl Wire for $name {
            fn write(&self, out: &mut Vec<u8>) {
                $(self.$field.write(out);)+
            }

            fn read(bytes: &mut &[u8]) -> Option<Self> {
                Some(Self { $($field: Wire::read(bytes)?),+ })
            }
        }
    };
}

/// Implements [`Wire`] for an enum whose variants have unnamed fields or none.
macro_rules! wire_enum {
    ($name:ident { $($tag:literal: $variant:ident $(($($field:ident),+))?),+ $(,)? }) => {
        impl Wire for $name {
            fn write(&self, out: &mut Vec<u8>) {
                match self {
                    $(Self::$variant $(($($field),+))? => {
                        out.push($tag);
                        $($($field.write(out);)+)?
                    })+
                }
            }

            fn read(bytes: &mut &[u8]) -> Option<Self> {
                match bytes.split_off_first()? {
                    $($tag => {
                        $($(let $field = Wire::read(bytes)?;)+)?
                        Some(Self::$variant $(($($field),+))?)
                    })+
                    _ => None,
                }
            }
        }
    };
}

pub(super) use {wire_enum, wire_struct};

impl Wire for u64 {
    fn write(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(&self.to_le_bytes());
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        let number;
        (number, *bytes) = bytes.split_first_chunk()?;
        Some(Self::from_le_bytes(*number))
    }
}

impl Wire for u32 {
    fn write(&self, out: &mut Vec<u8>) {
        u64::from(*self).write(out);
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        Some(u64::read(bytes)? as Self)
    }
}

impl Wire for f64 {
    fn write(&self, out: &mut Vec<u8>) {
        self.to_bits().write(out);
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        u64::read(bytes).map(Self::from_bits)
    }
}

impl Wire for bool {
    fn write(&self, out: &mut Vec<u8>) {
        out.push((*self).into());
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        Some(*bytes.split_off_first()? == 1)
    }
}

fn write_text(text: &str, out: &mut Vec<u8>) {
    (text.len() as u64).write(out);
    out.extend_from_slice(text.as_bytes());
}

impl Wire for String {
    fn write(&self, out: &mut Vec<u8>) {
        write_text(self, out);
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        let (len, text) = (u64::read(bytes)? as usize, *bytes);
        *bytes = text.get(len..)?;
        Some(String::from_utf8_lossy(&text[..len]).into_owned())
    }
}

/// A name from the source code. Each that arrives is kept for good, once.
impl Wire for &'static str {
    fn write(&self, out: &mut Vec<u8>) {
        write_text(self, out);
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        static KEPT: Mutex<Vec<&str>> = Mutex::new(Vec::new());
        let name = String::read(bytes)?;
        let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        for &known in &*kept {
            if known == name {
                return Some(known);
            }
        }
        let name: Self = name.leak();
        kept.push(name);
        Some(name)
    }
}

impl<T: Wire> Wire for Box<T> {
    fn write(&self, out: &mut Vec<u8>) {
        T::write(self, out);
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        Some(Self::new(T::read(bytes)?))
    }
}

impl<T: Wire> Wire for Option<T> {
    fn write(&self, out: &mut Vec<u8>) {
        self.is_some().write(out);
        if let Some(value) = self {
            value.write(out);
        }
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        Some(if bool::read(bytes)? { Some(T::read(bytes)?) } else { None })
    }
}

impl<T: Wire> Wire for Vec<T> {
    fn write(&self, out: &mut Vec<u8>) {
        (self.len() as u64).write(out);
        for item in self {
            item.write(out);
        }
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        let mut items = Vec::new();
        for _ in 0..u64::read(bytes)? {
            items.push(T::read(bytes)?);
        }
        Some(items)
    }
}

impl<A: Wire, B: Wire> Wire for (A, B) {
    fn write(&self, out: &mut Vec<u8>) {
        self.0.write(out);
        self.1.write(out);
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        Some((A::read(bytes)?, B::read(bytes)?))
    }
}
