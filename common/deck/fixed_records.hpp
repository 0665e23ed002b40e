#pragma once

#include "common/deck/statements.hpp"

namespace tercafs {

/// Drops the blank cards that only space out the rows of a statement in fixed columns. A blank card that is
/// part of a row stays, as in FORTRAN, and draws a warning if it is read as zeros.
std::vector<Card> cards_of_records(Source& source, const Statement& statement,
                                   const std::vector<FixedField>& layout, std::span<const Card> cards);

}  // namespace tercafs
