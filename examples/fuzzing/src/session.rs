//! A connection's protocol. The bug is nine steps in, and any wrong step starts it again.

use hh_runtime::Arbitrary;

#[derive(Arbitrary, Clone, Copy, Debug)]
pub enum Request {
    Hello(u8),
    Login(u8),
    Begin,
    Write(u8),
    Prepare,
    Suspend,
    Resume,
    Commit,
}

#[derive(Clone, Copy, Debug, Default)]
enum Stage {
    #[default]
    Closed,
    Greeted,
    LoggedIn,
    Open,
    Written,
    Prepared,
    Suspended,
    Recovering,
    Recovered,
}

#[derive(Debug, Default)]
pub struct Session {
    stage: Stage,
    /// The write that a commit will apply.
    pending: Option<u8>,
}

const VERSION: u8 = 23;
const USER: u8 = 77;

impl Session {
    /// Gives the value that the request has committed, if it has.
    pub fn handle(&mut self, request: Request) -> Option<u8> {
        use {Request::*, Stage::*};
        self.stage = match (self.stage, request) {
            (Closed, Hello(VERSION)) => Greeted,
            (Greeted, Login(USER)) => LoggedIn,
            (LoggedIn, Begin) => Open,
            (Open, Write(value)) => {
                self.pending = Some(value);
                Written
            }
            (Written, Prepare) => Prepared,
            (Prepared, Suspend) => Suspended,
            (Suspended, Resume) => Recovering,
            (Recovering, Login(USER)) => {
                // The bug: logging in again forgets the prepared write.
                self.pending = None;
                Recovered
            }
            (Prepared | Recovered, Commit) => {
                self.stage = LoggedIn;
                return Some(self.pending.take().expect("a prepared write is kept"));
            }
            _ => Closed,
        };
        None
    }
}
