//! The macro that joins a property to libFuzzer.

/// Makes a `cargo fuzz` target of a `#[property]`, or of a generator and a property.
///
/// ```text
/// #![no_main]
///
/// hh_runtime::fuzz_target!(my_crate::properties::round_trip);
/// ```
///
/// ```text
/// #![no_main]
///
/// hh_runtime::fuzz_target!(hh_runtime::any(), |text: String| drop(my_crate::parse(&text)));
/// ```
///
/// The crate must depend on `libfuzzer-sys`, as those that `cargo fuzz init` writes do. Inputs are
/// mutated as the generator's values, so each is valid. A failure is shrunk, reported and saved as
/// [`FuzzTarget`](crate::FuzzTarget) describes.
#[macro_export]
macro_rules! fuzz_target {
    (@of $target:expr) => {
        const _: () = {
            use ::core::cell::RefCell;
            use ::core::mem::ManuallyDrop;

            // The process ends with the fuzzer, when other thread-locals may be gone.
            ::std::thread_local! {
                static FUZZER: RefCell<ManuallyDrop<$crate::__private::LibFuzzer>> = RefCell::new(
                    ManuallyDrop::new($crate::__private::LibFuzzer::new($target))
                );
            }

            ::libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
                FUZZER.with_borrow_mut(|fuzzer| fuzzer.test(bytes));
            });
            ::libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], len: usize, most: usize, seed: u32| {
                let mutate_bytes = ::libfuzzer_sys::fuzzer_mutate;
                FUZZER.with_borrow_mut(|fuzzer| fuzzer.mutate(data, len, most, seed, mutate_bytes))
            });
            ::libfuzzer_sys::fuzz_crossover!(|input: &[u8], donor: &[u8], out: &mut [u8], seed: u32| {
                let mutate_bytes = ::libfuzzer_sys::fuzzer_mutate;
                FUZZER.with_borrow_mut(|fuzzer| fuzzer.cross(input, donor, out, seed, mutate_bytes))
            });
        };
    };
    ($property:path $(,)?) => {
        $crate::fuzz_target!(@of $crate::FuzzTarget::of_property($property));
    };
    ($generator:expr, $property:expr $(,)?) => {
        $crate::fuzz_target!(@of $crate::FuzzTarget::new($generator, $property));
    };
}
