//! The clock. Import `Instant` from here, as the standard one panics where there is no operating system.

#[cfg(not(target_os = "unknown"))]
pub(crate) use std::time::Instant;

#[cfg(target_os = "unknown")]
pub(crate) use stopped::Instant;

#[cfg(target_os = "unknown")]
mod stopped {
    use std::time::Duration;

    /// A time on a clock that stands still, so that no limit on time is ever reached.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    pub(crate) struct Instant(Duration);

    impl Instant {
        pub(crate) fn now() -> Self {
            Self(Duration::ZERO)
        }

        pub(crate) fn elapsed(&self) -> Duration {
            Duration::ZERO
        }

        pub(crate) fn checked_add(&self, time: Duration) -> Option<Self> {
            self.0.checked_add(time).map(Self)
        }
    }
}
