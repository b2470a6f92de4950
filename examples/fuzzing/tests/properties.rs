//! The properties. `cargo test` runs them, and so do the fuzz targets, which need them to be `pub`.

use gateway::packet::{Packet, Route, route};
use gateway::session::{Request, Session};
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Steps};

#[property]
pub fn every_packet_is_routed(packet: Packet) {
    if let Route::Forwarded(channel) = route(&packet) {
        assert_eq!(channel, packet.channel);
    }
}

/// The value of the latest write, which is all that a commit may apply.
#[derive(Clone, Debug, Default)]
pub struct LatestWrite(Option<u8>);

impl Model for LatestWrite {
    type Command = Request;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = Request> {
        gen_proc!(proc _model: &Self -> any() -< ())
    }

    fn apply(&mut self, request: &Request, _: Handle) {
        if let Request::Write(value) = *request {
            self.0 = Some(value);
        }
    }
}

pub fn run_session(steps: Steps<LatestWrite>) {
    let mut session = Session::default();
    for step in steps {
        if let Some(committed) = session.handle(step.command) {
            assert_eq!(Some(committed), step.before.0);
        }
    }
}

#[test]
fn commits_apply_the_latest_write() {
    check(any(), run_session);
}
