//! The properties in hh. Those of the planted bugs have the generators of the other tables.

use gateway::packet::Packet;
use gateway::session::Request;
use hh_runtime::prelude::*;

use super::{CHOSEN, Chosen, test_packet, test_planted, test_session};
use crate::bugs::Suite;
use crate::bugs::hh::{entry_case, program, red_black_case, union_case};
use crate::bugs::lambda::Program;
use crate::bugs::red_black::RedBlackCase;
use crate::bugs::search_tree::{EntryCase, UnionCase};

/// Calls the property of the chosen bug.
pub fn chosen_property() {
    match CHOSEN.0 {
        Chosen::Packet => packet(),
        Chosen::Session => session(),
        Chosen::Planted(Suite::Entry) => entry(),
        Chosen::Planted(Suite::Union) => union(),
        Chosen::Planted(Suite::RedBlack) => red_black(),
        Chosen::Planted(Suite::Lambda) => lambda(),
    }
}

#[property(persist = false)]
fn packet(packet: Packet) {
    test_packet(&packet);
}

#[property(persist = false)]
fn session(requests: Vec<Request>) {
    test_session(requests.into_iter());
}

#[property(persist = false)]
fn entry(#[draw(entry_case())] case: EntryCase) {
    test_planted(&case);
}

#[property(persist = false)]
fn union(#[draw(union_case())] case: UnionCase) {
    test_planted(&case);
}

#[property(persist = false)]
fn red_black(#[draw(red_black_case())] case: RedBlackCase) {
    test_planted(&case);
}

#[property(persist = false)]
fn lambda(#[draw(program())] case: Program) {
    test_planted(&case);
}
