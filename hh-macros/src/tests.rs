//! Half-typed attributes and declarations never make a macro panic.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;

use crate::{derive, property};

/// Every way to drop one tree, repeat it, or cut off there, at any depth.
fn damaged(valid: TokenStream) -> Vec<TokenStream> {
    let trees: Vec<TokenTree> = valid.into_iter().collect();
    let stream = |trees: &[TokenTree]| quote!(#(#trees)*);
    let mut all = Vec::new();
    for (index, tree) in trees.iter().enumerate() {
        let (before, after) = (stream(&trees[..index]), stream(&trees[index + 1..]));
        all.extend([quote!(#before #after), quote!(#before #tree #tree #after), before.clone()]);
        if let TokenTree::Group(group) = tree {
            let regroup = |inner| Group::new(group.delimiter(), inner);
            let groups = damaged(group.stream()).into_iter().map(regroup);
            all.extend(groups.map(|group| quote!(#before #group #after)));
        }
    }
    all
}

/// Asserts that `expand` accepts `valid`, and rejects some of its damaged forms.
fn assert_survives(valid: TokenStream, expand: impl Fn(TokenStream) -> TokenStream) {
    let is_rejected = |input| expand(input).to_string().contains("compile_error");
    assert!(!is_rejected(valid.clone()));
    let verdicts: Vec<bool> = damaged(valid).into_iter().map(is_rejected).collect();
    assert!(verdicts.contains(&true));
}

#[test]
fn the_derive_survives_damage() {
    let item = quote! {
        #[arbitrary(crate = a::b)]
        pub(crate) enum E<'a, T: Fn() -> u8 = F, const N: usize = 1> where T: Copy {
            #[weight(2)] A(HashMap<T, Box<Self>>, [Rc<Self>; N], #[draw(g -< &_0)] <T as I>::X) = 1,
            B { x: (u8, Cow<'a, str>) },
        }
    };
    assert_survives(item, derive::expand);
    let item = quote! { #[arbitrary(bound(T: A))] struct S<T>(pub T) where T: B; };
    assert_survives(item, derive::expand);
}

#[test]
fn the_attribute_survives_damage() {
    let arguments = quote!(cases = f::<A, B>(), executor = run, crate = a::b);
    let function = quote! {
        #[example(1, 2)]
        pub async fn f(P { mut x, .. }: P<u8>, #[draw(g -< x)] y: u8) -> bool { true }
    };
    assert_survives(function.clone(), |function| property::expand(arguments.clone(), function));
    assert_survives(arguments, |arguments| property::expand(arguments, function.clone()));
}
