//! Macros for this crate's own use.

/// `?` for the path that every case takes, where the operator costs two calls in a debug build.
macro_rules! ok {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(stop) => return Err(stop),
        }
    };
}

/// Makes a generator `Copy` whatever its type parameters are, which a derive would not.
macro_rules! copy_for_any {
    ($name:ident<$($parameter:ident),+>) => {
        impl<$($parameter),+> Clone for $name<$($parameter),+> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($parameter),+> Copy for $name<$($parameter),+> {}
    };
}
