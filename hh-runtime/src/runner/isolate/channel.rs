//! A stream of messages between two processes.
//!
//! The child's messages share one stream with all that it prints, which keeps the two in order. So
//! each message starts with a marker, and whatever lies between messages is output.

use std::io::{self, ErrorKind, Read, Write};
use std::mem;
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use super::wire::Wire;

/// No UTF-8 text holds its first byte.
const MARKER: &[u8] = b"\xF8hh message\xF9";

/// The bytes of `message`, as [`Inbox::next`] reads them.
pub(super) fn frame(message: &dyn Fn(&mut Vec<u8>)) -> Vec<u8> {
    let (mut framed, mut body) = (MARKER.to_vec(), Vec::new());
    message(&mut body);
    (body.len() as u64).write(&mut framed);
    framed.append(&mut body);
    framed
}

/// Reads some bytes and says how many. A `dyn Read` would have all its methods compiled.
pub(super) type Reader = Box<dyn FnMut(&mut [u8]) -> io::Result<usize> + Send>;
/// Writes all the bytes.
pub(super) type Writer = Box<dyn FnMut(&[u8]) -> io::Result<()> + Send>;

/// The receiving end. A thread reads the stream, so that a wait can end on time.
pub(super) struct Inbox {
    arrivals: Arc<(Mutex<Arrivals>, Condvar)>,
    /// Bytes that have been taken from the thread, and how many of them have been dealt with.
    pending: Vec<u8>,
    start: usize,
    /// What came before and between the messages so far.
    pub(super) output: Vec<u8>,
}

/// What the thread has read.
#[derive(Default)]
struct Arrivals {
    bytes: Vec<u8>,
    has_ended: bool,
}

/// What came of waiting for a message.
pub(super) enum Received {
    Message(Vec<u8>),
    Nothing,
    End,
}

impl Inbox {
    /// Starts to read a stream. Its thread calls `at_end` when the other end has closed.
    pub(super) fn listen(mut read: Reader, at_end: fn()) -> io::Result<Self> {
        let arrivals = Arc::new((Mutex::new(Arrivals::default()), Condvar::new()));
        let shared = Arc::clone(&arrivals);
        let mut buffer = vec![0; 1 << 16];
        let work: Box<dyn FnOnce() + Send> = Box::new(move || {
            loop {
                let count = match read(&mut buffer) {
                    Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                    result => result.unwrap_or(0),
                };
                let mut arrivals = shared.0.lock().unwrap_or_else(PoisonError::into_inner);
                arrivals.bytes.extend_from_slice(&buffer[..count]);
                arrivals.has_ended = count == 0;
                drop(arrivals);
                shared.1.notify_one();
                if count == 0 {
                    return at_end();
                }
            }
        });
        thread::Builder::new().name("hh listener".to_owned()).spawn(work)?;
        Ok(Self { arrivals, pending: Vec::new(), start: 0, output: Vec::new() })
    }

    /// Gives the next message, or else waits at most `patience` for more bytes.
    pub(super) fn next(&mut self, patience: Duration) -> Received {
        if let Some(message) = self.split_off_message() {
            return Received::Message(message);
        }
        let mut arrivals = self.arrivals.0.lock().unwrap_or_else(PoisonError::into_inner);
        if arrivals.bytes.is_empty() && !arrivals.has_ended {
            let woken = self.arrivals.1.wait_timeout(arrivals, patience);
            arrivals = woken.unwrap_or_else(PoisonError::into_inner).0;
        }
        if arrivals.bytes.is_empty() && arrivals.has_ended {
            return Received::End;
        }
        self.pending.drain(..mem::take(&mut self.start));
        self.pending.append(&mut arrivals.bytes);
        drop(arrivals);
        self.split_off_message().map_or(Received::Nothing, Received::Message)
    }

    fn split_off_message(&mut self) -> Option<Vec<u8>> {
        let mut at = self.start;
        while at < self.pending.len() && !may_start_message(&self.pending[at..]) {
            at += 1;
        }
        self.output.extend_from_slice(&self.pending[self.start..at]);
        self.start = at;
        let mut rest = self.pending[at..].strip_prefix(MARKER)?;
        let len = u64::read(&mut rest)? as usize;
        let message = rest.get(..len)?.to_vec();
        self.start = self.pending.len() - rest.len() + len;
        Some(message)
    }
}

/// Whether `bytes` start with the marker, or end part of the way through it.
fn may_start_message(bytes: &[u8]) -> bool {
    bytes[0] == MARKER[0] && (bytes.starts_with(MARKER) || MARKER.starts_with(bytes))
}

/// One process's ends of the stream.
pub(super) struct Ends {
    pub(super) reader: Reader,
    pub(super) writer: Writer,
}

impl Ends {
    fn new(
        mut reader: impl Read + Send + 'static,
        mut writer: impl Write + Send + 'static,
    ) -> Self {
        Self {
            reader: Box::new(move |buffer| reader.read(buffer)),
            writer: Box::new(move |bytes| writer.write_all(bytes)),
        }
    }
}

/// The child's standard output is a socket, which carries requests the other way. That leaves its
/// standard input to the property.
#[cfg(unix)]
pub(super) mod ends {
    use std::io;
    use std::os::fd::{AsFd, OwnedFd};
    use std::os::unix::net::UnixStream;
    use std::process::{Command, Stdio};

    use super::Ends;

    /// Sets the streams of the child that `command` will start, and gives the parent's ends.
    pub(crate) fn of_parent(command: &mut Command) -> io::Result<Ends> {
        let (ours, theirs) = UnixStream::pair()?;
        let theirs = OwnedFd::from(theirs);
        command.stdin(Stdio::null()).stdout(theirs.try_clone()?).stderr(theirs);
        of_socket(ours)
    }

    pub(crate) fn of_child() -> io::Result<Ends> {
        of_socket(io::stdout().as_fd().try_clone_to_owned()?.into())
    }

    fn of_socket(socket: UnixStream) -> io::Result<Ends> {
        Ok(Ends::new(socket.try_clone()?, socket))
    }
}

/// Pipes run one way, so the requests go to the child's standard input.
#[cfg(not(unix))]
pub(super) mod ends {
    use std::io;
    use std::process::Command;

    use super::Ends;

    /// Sets the streams of the child that `command` will start, and gives the parent's ends.
    pub(crate) fn of_parent(command: &mut Command) -> io::Result<Ends> {
        let ((their_input, writer), (reader, their_output)) = (io::pipe()?, io::pipe()?);
        command.stdin(their_input).stdout(their_output.try_clone()?).stderr(their_output);
        Ok(Ends::new(reader, writer))
    }

    pub(crate) fn of_child() -> io::Result<Ends> {
        Ok(Ends::new(io::stdin(), io::stderr()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn messages_are_told_from_output_however_the_bytes_arrive() {
        let message = |body: &'static [u8]| frame(&|out| out.extend(body));
        let stream = [b"a\xF8hh".to_vec(), message(MARKER), b"b".to_vec(), message(b"")].concat();
        let mut stream = io::Cursor::new(stream);
        let one_byte = move |buffer: &mut [u8]| stream.read(&mut buffer[..1]);
        let mut inbox = Inbox::listen(Box::new(one_byte), || {}).unwrap();
        let mut messages = Vec::new();
        loop {
            match inbox.next(Duration::MAX) {
                Received::Message(message) => messages.push(message),
                Received::Nothing => {}
                Received::End => break,
            }
        }
        assert_eq!(messages, [MARKER, b""]);
        assert_eq!(inbox.output, b"a\xF8hhb");
    }
}
