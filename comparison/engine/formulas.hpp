#pragma once

#include "comparison/engine/graph.hpp"

// Shorthands for writing a solver's own formulas into a graph. A truth is 1 or 0.
namespace tercafs::formulas {

inline Term least(Term a, Term b) { return a.apply(Op::min, b); }
inline Term least(Term a, double b) { return least(a, a.with(b)); }
inline Term most(Term a, Term b) { return a.apply(Op::max, b); }
inline Term most(Term a, double b) { return most(a, a.with(b)); }
inline Term size_of(Term a) { return a.apply(Op::abs); }
inline Term below(Term a, Term b) { return a.apply(Op::less, b); }
inline Term below(Term a, double b) { return below(a, a.with(b)); }
inline Term at_most(Term a, Term b) { return a.apply(Op::less_equal, b); }
inline Term at_most(Term a, double b) { return at_most(a, a.with(b)); }
inline Term is_number(Term a) { return a.apply(Op::equal, a); }
inline Term pick(Term truth, Term yes, Term no) { return truth.apply(Op::choose, yes, no); }
inline Term pick(Term truth, double yes, Term no) { return pick(truth, no.with(yes), no); }
inline Term pick(Term truth, Term yes, double no) { return pick(truth, yes, yes.with(no)); }
/// Written so that each side is one instruction. A NaN passes through.
inline Term clamped(Term a, double low, double high) {
  const Term raised = pick(below(a, low), low, a);
  return pick(below(a.with(high), raised), high, raised);
}
inline Term sign_of(Term a) { return below(a.with(0), a) - below(a, 0); }

}  // namespace tercafs::formulas
