//! Tests a claim about a share, without flaking: `cargo run --example confidence`.
//!
//! An experiment is to put half of all users in each of two groups. No single user can show that it
//! does not, and a count of 256 users is too noisy to compare with 50%. So `cover` draws more cases
//! until the evidence decides, and wrongly fails a fair split less than once in a billion runs.

use hh_runtime::Report;
use hh_runtime::coverage::cover;
use hh_runtime::gens::int;
use hh_runtime::prelude::*;

/// The user's bucket, from 0 to 99.
fn bucket(user: u64) -> u64 {
    user % 100
}

/// The bug: 256 bytes do not divide into 100 buckets, so the first 56 buckets get more users.
fn bucket_of_last_byte(user: u64) -> u64 {
    (user & 0xff) % 100
}

/// Ids come from `int`, which is exactly uniform. `any` favours edges, which would skew the count.
fn splits_in_half(config: Config, bucket: fn(u64) -> u64) -> Report<u64> {
    config.run(int().with(..), |user| {
        cover(50, "treated", bucket(user) < 50);
        cover(50, "control", bucket(user) >= 50);
    })
}

/// True. A share that is right on its mark takes thousands of cases to accept.
pub fn whole_ids_split_in_half(config: Config) -> Report<u64> {
    splits_in_half(config, bucket)
}

/// False: the control group gets 106 users in 256, or 41.4%.
pub fn last_bytes_split_in_half(config: Config) -> Report<u64> {
    splits_in_half(config, bucket_of_last_byte)
}

/// Prints each report.
pub fn main() {
    let config = || Config::new().seed(1).persist(false);
    println!("# A fair split\n\n{}\n", whole_ids_split_in_half(config()));
    println!("# A biased split\n\n{}", last_bytes_split_in_half(config()));
}
