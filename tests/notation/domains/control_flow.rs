//! A compiler's functions: typed registers, calls that fit their signatures, and jumps.

use std::collections::BTreeMap;

use hh_runtime::gens::{boolean, element, int, vec};
use hh_runtime::prelude::*;

use super::smallest;

#[derive(Arbitrary, Clone, Copy, Debug, PartialEq)]
enum Type {
    Int,
    Bool,
}

#[derive(Debug)]
struct Signature {
    parameters: Vec<Type>,
    result: Type,
}

#[derive(Debug)]
enum Operand {
    Int(i8),
    Bool(bool),
    Register(usize),
}

#[derive(Debug)]
struct Call {
    callee: char,
    arguments: Vec<Operand>,
}

#[derive(Debug, Default)]
struct Block {
    calls: Vec<Call>,
    successors: Vec<usize>,
}

#[derive(Debug)]
struct Module {
    signatures: BTreeMap<char, Signature>,
    blocks: Vec<Block>,
}

/// It takes two borrows at once, in a tuple.
fn operand() -> impl for<'a> Gen<(&'a [Type], &'a Type), Output = Operand> {
    gen_proc!(proc<'a> (registers, wanted): (&'a [Type], &'a Type) -> do {
        let fitting: Vec<_> = (0..registers.len()).filter(|&at| registers[at] == *wanted).collect();
        choose {
            1 => match wanted {
                Type::Int => int().map(Operand::Int) -< ..,
                Type::Bool => boolean().map(Operand::Bool) -< (),
            },
            fitting.len() => element().map(Operand::Register) -< &fitting,
        }
    })
}

fn module() -> impl Gen<Output = Module> {
    gen_proc!(proc () -> do {
        let mut module = Module { signatures: BTreeMap::new(), blocks: Vec::new() };
        repeat 1..=4 {
            name <- gens::lower() where !module.signatures.contains_key(&name);
            parameters <- vec(any()) -< 0..=3;
            result <- any();
            module.signatures.insert(name, Signature { parameters, result });
        }
        repeat 1..=4 {
            module.blocks.push(Block::default());
            let block = module.blocks.last_mut().unwrap();
            let mut registers = Vec::new();
            repeat 0..=5 {
                (&callee, signature) <- element() -< module.signatures.iter();
                arguments <- for ty in &signature.parameters { operand() -< (&registers, ty) };
                block.calls.push(Call { callee, arguments });
                registers.push(signature.result);
            }
        }
        let count = module.blocks.len();
        for (index, block) in module.blocks.iter_mut().enumerate() {
            if index + 1 == count {
                break;
            }
            targets <- gens::subsequence() -< (1..=2, index + 1..count);
            block.successors = targets;
        }
        return module
    })
}

fn is_well_typed(module: &Module) -> bool {
    module.blocks.iter().enumerate().all(|(index, block)| {
        let mut registers = Vec::new();
        let calls_fit = block.calls.iter().all(|call| {
            let signature = &module.signatures[&call.callee];
            let types = call.arguments.iter().map(|argument| match *argument {
                Operand::Int(_number) => Type::Int,
                Operand::Bool(_truth) => Type::Bool,
                Operand::Register(at) => registers[at],
            });
            let fits = types.eq(signature.parameters.iter().copied());
            registers.push(signature.result);
            fits
        });
        calls_fit && block.successors.iter().all(|to| (index + 1..module.blocks.len()).contains(to))
    })
}

#[test]
fn a_module_shrinks_to_one_use_of_a_register() {
    let uses_a_register = |module: &Module| {
        let calls = module.blocks.iter().flat_map(|block| &block.calls);
        calls.flat_map(|call| &call.arguments).any(|it| matches!(it, Operand::Register(_)))
    };
    for text in smallest(module(), is_well_typed, uses_a_register) {
        let counts = ["Block", "Call", "Register"].map(|name| text.matches(name).count());
        assert_eq!(counts, [1, 2, 1], "{text}");
    }
}
