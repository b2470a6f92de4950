use proc_macro2::{Delimiter, Group, Literal, TokenStream, TokenTree};

use super::{expand, lex};

const PROGRAMS: [&str; 5] = [
    "proc (lo, hi): (u8, u8) -> if lo > hi { return Leaf } else { choose { 1 => return Leaf, hi if lo < hi => do {
        key <- int() -< lo..=hi; left <- lazy(bst) -< (lo, key); return Node { left, key } } } }",
    "proc xs: &[T] -> do { let mut n = 0; let _g = lock(); ys <- for (i, x) in xs.iter() { m <- f -< n; n = m; g -< &xs[i..] };
        repeat 0..n { if let Some(n) = n && n > 0 { h -< k -< n } } return format!(\"{n} {ys:?}\") }",
    "proc mut x -> do { y: Vec<u8> <- match x { A(x) | B { x, .. } if x > 0 => f::<u8> -< x, _ => { x += 1; return x } };
        z <- do { let x = |a: u8, b| -> u8 { a as u8 + b }; w <- return x; g -< w }; return (x, y, z) }",
    "proc () -> do { use a::*; 'l: while let Some(v) = next() { break 'l; } a <- gen_proc!(proc b -> return b) -< -<i8>::MAX;
        b <- if true { f -< a } else { return matches!(a, Some(c) if c) }; return b }",
    "proc mut s -> do { choose { s += 1, { t <- do { let u = 1; f -< (s, u) }; s = t; } } if false { f -< s } return s }",
];

const SPARES: &str =
    "-< <- -> => = ; , : :: . .. | || < > & ? ! # _ 'a 1 \"{x}\" x n s mut let if else match for in
    while loop do return choose repeat proc as async fn break macro_rules gen_proc () [] {}";

/// A linear congruential generator, which is random enough to pick tokens.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % bound
    }
}

fn mutate(stream: TokenStream, random: &mut Random) -> TokenStream {
    let mut trees: Vec<TokenTree> = stream.into_iter().collect();
    let groups: Vec<usize> =
        (0..trees.len()).filter(|&at| matches!(trees[at], TokenTree::Group(_))).collect();
    if !groups.is_empty() && random.below(4) > 0 {
        let at = groups[groups.len() - 1 - random.below(groups.len()) * random.below(2)];
        if let TokenTree::Group(group) = &trees[at] {
            trees[at] = Group::new(group.delimiter(), mutate(group.stream(), random)).into();
        }
        return trees.into_iter().collect();
    }
    let start = random.below(trees.len() + 1);
    let end = trees.len().min(start + random.below(4));
    let spares: Vec<&str> = SPARES.split_whitespace().collect();
    let replacement = match random.below(6) {
        0 => TokenStream::new(),
        1 => trees[start..end].iter().rev().cloned().collect(),
        2 => trees[random.below(start + 1)..end].iter().cloned().collect(),
        3 => TokenTree::from(Group::new(
            Delimiter::None,
            trees[start..end].iter().cloned().collect(),
        ))
        .into(),
        _ => lex(spares[random.below(spares.len())]),
    };
    trees.splice(start..end, replacement);
    trees.into_iter().collect()
}

#[test]
fn no_mutation_of_a_program_panics() {
    let (mut accepted, mut rejected) = (0, 0);
    for program in PROGRAMS {
        assert!(!expand(program).contains("compile_error"), "{program}");
    }
    for seed in 0..3000 {
        let mut random = Random(seed);
        let mut program = lex(PROGRAMS[random.below(PROGRAMS.len())]);
        for _ in 0..=random.below(3) {
            program = mutate(program, &mut random);
        }
        if seed % 4 == 0 {
            let mut text: Vec<char> = program.to_string().replace("-<", "⤙").chars().collect();
            text.insert(
                random.below(text.len() + 1),
                ['"', '\'', '\\', '/', '→', ' ', '\n', '('][random.below(8)],
            );
            program = TokenTree::from(Literal::string(&String::from_iter(text))).into();
        }
        let shown = program.to_string();
        let expansion =
            std::panic::catch_unwind(|| crate::notation::expand(&lex("runtime"), program));
        let expansion = expansion.unwrap_or_else(|_| panic!("seed {seed}: {shown}"));
        *if expansion.to_string().contains("compile_error") {
            &mut rejected
        } else {
            &mut accepted
        } += 1;
    }
    assert!(accepted > 500 && rejected > 500, "{accepted} accepted, {rejected} rejected");
}

#[test]
fn half_typed_code_is_passed_on() {
    for (body, kept) in [
        ("do { v <- f; w <- g -< v.; return w }", "v."),
        ("do { v <- f; v.; return v }", "v.;"),
        ("do { v <- f; let w = v.; return w }", "letw=v.;"),
        ("do { v <- f; return v. }", "v."),
        ("do { v <- f; if v. { g -< () } else { return 0 } }", "ifv.{"),
        ("gens:: -< ()", "gens::"),
    ] {
        let expansion = expand(&format!("proc () -> {body}"));
        assert!(expansion.contains(kept) && !expansion.contains("compile_error"), "{expansion}");
    }
}
