//! The expansions, in surroundings that are hostile to macros.

#![deny(warnings, unused, unreachable_pub, unused_qualifications, unused_results)]
#![deny(clippy::pedantic, clippy::nursery)]

mod with_no_prelude {
    #![no_implicit_prelude]
    #![expect(dead_code, non_camel_case_types)]

    struct Result;
    struct Option;
    struct Vec;
    struct Either;
    struct Some;
    struct Ok;
    struct Config;
    struct usize;
    trait Gen {}
    const fn any() {}
    mod core {}
    mod hh_runtime {}

    #[derive(::hh_runtime::Arbitrary, ::core::fmt::Debug)]
    enum Chain<T> {
        Link(::std::rc::Rc<Self>, ::std::vec::Vec<Self>),
        #[weight(2)]
        End {
            rng: T,
            size: u8,
            #[draw(::hh_runtime::gens::int() -< 0..=size)]
            input: u8,
        },
    }

    #[::hh_runtime::property]
    #[example(Chain::End { rng: (), size: 1, input: 1 }, 1, 0)]
    fn names_are_ours_alone(
        chain: Chain<()>,
        env: u8,
        #[draw(::hh_runtime::gens::int() -< 0..=env)] input: u8,
    ) -> bool {
        input <= env && !::std::matches!(chain, Chain::End { size, input, .. } if input > size)
    }
}

mod inside_a_macro {
    use hh_runtime::prelude::*;

    macro_rules! bounded {
        ($(#[$meta:meta])* $vis:vis $name:ident($ty:ty), $test:ident($it:pat), $most:expr, $body:block) => {
            $(#[$meta])*
            #[derive(Arbitrary, Debug)]
            $vis struct $name {
                $vis next: Option<Box<$name>>,
                #[draw(gens::int() -< 1..=$most)]
                $vis most: $ty,
                #[draw(gens::int() -< 0..most)]
                value: $ty,
            }

            #[property(cases = $most)]
            $(#[$meta])*
            fn $test($it: $name) -> bool $body
        };
    }

    bounded!(
        /// A list of pairs.
        Pairs(u16), fragments_are_read(Pairs { next, most, value }), 2 + 3,
        { value < most && next.is_none_or(|next| next.most <= 5) }
    );
}

mod re_exported {
    mod tools {
        pub(super) use hh_runtime as testing;
    }

    #[derive(tools::testing::Arbitrary, Debug)]
    #[arbitrary(crate = tools::testing)]
    struct Length(u8, #[draw(tools::testing::gens::int() -< 0..=_0)] u8);

    #[tools::testing::property(crate = self::tools::testing)]
    fn the_path_can_be_given(length: Length) -> bool {
        length.1 <= length.0
    }
}

mod under_strict_lints {
    use hh_runtime::prelude::*;

    #[property]
    fn a_parameter_that_only_a_draw_uses_is_not_unused(
        length: u8,
        #[draw(gens::vec(any()) -< usize::from(length))] bytes: Vec<u8>,
    ) -> Result<(), String> {
        assert!(bytes.len() < 256);
        Ok(())
    }

    #[property]
    fn many_flags(a: bool, b: bool, c: bool, d: bool, rest: (bool, bool)) -> bool {
        (a ^ b ^ c ^ d ^ rest.0) == (rest.0 ^ d ^ c ^ b ^ a)
    }
}
