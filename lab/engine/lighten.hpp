#pragma once

#include "plots/report.hpp"

// What keeps a large result from freezing the page.
namespace tercafs::lab {

/// Drops the points that would not show. Throws an InputError if too many are left.
void lighten(Figure& figure);
/// The same for each figure, with a warning in place of one that is too large, and cuts long tables short.
void lighten(Report& report);

}  // namespace tercafs::lab
