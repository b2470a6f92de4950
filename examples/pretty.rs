//! How values look in a report: `cargo run --example pretty`.

use std::fmt;

use hh_runtime::gens::{array, boolean, int, lower, string, vec};
use hh_runtime::prelude::*;
use hh_runtime::{Opaque, Report, note};

/// Three rows of three pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Sprite([[bool; 3]; 3]);

impl Sprite {
    /// A quarter turn. The bug: this mirrors along the diagonal instead.
    fn turn(self) -> Self {
        Self([0, 1, 2].map(|column| self.0.map(|row| row[column])))
    }

    fn upside_down(self) -> Self {
        let [top, middle, bottom] = self.0.map(|[left, centre, right]| [right, centre, left]);
        Self([bottom, middle, top])
    }
}

impl fmt::Debug for Sprite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rows = self.0.map(|row| String::from_iter(row.map(|lit| if lit { '#' } else { '.' })));
        f.write_str(&rows.join("\n"))
    }
}

/// A `Debug` of your own is printed as it is. It need not look like Rust.
pub fn two_turns_stand_a_sprite_on_its_head(config: Config) -> Report<Sprite> {
    let sprite = array(array(boolean())).map(Sprite);
    config.run(sprite, |sprite| sprite.turn().turn() == sprite.upside_down())
}

/// How to reach a server.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Profile {
    host: String,
    port: u16,
    fallback_ports: Vec<u16>,
    timeout_seconds: u8,
    verify_certificate: bool,
}

impl Profile {
    /// The bug: `timeout_seconds` is not carried over.
    fn moved_to(&self, host: &str) -> Self {
        Self {
            host: host.to_owned(),
            port: self.port,
            fallback_ports: self.fallback_ports.clone(),
            verify_certificate: self.verify_certificate,
            ..Self::default()
        }
    }
}

fn profile() -> impl Gen<Output = Profile> {
    gen_proc!(proc () -> do {
        host <- string(lower()) -< 1..=12;
        port <- int() -< 1..;
        fallback_ports <- vec(int()) -< (0..=3, 1..);
        (timeout_seconds, verify_certificate) <- any();
        return Profile { host, port, fallback_ports, timeout_seconds, verify_certificate }
    })
}

/// A plain `assert_eq!` on long values gets a diff, which picks out the field that differs.
pub fn moving_back_restores_a_profile(config: Config) -> Report<Profile> {
    config.run(profile(), |profile| {
        assert_eq!(profile.moved_to("elsewhere").moved_to(&profile.host), profile);
    })
}

/// Has no `Debug`, so that it cannot end up in a log.
pub struct Password(String);

impl Password {
    /// The bug: a password of up to four letters is shown whole.
    fn masked(&self) -> String {
        format!("{:*>12}", &self.0[self.0.len().saturating_sub(4)..])
    }
}

/// `Opaque` stands in for the missing `Debug`, and a `note` says what matters about the value.
pub fn a_mask_hides_the_password(config: Config) -> Report<Opaque<Password>> {
    let password = string(lower()).with(1..=12).map(Password).map(Opaque);
    config.run(password, |Opaque(password)| {
        note(|| format!("masked, it is {}", password.masked()));
        !password.masked().contains(&password.0)
    })
}

/// Prints each report.
pub fn main() {
    let config = || Config::new().seed(1).persist(false);
    println!("# A picture\n\n{}\n", two_turns_stand_a_sprite_on_its_head(config()));
    println!("# A diff\n\n{}\n", moving_back_restores_a_profile(config()));
    println!("# No `Debug`\n\n{}", a_mask_hides_the_password(config()));
}
