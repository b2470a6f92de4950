//! The lengths and branches of a run, by their place in the source. Only statistics need them.

use super::node::NodeDetail;
use super::tracer::Tracer;
use super::{Context, Kind, Place, Role};

/// The lists and branches that went into a run's value.
#[derive(Default)]
pub(crate) struct Survey {
    pub(crate) draws: Vec<SurveyedDraw>,
    /// What the next list or choice is called.
    next_name: &'static str,
    /// The name of each open scope.
    open: Vec<&'static str>,
    /// The branch that the innermost choice took, if that is not the number that it drew.
    taken: Option<usize>,
}

/// One length or one branch.
#[derive(Clone, Copy)]
pub(crate) struct SurveyedDraw {
    node: usize,
    pub(crate) place: Place,
    /// For a list, its generator or type. For a choice, its branches as in `12 Leaf,13 Node`: a line,
    /// a space and a name, or one of the two. It is empty if they have only numbers.
    pub(crate) name: &'static str,
    /// The length, or the index of the branch.
    pub(crate) value: usize,
    /// How many branches there were to choose from. A list has none.
    pub(crate) branches: usize,
    /// Whether it is a list that could have had no other length.
    pub(crate) is_fixed: bool,
}

impl Context {
    /// Starts or ends the survey of a recorded run, and gives the one that was under way.
    pub(crate) fn replace_survey(&mut self, survey: Option<Survey>) -> Option<Survey> {
        std::mem::replace(&mut self.tracer.as_mut()?.survey, survey)
    }

    /// Tells a survey the [`name`](SurveyedDraw::name) of the list or scope that opens next.
    pub(crate) fn name_next(&mut self, name: &'static str) {
        if let Some(tracer) = &mut self.tracer
            && let Some(survey) = &mut tracer.survey
        {
            survey.next_name = name;
        }
    }

    /// [`name_next`](Self::name_next), for a choice whose scope is open already.
    pub(crate) fn name_choice(&mut self, name: &'static str) {
        if let Some(tracer) = &mut self.tracer
            && let Some(survey) = &mut tracer.survey
            && let [.., innermost] = survey.open.as_mut_slice()
        {
            *innermost = name;
        }
    }

    /// Tells a survey which branch each number stands for, in the choice that closes next.
    pub(crate) fn renumber_branches(&mut self, branch: &dyn Fn(usize) -> usize) {
        if let Some(tracer) = &mut self.tracer
            && tracer.survey.is_some()
            && let Some(&node) = tracer.open_scopes.last()
            && let Some(draw) = tracer.branch_of_scope(node)
            && let Some(survey) = &mut tracer.survey
        {
            survey.taken = Some(branch(draw.value));
        }
    }
}

impl Survey {
    pub(super) fn add_list(
        &mut self,
        node: usize,
        name: &'static str,
        place: Place,
        len: usize,
        is_fixed: bool,
    ) {
        let name = if self.next_name.is_empty() { name } else { self.next_name };
        self.next_name = "";
        self.draws.push(SurveyedDraw { node, place, name, value: len, branches: 0, is_fixed });
    }

    pub(super) fn open_scope(&mut self) {
        self.open.push(self.next_name);
        self.next_name = "";
    }
}

impl Tracer {
    /// Adds the scope at `node`, if it is a choice.
    pub(super) fn survey_close_scope(&mut self, node: usize) {
        let draw = self.branch_of_scope(node);
        if let Some(survey) = &mut self.survey
            && let (Some(name), Some(draw)) = (survey.open.pop(), draw)
        {
            let value = survey.taken.take().unwrap_or(draw.value);
            survey.draws.push(SurveyedDraw { name, value, ..draw });
        }
    }

    /// Takes out what has been drawn since `node`, which is no part of the value.
    pub(super) fn survey_forget(&mut self, node: usize) {
        if let Some(survey) = &mut self.survey {
            while let [.., last] = survey.draws.as_slice()
                && last.node >= node
            {
                survey.draws.pop();
            }
        }
    }

    /// A choice is a scope that starts by drawing a branch on its own key.
    fn branch_of_scope(&self, node: usize) -> Option<SurveyedDraw> {
        let first = self.nodes.get(node + 1)?;
        let scope = self.details.get(self.nodes[node].detail() as usize)?;
        match (scope, self.details.get(first.detail() as usize)?) {
            (
                &NodeDetail::Other(Kind::Scope { key, place, is_recursive_call: false }),
                NodeDetail::Number { domain, .. },
            ) if first.site == key
                && matches!(domain.role, Role::Branch | Role::WeightedBranch) =>
            {
                let (value, branches) = (first.offset() as usize, domain.bounds.hi as usize + 1);
                Some(SurveyedDraw { node, place, name: "", value, branches, is_fixed: false })
            }
            _ => None,
        }
    }
}
