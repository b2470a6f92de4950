//! Durations, addresses, paths and the strings of other systems.

use std::ffi::{CString, OsString};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::num::NonZero;
use std::path::{MAIN_SEPARATOR_STR, PathBuf};
use std::time::Duration;

use super::{Arbitrary, any};
use crate::Gen;
use crate::gens::{choice, edgy, element, frequency, lower, string};

/// One address from each block that programs treat apart from the rest.
const NOTABLE_V4: &[Ipv4Addr] = &[
    Ipv4Addr::LOCALHOST,
    Ipv4Addr::new(10, 0, 0, 1),
    Ipv4Addr::new(169, 254, 0, 1),
    Ipv4Addr::new(172, 16, 0, 1),
    Ipv4Addr::new(192, 168, 0, 1),
    Ipv4Addr::new(224, 0, 0, 1),
];

const NOTABLE_V6: &[Ipv6Addr] = &[
    Ipv6Addr::LOCALHOST,
    Ipv6Addr::new(0x2001, 0xdb8, 0, 0, 0, 0, 0, 1),
    Ipv6Addr::new(0xfc00, 0, 0, 0, 0, 0, 0, 1),
    Ipv6Addr::new(0xfe80, 0, 0, 0, 0, 0, 0, 1),
    Ipv6Addr::new(0xff02, 0, 0, 0, 0, 0, 0, 1),
];

/// One part of a path. An empty one makes a root, or a doubled or trailing separator.
struct PathPart(OsString);

arbitrary! {
    [] Duration => (any(), edgy().with(0..1_000_000_000))
        .map(|(secs, nanos)| Self::new(secs, nanos));

    [] Ipv4Addr => frequency(((4, any().map(Self::from_bits)), (1, element().with(NOTABLE_V4))));
    [] Ipv6Addr => frequency((
        (4, any().map(Self::from_bits)),
        (1, any::<Ipv4Addr>().map(|v4| v4.to_ipv6_mapped())),
        (1, element().with(NOTABLE_V6)),
    ));
    [] IpAddr => choice((any().map(Self::V4), any().map(Self::V6)));
    [] SocketAddrV4 => any().map(|(ip, port)| Self::new(ip, port));
    // The flow label stays zero: text has no place for one, so no address would survive printing.
    [] SocketAddrV6 => any::<(_, _, Option<u32>)>()
        .map(|(ip, port, scope)| Self::new(ip, port, 0, scope.unwrap_or(0)));
    [] SocketAddr => choice((any().map(Self::V4), any().map(Self::V6)));

    [] CString => any::<Vec<NonZero<u8>>>().map(Self::from);
    [] OsString => frequency(((7, any::<String>().map(Self::from)), (1, not_only_unicode())));
    [] PathPart => frequency((
        (4, string(lower()).with(1..=4).map(OsString::from)),
        (3, element().with(&["", ".", "..", "a.b", ".a", "a."]).map(OsString::from)),
        (1, any()),
    )).map(Self);
    [] PathBuf => any::<Vec<PathPart>>().map(|parts| {
        let parts: Vec<OsString> = parts.into_iter().map(|part| part.0).collect();
        parts.join(MAIN_SEPARATOR_STR.as_ref()).into()
    });
}

#[cfg(unix)]
fn not_only_unicode() -> impl Gen<Output = OsString> {
    any().map(std::os::unix::ffi::OsStringExt::from_vec)
}

#[cfg(windows)]
fn not_only_unicode() -> impl Gen<Output = OsString> {
    any::<Vec<u16>>().map(|units| std::os::windows::ffi::OsStringExt::from_wide(&units))
}

#[cfg(not(any(unix, windows)))]
fn not_only_unicode() -> impl Gen<Output = OsString> {
    any::<String>().map(OsString::from)
}
