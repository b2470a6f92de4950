//! Capturing a generator's shrinks as a value, and releasing them again.

use std::rc::Rc;
use std::sync::Arc;

use crate::trace::{Context, Site, Stop};
use crate::{Gen, Tree};

/// Runs `g`, and gives its whole shrink tree as a value, which does not itself shrink.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let frozen = gens::freeze(gens::shrink_to()).sample(1, 99, [1, 2, 3]).unwrap();
/// assert_eq!(format!("{frozen:?}"), "1{2 3}");
/// ```
pub fn freeze<G: 'static>(g: G) -> Freeze<G> {
    Freeze(Arc::new(g))
}

pub struct Freeze<G>(Arc<G>);

impl<G> Clone for Freeze<G> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<A: Clone + 'static, G: Gen<A> + 'static> Gen<A> for Freeze<G> {
    type Output = Tree<'static, G::Output>;

    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<Self::Output, Stop> {
        let (key, g) = (cx.seed(site), Arc::clone(&self.0));
        Tree::capture(cx, key, Rc::new(move |cx, site| g.run(cx, site, input.clone())))
    }
}

/// Takes a [`Tree`] as input. Gives the value at its root, and shrinks along the tree.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let thawed = gens::freeze(gens::shrink_to()).then(gens::unfreeze());
/// assert_eq!(format!("{:?}", thawed.tree(1, 99, [1, 2, 3]).unwrap()), "1{2 3}");
/// ```
pub fn unfreeze() -> Unfreeze {
    Unfreeze
}

#[derive(Clone, Copy)]
pub struct Unfreeze;

impl<B> Gen<Tree<'_, B>> for Unfreeze {
    type Output = B;

    fn run(&self, cx: &mut Context, site: Site, tree: Tree<'_, B>) -> Result<B, Stop> {
        let (mut node, deadline) = (Ok(tree), cx.limits().deadline);
        cx.descend(site, &mut |index| {
            let child = node.as_ref().ok().and_then(|tree| tree.child(index, deadline));
            child.map(|child| node = child).is_some()
        });
        match node {
            Ok(tree) => Ok(tree.into_value()),
            Err(halt) => Err(cx.stop(halt)),
        }
    }
}
