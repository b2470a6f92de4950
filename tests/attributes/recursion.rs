//! Recursive types end, stay modest, and shrink to their parts.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use hh_runtime::gens::vec;
use hh_runtime::prelude::*;

use crate::support::{SHRINKERS, assert_shrinks_to, samples};

const SIZES: [u32; 6] = [0, 1, 2, 30, 99, u32::MAX];

#[derive(Arbitrary, Debug, PartialEq)]
enum T {
    Pair(Box<T>, Box<T>),
    End,
}

impl T {
    fn nodes(&self) -> usize {
        match self {
            Self::Pair(left, right) => 1 + left.nodes() + right.nodes(),
            Self::End => 1,
        }
    }
}

/// The most times that `word` is in the text of a value drawn at `size`.
fn most<V: Arbitrary + std::fmt::Debug>(word: &str, size: u32) -> usize {
    let count = |seed| format!("{:?}", any::<V>().sample(seed, size, ())).matches(word).count();
    (0..100).map(count).max().unwrap()
}

#[test]
fn a_base_case_that_is_listed_last_ends_the_recursion_at_every_size() {
    assert!(samples::<T>(0).iter().all(|t| *t == T::End));
    for size in SIZES {
        let largest = samples::<T>(size).iter().map(T::nodes).max().unwrap();
        assert!(largest <= 2 * size.min(99) as usize + 1, "{largest} nodes at size {size}");
    }
    assert!(samples::<T>(99).iter().any(|t| t.nodes() > 20));
}

#[test]
fn it_shrinks_to_the_base_case() {
    let (seed, _) = (0..).zip(samples::<T>(99)).find(|(_, t)| t.nodes() > 10).unwrap();
    let generator = any::<T>();
    let tree = generator.tree(seed, 99, ()).unwrap();
    assert_eq!(*tree.children().next().unwrap().value(), T::End);
    for shrinking in SHRINKERS {
        assert_shrinks_to::<T>(shrinking, |_| true, &["End"]);
        assert_shrinks_to::<T>(shrinking, |t| *t != T::End, &["Pair(End, End)"]);
    }
}

#[test]
fn the_tree_offers_each_subterm() {
    let generator = any::<T>();
    for tree in (0..50).map(|seed| generator.tree(seed, 99, ()).unwrap()) {
        if let T::Pair(left, right) = tree.value() {
            assert!(tree.children().any(|child| child.value() == &**left));
            assert!(tree.children().any(|child| child.value() == &**right));
        }
    }
}

#[derive(Arbitrary, Debug)]
enum Expr {
    Add(Box<Expr>, Box<Expr>),
    Call { arguments: Vec<(bool, Expr)> },
    Shared(Rc<Self>),
    Maybe(Option<Box<Self>>),
    Number(u8),
}

impl Expr {
    fn has_large_number(&self) -> bool {
        match self {
            Self::Add(left, right) => left.has_large_number() || right.has_large_number(),
            Self::Call { arguments } => arguments.iter().any(|(_, it)| it.has_large_number()),
            Self::Shared(inner) => inner.has_large_number(),
            Self::Maybe(inner) => inner.as_ref().is_some_and(|it| it.has_large_number()),
            Self::Number(n) => *n >= 200,
        }
    }
}

#[test]
fn a_subterm_is_reached_through_pointers_options_lists_and_tuples() {
    for shrinking in SHRINKERS {
        assert_shrinks_to(shrinking, Expr::has_large_number, &["Number(200)"]);
    }
}

#[derive(Arbitrary, Debug)]
struct Rose {
    label: u8,
    children: Vec<Rose>,
}

impl Rose {
    fn has_large_label(&self) -> bool {
        self.label >= 250 || self.children.iter().any(Self::has_large_label)
    }
}

impl Drop for Rose {
    fn drop(&mut self) {
        self.children.clear();
    }
}

#[test]
fn a_struct_with_a_drop_shrinks_to_a_descendant() {
    for shrinking in SHRINKERS {
        assert_shrinks_to(shrinking, Rose::has_large_label, &["Rose { label: 250, children: [] }"]);
    }
}

#[test]
fn lists_of_subterms_nest_five_deep() {
    fn depth(rose: &Rose) -> usize {
        1 + rose.children.iter().map(depth).max().unwrap_or(0)
    }
    assert!((0..10).any(|seed| depth(&any().sample(seed, 99, ()).unwrap()) == 5));
}

#[test]
fn a_linked_list_can_be_as_long_as_the_size() {
    #[derive(Arbitrary, Debug)]
    enum List {
        #[weight(1_000)]
        Cons(u64, Box<List>),
        Nil,
    }
    assert_eq!(most::<List>("Cons", 99), 99);
}

#[test]
fn wide_types_stay_modest() {
    #[derive(Arbitrary, Debug)]
    enum Wide {
        #[weight(1_000)]
        Five(Box<Wide>, Box<Wide>, Box<Wide>, Box<Wide>, Box<Wide>),
        #[weight(1_000)]
        Eight(Box<[Wide; 8]>),
        Leaf,
    }
    #[derive(Arbitrary, Debug)]
    struct Binary(Option<Box<Binary>>, Option<Box<Binary>>, Option<Box<Binary>>);
    #[derive(Arbitrary, Debug)]
    struct Folder(BTreeMap<u8, Folder>, Vec<Vec<Folder>>);
    #[derive(Arbitrary, Debug)]
    struct Custom(#[draw(vec(any()) -< range::linear(0..=40))] Vec<Custom>);

    assert!((30..=600).contains(&most::<Wide>("Leaf", 99)));
    assert!((20..=150).contains(&most::<Binary>("Binary", 99)));
    assert!((20..=1_000).contains(&most::<Folder>("Folder", 99)));
    assert!((100..=4_000).contains(&most::<Rose>("Rose", 99)));
    assert!((5..=200).contains(&most::<Custom>("Custom", 99)));
    assert!(most::<Rose>("Rose", u32::MAX) <= 4_000);
}

#[derive(Arbitrary, Debug)]
enum Statement {
    Nested(Block),
    Branch(Box<Condition>, Block, Block),
    Print(Box<Condition>),
}

#[derive(Arbitrary, Debug)]
struct Block(Box<Statement>, Box<Statement>);

#[derive(Arbitrary, Debug)]
enum Condition {
    Both(Box<Condition>, Box<Condition>),
    After(Statement),
    Flag(bool),
}

#[test]
fn mutual_recursion_ends_when_only_one_type_has_a_base_case() {
    assert_eq!(most::<Statement>("Flag", 0), 1);
    assert_eq!(most::<Block>("Flag", 0), 2);
    for size in SIZES {
        assert!(most::<Statement>("Flag", size) <= 200);
    }
    assert!(most::<Statement>("After", 99) > 1);
}

#[test]
fn mutual_recursion_shrinks() {
    let has_true = |statement: &Statement| format!("{statement:?}").contains("true");
    assert_shrinks_to(Shrinking::Search, has_true, &["Print(Flag(true))"]);
    assert_shrinks_to::<Block>(
        Shrinking::Tree,
        |_| true,
        &["Block(Print(Flag(false)), Print(Flag(false)))"],
    );
}

#[test]
fn recursion_is_seen_through_aliases_parameters_and_manual_impls() {
    type Link = Rc<RefCell<Aliased>>;
    #[derive(Arbitrary, Debug)]
    enum Aliased {
        #[weight(100)]
        Fork(Link, Link),
        Leaf,
    }
    type Next = Option<Box<Optional>>;
    #[derive(Arbitrary, Debug)]
    struct Optional(Next, Next, Next);

    #[derive(Arbitrary, Debug)]
    enum Layer<R> {
        #[weight(100)]
        Fork(R, R),
        Leaf,
    }
    #[derive(Arbitrary, Debug)]
    struct Fixed(Layer<Box<Fixed>>);

    #[derive(Debug)]
    struct Handle(Box<Manual>);
    impl Arbitrary for Handle {
        fn arbitrary() -> impl Gen<Output = Self> {
            any().map(Handle)
        }
    }
    #[derive(Arbitrary, Debug)]
    enum Manual {
        #[weight(100)]
        Fork(Handle, Handle),
        Leaf,
    }

    assert!((10..=100).contains(&most::<Aliased>("Leaf", 99)));
    assert!((4..=100).contains(&most::<Optional>("Optional", 99)));
    assert!((10..=100).contains(&most::<Fixed>("Leaf", 99)));
    assert!((10..=100).contains(&most::<Manual>("Leaf", 99)));
    // Another instance of the same generic type is not recursive.
    assert_eq!(most::<Layer<u8>>("Fork", 0), 1);
}

#[test]
fn a_type_that_only_holds_a_recursive_one_keeps_its_size_and_its_variants() {
    #[derive(Arbitrary, Debug)]
    struct Size(#[draw(gens::get_size())] u32);
    #[derive(Arbitrary, Debug)]
    enum Holder {
        Boxed(Box<T>, Box<Size>),
        Nothing,
    }
    for size in SIZES {
        let sizes = samples(size).into_iter().filter_map(|holder| match holder {
            Holder::Boxed(_, size) => Some(size.0),
            Holder::Nothing => None,
        });
        let sizes: Vec<u32> = sizes.collect();
        assert!(sizes.len() > 100 && sizes.iter().all(|&seen| seen == size));
    }
}

#[test]
#[should_panic(expected = "Hen` has no base case")]
fn mutual_recursion_with_no_base_case_says_so() {
    #[derive(Arbitrary)]
    struct Hen(Box<Egg>);
    #[derive(Arbitrary)]
    struct Egg(Hen);
    any::<Hen>().sample(0, 99, ());
}

#[test]
#[should_panic(expected = "levels deep without ending")]
fn a_draw_that_never_ends_does_not_overflow_the_stack() {
    #[derive(Arbitrary)]
    struct Endless(#[draw(vec(any()) -< 1)] Vec<Endless>);
    any::<Endless>().sample(0, 99, ());
}

#[test]
fn what_cannot_be_counted_still_ends() {
    type Three = (Box<Hidden>, Box<Hidden>, Box<Hidden>);
    #[derive(Arbitrary, Debug)]
    enum Hidden {
        #[weight(3)]
        Fork(Three),
        Leaf,
    }
    #[derive(Arbitrary, Debug)]
    struct Retry(Result<u8, Box<Retry>>);

    assert!(most::<Hidden>("Leaf", 99) <= 3_usize.pow(6));
    assert!((2..=40).contains(&most::<Retry>("Retry", 99)));
}

#[test]
fn a_type_that_can_only_end_through_several_results_fails_with_a_message() {
    #[derive(Arbitrary, Debug)]
    struct Wide([Result<u8, Box<Wide>>; 3]);

    let report = Config::new().seed(1).persist(false).run(any::<Wide>(), drop).to_string();
    assert!(report.contains("levels deep without ending"), "{report}");
}
