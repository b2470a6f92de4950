//! Routing a packet. The bug is behind four comparisons.

use hh_runtime::Arbitrary;

const MAGIC: u32 = 0x4757_5931;
const CONTROL_CHANNEL: u32 = 0x00C0_FFEE;
const OPERATOR: u64 = 0x5EC0_17D5_A11C_E5ED;

#[derive(Arbitrary, Debug)]
pub struct Packet {
    pub magic: u32,
    pub channel: u32,
    pub sender: u64,
    pub verb: String,
    pub payload: Vec<u8>,
}

#[derive(Debug, PartialEq)]
pub enum Route {
    Dropped,
    Forwarded(u32),
    Refused,
    Ignored(usize),
    Shard(u8),
}

pub fn route(packet: &Packet) -> Route {
    if packet.magic != MAGIC {
        return Route::Dropped;
    }
    if packet.channel != CONTROL_CHANNEL {
        return Route::Forwarded(packet.channel);
    }
    if packet.sender != OPERATOR {
        return Route::Refused;
    }
    if packet.verb != "shutdown" {
        return Route::Ignored(packet.verb.len());
    }
    // The bug: the payload may be empty.
    Route::Shard(packet.payload[0])
}
