#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace tercafs {

/// A date, a clock time or both, as one cell spells it.
struct Moment {
  /// `unsettled` is a date such as 01/02/24, whose order only its column or the user can tell.
  enum class Form { clock, settled, unsettled };

  Form form = Form::clock;
  std::array<int, 3> fields{};  ///< year, month and day if settled; else as written
  bool short_year = false;      ///< the year has two digits
  double seconds = 0;           ///< since midnight, in UTC if the cell names a zone
};

/// None for anything else, a plain number included.
std::optional<Moment> parse_moment(std::string_view cell);
/// From 1 to 12, by an English or French name or its first letters.
std::optional<int> month_named(std::string_view word);
/// Whether a column of this name holds times, as `Year` and `Time (h)` do.
bool is_time_name(std::string_view name);

}  // namespace tercafs
