//! A history under version control, with branches and merges, and then a query on it.

use std::collections::{BTreeMap, BTreeSet};

use hh_runtime::gens::{element, int, lower, weighted_boolean};
use hh_runtime::prelude::*;

use super::smallest;

#[derive(Debug)]
struct Commit {
    parents: Vec<usize>,
    time: u32,
}

#[derive(Debug)]
struct Repository {
    commits: Vec<Commit>,
    branches: BTreeMap<char, usize>,
}

impl Repository {
    fn commit(&mut self, branch: char, commit: Commit) {
        self.branches.insert(branch, self.commits.len());
        self.commits.push(commit);
    }

    fn ancestors(&self, id: usize) -> BTreeSet<usize> {
        let parents = self.commits[id].parents.iter();
        parents.flat_map(|&parent| self.ancestors(parent)).chain([id]).collect()
    }

    /// The latest commit. Its name is that of a method whose result seldom borrows.
    fn max(&self) -> &Commit {
        self.commits.iter().max_by_key(|commit| commit.time).unwrap()
    }
}

/// The commits after `from`, up to `to`, that were made before `until`.
#[derive(Debug)]
struct Log {
    from: usize,
    to: usize,
    until: u32,
}

fn repository() -> impl Gen<Output = Repository> {
    gen_proc!(proc () -> do {
        let root = Commit { parents: Vec::new(), time: 0 };
        let mut repository = Repository { commits: vec![root], branches: BTreeMap::from([('m', 0)]) };
        repeat 0..=15 {
            (&branch, &tip) <- element() -< repository.branches.iter();
            let merged = repository.ancestors(tip);
            let unmerged = || repository.branches.values().filter(|id| !merged.contains(id));
            parents <- choose {
                3 => return vec![tip],
                2 => {
                    name <- lower() where !repository.branches.contains_key(&name);
                    repository.branches.insert(name, tip);
                    continue
                }
                2 * unmerged().count() => do { &other <- element() -< unmerged(); return vec![tip, other] },
            };
            let latest = parents.iter().map(|&id| &repository.commits[id]).max_by_key(|it| it.time);
            delay <- int() -< 1..=100;
            repository.commit(branch, Commit { time: latest.unwrap().time + delay, parents });
        }
        return repository
    })
}

fn parent() -> impl for<'a> Gen<&'a Commit, Output = Option<usize>> {
    gen_proc!(proc commit: &Commit -> match commit.parents.as_slice() {
        [] => return None,
        parents => element().map(Some) -< parents,
    })
}

fn repository_and_log() -> impl Gen<Output = (Repository, Log)> {
    gen_proc!(proc () -> do {
        repository <- repository();
        let latest = repository.max();
        &to <- element() -< repository.branches.values();
        let mut at = to;
        from <- loop {
            goes_on <- weighted_boolean() -< (3, 4);
            next <- parent() -< &repository.commits[at];
            match next {
                Some(next) if goes_on => at = next,
                _ => break at,
            }
        };
        until <- int() -< 0..=latest.time;
        return (repository, Log { from, to, until })
    })
}

fn is_consistent((repository, log): &(Repository, Log)) -> bool {
    let follows_parents = |commit: &Commit| {
        commit.parents.iter().all(|&parent| repository.commits[parent].time < commit.time)
    };
    repository.commits.iter().all(follows_parents)
        && repository.ancestors(log.to).contains(&log.from)
        && log.until <= repository.max().time
}

#[test]
fn a_history_shrinks_to_one_merge() {
    let merges = |(repository, _): &(Repository, Log)| {
        repository.commits.iter().any(|commit| commit.parents.len() == 2)
    };
    for text in smallest(repository_and_log(), is_consistent, merges) {
        assert_eq!(text.matches("Commit").count(), 3, "{text}");
    }
}
