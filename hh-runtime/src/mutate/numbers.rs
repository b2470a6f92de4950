//! Mutations of integers and floats. A character, a flag and a pick from a list are integers too.

use super::mutant::Mutant;
use super::scale::Position;
use super::strides::Stride;
use crate::range::Bounds;
use crate::trace::Edit;

/// The floats that no step reaches. A range that does not allow one takes the nearest that it does.
const NOT_FINITE: [f64; 3] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY];
/// How many numbers are looked at, to find one of the same range as another.
const PARTNER_TRIES: usize = 4;

/// Moves a number up or down, by a step of any size.
pub(super) fn step(mutant: &mut Mutant<'_>) -> Option<()> {
    let (node, number) = pick(mutant)?;
    let stride = draw_stride(mutant, number);
    take_step(mutant, node, number, stride)
}

/// Moves a number whose last steps have helped, by a step that follows from those.
pub(super) fn step_again(mutant: &mut Mutant<'_>) -> Option<()> {
    let case = &mutant.parent.trace;
    let (node, stride) = mutant.strides.take_promising(mutant.dice)?;
    let number = Position::of(case, Some(node).filter(|&node| node < case.nodes.len())?)?;
    take_step(mutant, node, number, stride)
}

fn take_step(mutant: &mut Mutant<'_>, node: usize, from: Position, stride: Stride) -> Option<()> {
    mutant.set(node, from.scale.edit(from.moved(stride.length, stride.is_up)));
    mutant.strides.set_latest(Some((node, stride)));
    Some(())
}

/// Gives a number a value that has nothing to do with its old one.
pub(super) fn replace(mutant: &mut Mutant<'_>) -> Option<()> {
    let (node, number) = pick(mutant)?;
    let edit = match number.scale.is_of_floats() && mutant.dice.one_in(8) {
        true => Edit::Float(NOT_FINITE[mutant.dice.below(NOT_FINITE.len())]),
        false => {
            let at = draw_value(mutant, number);
            mutant.strides.set_latest(Some((node, Stride::between(number.at, at))));
            number.scale.edit(at)
        }
    };
    mutant.set(node, edit);
    Some(())
}

/// Gives a number the value of another, or one next to that.
pub(super) fn copy(mutant: &mut Mutant<'_>) -> Option<()> {
    let (node, number) = pick(mutant)?;
    let (source, other) = partner(mutant, node, number)?;
    let edit = match mutant.dice.below(4) {
        side @ (0 | 1) => number.scale.edit(other.moved(1, side == 0)),
        _ => mutant.parent.trace.as_edit(source)?,
    };
    mutant.set(node, edit);
    Some(())
}

/// Moves two numbers by one step, which keeps either their sum or their difference.
pub(super) fn trade(mutant: &mut Mutant<'_>) -> Option<()> {
    let (node, number) = pick(mutant)?;
    let (second, other) = partner(mutant, node, number)?;
    let Stride { length: distance, is_up, .. } = draw_stride(mutant, number);
    let is_other_up = mutant.dice.one_in(2);
    mutant.set(node, number.scale.edit(number.moved(distance, is_up)));
    mutant.set(second, other.scale.edit(other.moved(distance, is_other_up)));
    Some(())
}

/// Changes a stretch of numbers of one range alike: by one step, to one value, or to a progression.
pub(super) fn change_many(mutant: &mut Mutant<'_>) -> Option<()> {
    let (parent, (_, first)) = (mutant.parent, pick(mutant)?);
    let mut alike = Vec::new();
    for &node in &parent.numbers {
        if Position::of(&parent.trace, node)?.scale == first.scale {
            alike.push(node);
        }
    }
    let chosen = &alike[mutant.dice.stretch(alike.len(), alike.len())];
    let Stride { length: distance, is_up, .. } = draw_stride(mutant, first);
    let start = Position { at: draw_value(mutant, first), ..first };
    let way = mutant.dice.below(3);
    for (count, &node) in chosen.iter().enumerate() {
        let position = match way {
            0 => Position::of(&parent.trace, node)?.moved(distance, is_up),
            1 => start.at,
            _ => start.moved(
                distance.div_ceil(chosen.len() as u128).saturating_mul(count as u128),
                is_up,
            ),
        };
        mutant.set(node, first.scale.edit(position));
    }
    Some(())
}

/// Takes over a stretch of the donor's numbers, where the two cases have the same shape.
pub(super) fn cross(mutant: &mut Mutant<'_>) -> Option<()> {
    let (parent, donor) = (mutant.parent, mutant.donor?);
    let shared = Some(parent.numbers.len().min(donor.numbers.len())).filter(|&count| count > 0)?;
    for ordinal in mutant.dice.stretch(shared, shared) {
        let (ours, theirs) = (parent.numbers[ordinal], donor.numbers[ordinal]);
        if Position::of(&parent.trace, ours)?.scale == Position::of(&donor.trace, theirs)?.scale {
            mutant.set(ours, donor.trace.as_edit(theirs)?);
        }
    }
    Some(())
}

fn pick(mutant: &mut Mutant<'_>) -> Option<(usize, Position)> {
    let parent = mutant.parent;
    let is_outer = !parent.outer_numbers.is_empty() && mutant.dice.one_in(4);
    let node = mutant.dice.pick(if is_outer { &parent.outer_numbers } else { &parent.numbers })?;
    let number = Position::of(&parent.trace, node)?;
    (number.scale.bounds.width() > 0).then_some((node, number))
}

/// Another number, of the same range if one is soon found.
fn partner(mutant: &mut Mutant<'_>, node: usize, number: Position) -> Option<(usize, Position)> {
    let mut found = None;
    for _ in 0..PARTNER_TRIES {
        match pick(mutant) {
            Some((other, _)) if other == node => {}
            Some((other, it)) if it.scale == number.scale => return Some((other, it)),
            Some((other, it)) if !it.scale.is_of_floats() && !number.scale.is_of_floats() => {
                found = Some((other, it));
            }
            _ => {}
        }
    }
    found
}

/// A random step. A number at a bound goes the way that it can.
fn draw_stride(mutant: &mut Mutant<'_>, number: Position) -> Stride {
    let bounds = number.scale.bounds;
    let mut stride = Stride::random(mutant.dice, bounds.width());
    stride.is_up = number.at <= bounds.lo || (number.at < bounds.hi && stride.is_up);
    stride
}

/// A bound, the origin or any position at all, but seldom that of `number` itself.
fn draw_value(mutant: &mut Mutant<'_>, number: Position) -> i128 {
    let bounds @ Bounds { lo, hi, origin } = number.scale.bounds;
    match [lo, hi, origin].get(mutant.dice.below(6)) {
        Some(&edge) if edge != number.at => edge,
        _ => lo.wrapping_add_unsigned(mutant.dice.up_to(bounds.width())),
    }
}
