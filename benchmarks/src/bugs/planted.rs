//! The bugs, and the switch that turns one on.

use std::cell::Cell;

/// A generator and a property.
#[derive(Clone, Copy)]
pub enum Suite {
    Entry,
    Union,
    RedBlack,
    Lambda,
}

/// Each is explained by the line that it changes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bug {
    InsertKeepsOldValue,
    InsertDuplicatesKey,
    InsertLosesChildren,
    RemoveSearchesWrongSide,
    RemoveKeepsOldValue,
    RemoveLosesSuccessorsChild,
    UnionPrefersRight,
    SplitKeepsEqualKey,
    SplitLosesSubtree,
    NewNodeIsBlack,
    RootStaysRed,
    InnerGrandchildIgnored,
    RotatedTopStaysBlack,
    ReplacementStaysRed,
    SuccessorsLossIgnored,
    RedSiblingEndsRepair,
    NearNephewIgnored,
    ParentsColourLost,
    LossNotPassedUp,
    ShiftMovesNothing,
    ShiftMovesBoundVariables,
    ShiftSkipsCutoff,
    ShiftIgnoresBinder,
    SubstituteReplacesNothing,
    SubstituteReplacesOuterVariables,
    SubstituteCaptures,
    SubstituteIgnoresBinder,
    ArgumentNotShifted,
    ResultNotShiftedBack,
}

impl Suite {
    pub const ALL: [Self; 4] = [Self::Entry, Self::Union, Self::RedBlack, Self::Lambda];

    pub fn name(self) -> &'static str {
        match self {
            Self::Entry => "search tree",
            Self::Union => "union",
            Self::RedBlack => "red-black",
            Self::Lambda => "lambda",
        }
    }

    pub fn bugs(self) -> &'static [Bug] {
        use Bug::*;
        match self {
            Self::Entry => &[
                InsertKeepsOldValue,
                InsertDuplicatesKey,
                InsertLosesChildren,
                RemoveSearchesWrongSide,
                RemoveKeepsOldValue,
                RemoveLosesSuccessorsChild,
            ],
            Self::Union => &[UnionPrefersRight, SplitKeepsEqualKey, SplitLosesSubtree],
            Self::RedBlack => &[
                NewNodeIsBlack,
                RootStaysRed,
                InnerGrandchildIgnored,
                RotatedTopStaysBlack,
                ReplacementStaysRed,
                SuccessorsLossIgnored,
                RedSiblingEndsRepair,
                NearNephewIgnored,
                ParentsColourLost,
                LossNotPassedUp,
            ],
            Self::Lambda => &[
                ShiftMovesNothing,
                ShiftMovesBoundVariables,
                ShiftSkipsCutoff,
                ShiftIgnoresBinder,
                SubstituteReplacesNothing,
                SubstituteReplacesOuterVariables,
                SubstituteCaptures,
                SubstituteIgnoresBinder,
                ArgumentNotShifted,
                ResultNotShiftedBack,
            ],
        }
    }
}

thread_local! {
    static PLANTED: Cell<Option<Bug>> = const { Cell::new(None) };
}

/// Turns on this bug alone, or none.
pub fn plant(bug: Option<Bug>) {
    PLANTED.set(bug);
}

impl Bug {
    pub fn is_on(self) -> bool {
        PLANTED.get() == Some(self)
    }
}
