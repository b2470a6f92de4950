//! Cuts off the steps that a state machine never got to.

use crate::shrink::lists::ListView;
use crate::shrink::search::{Budgeted, Search};

pub(in crate::shrink) fn cut_unreached(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, node| {
        let site = case.nodes[node].site;
        if let Some((_, progress)) = case.progress.iter().find(|(list, _)| *list == site)
            && let Some(list) = ListView::at(&search.best(), node)
        {
            let keep = progress.get().max(list.least_len());
            if keep < list.len() {
                search.attempt(&list.without(&|at| at >= keep).unwrap_or_default())?;
            }
        }
        Ok(false)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::shrink::testing::{list, numbers, run};
    use crate::trace::{Context, Progress, Site, Stop};

    struct Watched;

    impl Gen for Watched {
        type Output = (Vec<i32>, Option<Progress>);

        fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<Self::Output, Stop> {
            Ok((numbers().run(cx, site, ())?, cx.watch_progress(site)))
        }
    }

    #[test]
    fn one_call_cuts_all_that_follows_the_failure() {
        let shrunk = run(cut_unreached, Watched, &list(1..=40), |(steps, progress)| {
            progress.as_ref().unwrap().set(2);
            steps.len() >= 2
        });
        assert_eq!((shrunk.value.0, shrunk.calls), (vec![1, 2], 1));
    }
}
