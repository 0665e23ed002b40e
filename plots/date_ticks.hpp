#pragma once

#include <string>
#include <utility>
#include <vector>

namespace tercafs {

/// At most about `most` round dates or hours between two day numbers, each with its label.
/// None if the span is too short or too long for the calendar to help.
std::vector<std::pair<double, std::string>> date_ticks(double first, double last, double most);

}  // namespace tercafs
