//! Bindings behave as those of `let` do.

use hh_runtime::arrow::arr;
use hh_runtime::gens::{boolean, int};
use hh_runtime::prelude::*;

use crate::{echo, only, samples};

/// Neither `Clone` nor `Debug`.
struct Token(u8);

#[test]
fn a_string_is_read_later_and_then_moved() {
    let named = gen_proc!(proc () -> do {
        name <- echo() -< String::from("abc");
        token <- echo() -< Token(1);
        _ <- boolean();
        n <- echo() -< name.len();
        label <- echo() -< format!("{name}{n:0n$}");
        return (name, label, token)
    });
    let (name, label, token) = only(named, ());
    assert_eq!((&*name, &*label, token.0), ("abc", "abc003", 1));
}

fn greeting(name: String, digit: impl Gen<Output = u8>) -> impl Gen<Output = String> {
    gen_proc!(proc () -> do {
        a <- digit;
        b <- digit -< ();
        n <- echo() -< name.len();
        return format!("{name}{a}{b}{n}")
    })
}

#[test]
fn captured_values_serve_many_commands() {
    assert_eq!(only(greeting("hi".to_owned(), int().with(7..=7).boxed()), ()), "hi772");
}

#[test]
fn an_inner_binding_shadows_only_inside() {
    let z = 1000;
    let shadows = gen_proc!(proc x: i32 -> do {
        let x = x + 1;
        y <- do { let x = x * 10; let z = 1; w <- echo() -< x; return w + x + z };
        v <- match Some(x + 1) { Some(x) if x > 0 => echo() -< x, _ => echo() -< x };
        u <- for x in 0..x { echo() -< x };
        t <- do { let x = x + 5; if x > 0 { echo() -< x } else { return 0 } };
        return (x, y, z, v, u, t)
    });
    assert_eq!(only(shadows, 1), (2, 41, 1000, 3, vec![0, 1], 7));
}

#[test]
fn one_branch_moves_what_another_reads() {
    let either = gen_proc!(proc (text, keep): (String, bool) -> do {
        let mut log = Vec::new();
        out <- if keep {
            log.push(1);
            echo() -< text
        } else {
            n <- echo() -< text.len();
            log.push(n);
            return text.to_uppercase()
        };
        choose { { log.push(7); return () } }
        return (out, log)
    });
    assert_eq!(only(either, ("ab".to_owned(), true)), ("ab".to_owned(), vec![1, 7]));
    assert_eq!(only(either, ("ab".to_owned(), false)), ("AB".to_owned(), vec![2, 7]));
}

fn pick() -> impl for<'a> Gen<&'a [String], Output = String> {
    gen_proc!(proc xs: &[String] -> do {
        at <- int() -< 0..xs.len();
        return xs[at].clone()
    })
}

#[test]
fn a_binding_is_lent_and_kept() {
    let picked = gen_proc!(proc () -> do {
        xs <- for n in 0..3 { return format!("{n}") };
        from <- echo() -< 1;
        any <- pick() -< &xs[..];
        late <- pick() -< &xs[from..];
        length <- gen_proc!(proc s: &str -> return s.len()) -< &any;
        shout <- arr(str::to_uppercase) -< late.as_str();
        return (xs, any, late, length, shout)
    });
    for (xs, any, late, length, shout) in samples(&picked, ()) {
        assert!(xs.contains(&any) && xs[1..].contains(&late) && length == 1 && shout == late);
    }
}

#[test]
fn a_generator_is_clone_send_and_sync_if_its_parts_are() {
    fn shared<G: Clone + Send + Sync + 'static>(generator: G) -> G {
        generator.clone()
    }
    let name = String::from("n");
    let generator = shared(gen_proc!(proc () -> do {
        token <- echo() -< std::rc::Rc::new(Token(2));
        return (name.len(), token)
    }));
    assert_eq!(only(generator.boxed(), ()).0, 1);
}

#[test]
fn a_moved_binding_can_be_assigned_again() {
    let grow = arr(|mut xs: Vec<u8>| {
        xs.push(1);
        xs
    });
    let grown = gen_proc!(proc mut xs: Vec<u8> -> do {
        repeat 3 {
            longer <- grow -< xs;
            _ <- boolean();
            xs = longer;
        }
        n <- do { let xs = xs.len(); echo() -< xs };
        ys <- echo() -< xs;
        xs = Default::default();
        return (xs, ys, n)
    });
    assert_eq!(only(grown, vec![0]), (vec![], vec![0, 1, 1, 1], 4));
}

#[test]
fn a_binding_that_a_branch_or_a_loop_has_moved_can_be_assigned_again() {
    let words = gen_proc!(proc mut word: Option<String> -> do {
        repeat 2 {
            next <- match word {
                Some(stem) => echo() -< stem + "!",
                None => return String::from("a"),
            };
            word = Some(next);
        }
        chosen <- choose { echo() -< word };
        word = chosen;
        let mut all = Vec::from_iter(word);
        longer <- for each in all { echo() -< each + "?" };
        all = longer;
        let count = all.into_iter().filter(|each| each == "a!?").count();
        _ <- boolean();
        all = vec![count.to_string()];
        return all
    });
    assert_eq!(only(words, None), ["1"]);
}

#[test]
fn an_arm_takes_a_binding_that_a_later_head_reads() {
    let late = gen_proc!(proc (a, b): (String, u8) -> do {
        _ <- boolean();
        match b {
            0 => echo() -< b + 10,
            1 => echo() -< a.parse().unwrap(),
            _ if a.is_empty() => return 0,
            _ => return 1,
        }
    });
    assert_eq!([0, 1, 2].map(|b| only(late, ("7".to_owned(), b))), [10, 7, 1]);
}

#[test]
fn the_library_borrows_what_it_picks_from() {
    let picked = gen_proc!(proc xs: Vec<String> -> do {
        one <- gens::element() -< &xs;
        some <- gens::subsequence() -< &xs;
        all <- gens::shuffle() -< &xs[1..];
        return (xs, one, some, all)
    });
    for (xs, one, some, all) in samples(&picked, ["a", "b", "c"].map(String::from).to_vec()) {
        assert!(xs.contains(&one) && some.is_sorted() && all.len() == 2);
    }
}

#[test]
fn function_position_is_evaluated_once_and_in_order() {
    let built = std::cell::RefCell::new(Vec::new());
    let build = |name| {
        built.borrow_mut().push(name);
        echo::<u8>()
    };
    let generator = gen_proc!(proc n: u8 -> for _ in 0..n {
        if n > 0 { build("a") -< build("b") -< n } else { build("c") -< n }
    });
    assert_eq!(*built.borrow(), ["a", "b", "c"]);
    assert_eq!(samples(&generator, 2)[0], [2, 2]);
    assert_eq!(built.borrow().len(), 3);
}

#[test]
fn function_position_can_leave_the_enclosing_function() {
    fn up_to(text: &str) -> Option<impl Gen<Output = u8>> {
        Some(gen_proc!(proc () -> int().with(0..=text.parse().ok()?) -< ()))
    }
    assert!(up_to("x").is_none());
    assert_eq!(only(up_to("0").unwrap(), ()), 0);
}

#[test]
#[expect(clippy::needless_late_init)]
fn a_declared_variable_is_assigned_after_a_command() {
    let late = gen_proc!(proc () -> do {
        let (first, second);
        let word: String;
        let mut token;
        one <- echo() -< 1;
        (first, second) = (one, 2);
        n <- echo() -< first + second;
        if n == 3 { word = "three".into() } else { word = "other".into() }
        token = Token(n);
        m <- echo() -< 1;
        token.0 += m;
        return (word, token.0)
    });
    assert_eq!(only(late, ()), ("three".to_owned(), 4));
}
