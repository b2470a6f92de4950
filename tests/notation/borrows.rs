//! A binding can be borrowed for as long as Rust would allow. No type here is `Clone`.

use std::collections::BTreeMap;

use hh_runtime::gens::{boolean, element, int, lazy_fn, lazy_ref};
use hh_runtime::prelude::*;

use crate::{echo, only};

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Word(&'static str);

fn words() -> Vec<Word> {
    vec![Word("a"), Word("bb")]
}

fn lengths() -> BTreeMap<Word, usize> {
    BTreeMap::from([(Word("a"), 1), (Word("bb"), 2)])
}

fn length() -> impl for<'a> Gen<&'a Word, Output = usize> {
    gen_proc!(proc word: &Word -> echo() -< word.0.len())
}

#[test]
fn a_loop_borrows_its_items() {
    let looped = gen_proc!(proc () -> do {
        map <- echo() -< lengths();
        sums <- for (word, n) in &map { m <- length() -< word; return m + n + map.len() };
        return (map, sums)
    });
    assert_eq!(only(looped, ()), (lengths(), vec![4, 6]));
}

#[test]
fn a_loop_changes_its_items() {
    let looped = gen_proc!(proc (mut all, names): (Vec<Word>, [&'static str; 1]) -> do {
        for word in &mut all { at <- int() -< 0..names.len(); word.0 = names[at]; };
        return all
    });
    assert_eq!(only(looped, (words(), ["x"])), [Word("x"), Word("x")]);
}

#[test]
fn a_loop_borrows_one_field_and_assigns_another() {
    struct Text {
        words: Vec<Word>,
        longest: usize,
    }
    let looped = gen_proc!(proc mut text: Text -> do {
        for word in text.words.iter() { n <- length() -< word; text.longest = text.longest.max(n); }
        return text.longest
    });
    assert_eq!(only(looped, Text { words: words(), longest: 0 }), 2);
}

#[test]
fn a_loop_borrows_a_temporary() {
    let looped = gen_proc!(proc () -> for word in words().iter().rev() { length() -< word });
    assert_eq!(only(looped, ()), [2, 1]);
}

#[test]
fn a_match_borrows_its_scrutinee() {
    let matched = gen_proc!(proc pair: (Option<Vec<u8>>, Word) -> do {
        x <- match &pair.0 { Some(items) => element() -< items, None => return 0 };
        return (x, pair.1)
    });
    assert_eq!(only(matched, (Some(vec![7]), Word("a"))), (7, Word("a")));
}

#[test]
fn an_arm_changes_the_owner_once_it_is_done_with_the_borrow() {
    let counted = gen_proc!(proc mut map: BTreeMap<Word, usize> -> do {
        match map.get(&Word("a")) {
            Some(old) => { n <- echo() -< 5; map.insert(Word("a"), old + n); _ <- boolean(); }
            None => { n <- echo() -< 9; map.insert(Word("a"), n); }
        }
        return map[&Word("a")]
    });
    assert_eq!((only(counted, lengths()), only(counted, BTreeMap::new())), (6, 9));
}

#[test]
fn a_nested_block_holds_borrows_across_commands() {
    let picked = gen_proc!(proc map: BTreeMap<Word, usize> -> do {
        key <- do { let keys: Vec<_> = map.keys().collect(); i <- int() -< 1..keys.len(); return keys[i].0 };
        return (key, map)
    });
    assert_eq!(only(picked, lengths()), ("bb", lengths()));
}

#[test]
fn a_borrow_lasts_across_commands_in_its_owners_block() {
    let held = gen_proc!(proc () -> do {
        all <- echo() -< words();
        let first = &all[0];
        let total = |extra: usize| all.len() + extra;
        let temporary = &Word("ccc");
        last <- element() -< all.iter().skip(1);
        _ <- boolean();
        n <- length() -< temporary;
        return (first.0, last.0, total(n), all)
    });
    assert_eq!(only(held, ()), ("a", "bb", 5, words()));
}

#[test]
fn borrows_gather_in_a_binding() {
    let gathered = gen_proc!(proc () -> do {
        all <- echo() -< words();
        let mut picked = Vec::new();
        repeat 2 { at <- int() -< 1..all.len(); picked.push(&all[at]); }
        same <- for word in &all { element() -< [word] };
        _ <- boolean();
        let equal = picked[1] == same[1];
        n <- echo() -< all.into_boxed_slice().len();
        return (equal, n)
    });
    assert_eq!(only(gathered, ()), (true, 2));
}

#[test]
fn a_mutable_borrow_lasts_across_commands() {
    let changed = gen_proc!(proc mut map: BTreeMap<Word, usize> -> do {
        let count = map.entry(Word("a")).or_default();
        n <- echo() -< 10;
        *count += n;
        m <- echo() -< map[&Word("a")];
        return m
    });
    assert_eq!(only(changed, lengths()), 11);
}

#[test]
fn a_recursive_generator_walks_a_drawn_value() {
    struct Node(Vec<Node>);
    fn size() -> impl for<'a> Gen<&'a Node, Output = usize> {
        gen_proc!(proc node: &Node -> do {
            below <- for child in &node.0 { lazy_ref(size) -< child };
            return 1 + below.iter().sum::<usize>()
        })
    }
    let walked = gen_proc!(proc () -> do {
        tree <- echo() -< Node(vec![Node(vec![]), Node(vec![Node(vec![])])]);
        size() -< &tree
    });
    assert_eq!(only(walked, ()), 4);
}

#[test]
fn a_recursive_generator_takes_borrows_inside_its_input() {
    struct Scope<'a, T>(&'a [T], Option<&'a Scope<'a, T>>);
    fn count<T>() -> impl for<'a, 'b> Gen<(Scope<'a, T>, &'b mut Vec<usize>), Output = usize> {
        gen_proc!(proc<'a, 'b> (scope, seen): (Scope<'a, T>, &'b mut Vec<usize>) -> do {
            seen.push(scope.1.map_or(0, |outer| outer.0.len()));
            let [_, rest @ ..] = scope.0 else { unreachable!() };
            if rest.is_empty() {
                return 1
            } else {
                below <- lazy_fn(count) -< (Scope(rest, Some(&scope)), seen);
                return below + 1
            }
        })
    }
    let counted = gen_proc!(proc () -> do {
        all <- echo() -< words();
        let mut seen = Vec::new();
        n <- count() -< (Scope(&all, None), &mut seen);
        return (n, seen, all)
    });
    assert_eq!(only(counted, ()), (2, vec![0, 2], words()));
}

#[test]
fn the_parts_of_a_binding_move_at_different_times() {
    let parted = gen_proc!(proc (pair, other): ((Word, Word), (Word, Word)) -> do {
        first <- echo() -< pair.0;
        let (third, _) = other;
        _ <- boolean();
        return [pair.1, first, third, other.1].map(|word| word.0)
    });
    assert_eq!(
        only(parted, ((Word("a"), Word("b")), (Word("c"), Word("d")))),
        ["b", "a", "c", "d"]
    );
}

#[test]
fn a_cell_holds_a_borrow_and_a_struct_lends_its_other_fields() {
    struct Pair(Word, Word);
    struct Named {
        kept: Word,
        taken: Pair,
    }
    let updated = gen_proc!(proc old: Named -> do {
        let cell = std::cell::Cell::new(None);
        word <- echo() -< Word("d");
        let new = Named { kept: Word("e"), ..old };
        _ <- boolean();
        cell.set(Some(&word));
        return [old.kept.0, new.taken.0.0, new.taken.1.0, cell.get().unwrap().0, new.kept.0]
    });
    let old = Named { kept: Word("a"), taken: Pair(Word("b"), Word("c")) };
    assert_eq!(only(updated, old), ["a", "b", "c", "d", "e"]);
}

#[test]
fn a_branch_gives_a_binding_its_value() {
    let assigned = gen_proc!(proc (flag, mut word): (bool, Word) -> do {
        let late;
        moved <- echo() -< word;
        if flag { w <- echo() -< Word("x"); late = w; word = moved; } else { late = moved; word = Word("y"); }
        return (late.0, word.0)
    });
    assert_eq!(
        [true, false].map(|flag| only(assigned, (flag, Word("w")))),
        [("x", "w"), ("w", "y")]
    );
}

#[test]
fn the_type_of_a_binding_coerces_each_branch() {
    let boxed = gen_proc!(proc flag: bool -> do {
        shown: Box<dyn ToString> <- choose {
            if flag => do { n <- echo() -< 1; return Box::new(n) },
            if !flag => return Box::new("two"),
        };
        return shown.to_string()
    });
    assert_eq!([true, false].map(|flag| only(boxed, flag)), ["1", "two"]);
}

#[test]
fn function_position_sees_through_pointers() {
    static SHARED: std::sync::LazyLock<BoxedGen<u8, u8>> =
        std::sync::LazyLock::new(|| echo().boxed());
    let counted = &std::rc::Rc::new(Box::new(echo::<u8>()));
    assert_eq!(only(gen_proc!(proc n -> SHARED -< counted -< n), 3), 3);
}

#[test]
fn a_guard_is_let_go_before_its_cell_is_needed_again() {
    let cell = &std::cell::RefCell::new(vec![1]);
    let grown = gen_proc!(proc () -> do {
        let seen = cell.borrow();
        let first = seen[0];
        a <- echo() -< first + seen.len();
        cell.borrow_mut().push(a);
        for i in 0..cell.borrow().len() { b <- echo() -< i; cell.borrow_mut().push(b); }
        match cell.borrow_mut().pop() { Some(c) => { d <- echo() -< c; cell.borrow_mut().push(d + 10); } None => {} }
        if let Some(e) = cell.borrow().last().copied() { f <- echo() -< e; cell.borrow_mut().push(f + 1); }
        for g in cell.borrow().iter() { echo() -< g + cell.borrow().len() }
    });
    assert_eq!(only(grown, ()), [6, 7, 5, 16, 17]);
}

#[test]
fn an_adaptors_closure_takes_a_picked_borrow() {
    let picked = gen_proc!(proc map: BTreeMap<Word, usize> -> do {
        long <- element().filter(|key: &&Word| key.0.len() > 1).map(|key: &Word| key.0) -< map.keys();
        sums <- gens::vec(element().map(|(key, n): (&Word, &usize)| key.0.len() - n)) -< (2, map.iter());
        count <- gens::shuffle().map(|all: Vec<&usize>| all.len()) -< map.values();
        return (long, sums, count, map)
    });
    assert_eq!(only(picked, lengths()), ("bb", vec![0, 0], 2, lengths()));
}
