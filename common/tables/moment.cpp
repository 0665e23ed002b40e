#include "common/tables/moment.hpp"

#include <algorithm>

#include "common/tables/calendar.hpp"
#include "common/text.hpp"

namespace tercafs {
namespace {

std::optional<int> small_number(std::string_view text, std::size_t most_digits) {
  if (text.empty() || text.size() > most_digits || !std::ranges::all_of(text, is_digit)) return std::nullopt;
  int value = 0;
  for (const char digit : text) value = 10 * value + (digit - '0');
  return value;
}

bool cut_suffix(std::string_view& text, std::string_view suffix) {
  if (!text.ends_with(suffix)) return false;
  text = trim(text.substr(0, text.size() - suffix.size()));
  return true;
}

/// Seconds ahead of UTC, from +01, +0100 or +01:00.
std::optional<int> zone_offset(std::string_view text) {
  const std::string digits = replace_all(text.substr(1), ":", "");
  const auto number = small_number(digits, 4);
  if (!number || digits.size() % 2 != 0) return std::nullopt;
  const int minutes = digits.size() == 2 ? *number * 60 : *number / 100 * 60 + *number % 100;
  return (text[0] == '-' ? -60 : 60) * minutes;
}

/// Seconds from H:MM or H:MM:SS in lower case, with any AM, PM or zone after it.
std::optional<double> read_clock(std::string_view text) {
  std::optional<int> offset = 0;
  if (const auto sign = text.find_first_of("+-"); sign != std::string_view::npos) {
    offset = zone_offset(text.substr(sign));
    text = trim(text.substr(0, sign));
  }
  for (const auto* zone : {"z", "utc", "gmt"}) cut_suffix(text, zone);
  const bool morning = cut_suffix(text, "am") || cut_suffix(text, "a.m.");
  const bool afternoon = cut_suffix(text, "pm") || cut_suffix(text, "p.m.");

  const auto parts = split(text, ':');
  if (!offset || parts.size() < 2 || parts.size() > 3 || parts[1].size() != 2) return std::nullopt;
  auto hours = small_number(parts[0], 6);
  const auto minutes = small_number(parts[1], 2);
  const auto seconds = parts.size() == 2 ? 0.0 : parse_number(replace_all(parts[2], ",", "."));
  if (!hours || !minutes || !seconds || *minutes > 59 || *seconds >= 61) return std::nullopt;
  if (morning || afternoon) {
    if (*hours > 12) return std::nullopt;
    hours = *hours % 12 + (afternoon ? 12 : 0);
  }
  return *hours * 3600.0 + *minutes * 60 + *seconds - *offset;
}

bool is_weekday(std::string_view word) {
  static constexpr std::array<std::string_view, 7> kDays{"monday", "tuesday",  "wednesday", "thursday",
                                                         "friday", "saturday", "sunday"};
  return word.size() >= 3 && std::ranges::any_of(kDays, [&](auto day) { return day.starts_with(word); });
}

/// The numbers of a date in the order written, and its month if that is a word.
struct DateParts {
  std::vector<int> numbers{};
  std::vector<std::size_t> digits{};
  std::optional<int> month{};
};

std::optional<DateParts> date_parts(std::string_view text) {
  DateParts parts;
  for (auto word : words(text, " ,./-")) {
    if (is_weekday(word) || word == "of") continue;
    if (is_digit(word[0]))
      for (const auto* ordinal : {"st", "nd", "rd", "th", "er"}) cut_suffix(word, ordinal);
    if (const auto number = small_number(word, 4); number && word.size() != 3) {
      parts.numbers.push_back(*number);
      parts.digits.push_back(word.size());
    } else if (const auto month = month_named(word); month && !parts.month) {
      parts.month = month;
    } else {
      return std::nullopt;
    }
  }
  return parts;
}

std::optional<Moment> read_date(std::string_view text) {
  const auto parts = date_parts(text);
  if (!parts || parts->numbers.empty()) return std::nullopt;
  const auto& numbers = parts->numbers;
  const auto& digits = parts->digits;
  const auto settled = [](int year, int month, int day, bool short_year = false) {
    return Moment{.form = Moment::Form::settled, .fields = {year, month, day}, .short_year = short_year};
  };

  if (const auto month = parts->month) {
    if (numbers.size() == 1 && digits[0] == 4) return settled(numbers[0], *month, 1);
    if (numbers.size() != 2 || digits[1] + digits[0] < 3) return std::nullopt;
    return digits[0] == 4 ? settled(numbers[0], *month, numbers[1])
                          : settled(numbers[1], *month, numbers[0], digits[1] < 4);
  }

  // Blanks and commas part the cells of a row, and one point makes a decimal.
  if (text.find_first_of(" ,") != std::string_view::npos || !is_digit(text[0])) return std::nullopt;
  if (numbers.size() == 2 && text.find('.') == std::string_view::npos) {
    if (digits[0] == 4 && digits[1] == 2) return settled(numbers[0], numbers[1], 1);
    if (digits[0] <= 2 && digits[1] == 4) return settled(numbers[1], numbers[0], 1);
  }
  if (numbers.size() != 3 || digits[1] > 2) return std::nullopt;
  if (digits[0] == 4) return settled(numbers[0], numbers[1], numbers[2]);
  if (digits[2] == 1) return std::nullopt;
  return Moment{.form = Moment::Form::unsettled,
                .fields = {numbers[0], numbers[1], numbers[2]},
                .short_year = digits[2] == 2};
}

/// The days before a duration's clock, as in 1.02:15:00 and "1 day, 2:15:00".
std::optional<int> elapsed_days(std::string_view text) {
  if (text.empty()) return 0;
  if (!cut_suffix(text, ".") && !cut_suffix(text, "days") && !cut_suffix(text, "day") &&
      !cut_suffix(text, "d"))
    return std::nullopt;
  return small_number(text, 5);
}

}  // namespace

std::optional<int> month_named(std::string_view word) {
  static constexpr std::array<std::string_view, 24> kMonths{
      "january",   "february", "march",    "april",    "may",       "june",    "july",     "august",
      "september", "october",  "november", "december", "janvier",   "février", "mars",     "avril",
      "mai",       "juin",     "juillet",  "août",     "septembre", "octobre", "novembre", "décembre"};
  const std::string start = lower(trim_right(word, "."));
  if (start.size() < 3 || start == "jui") return std::nullopt;
  const auto* found = std::ranges::find_if(kMonths, [&](auto name) { return name.starts_with(start); });
  if (found == kMonths.end()) return std::nullopt;
  return static_cast<int>(found - kMonths.begin()) % 12 + 1;
}

std::optional<Moment> parse_moment(std::string_view cell) {
  if (cell.size() < 4 || cell.size() > 60 || std::ranges::none_of(cell, is_digit)) return std::nullopt;
  const std::string lowered = lower(cell);
  const std::string_view text = lowered;
  const auto colon = text.find(':');
  if (colon == std::string_view::npos) return read_date(text);

  const std::size_t clock_start = text.substr(0, colon).find_last_not_of("0123456789") + 1;
  const auto seconds = read_clock(text.substr(clock_start));
  if (!seconds) return std::nullopt;
  auto before = trim(text.substr(0, clock_start), " ,");
  if (const auto days = elapsed_days(before)) return Moment{.seconds = *days * kSecondsInDay + *seconds};

  // A comma alone between a date and a clock time parts two cells.
  if (text[clock_start - 1] == ',') return std::nullopt;
  if (!cut_suffix(before, " at")) cut_suffix(before, "t");
  auto moment = before.empty() ? std::nullopt : read_date(before);
  if (moment) moment->seconds = *seconds;
  return moment;
}

bool is_time_name(std::string_view name) {
  static const Strings names{"t",    "time",  "times", "year",   "years", "yr",    "day",        "days",
                             "week", "weeks", "month", "months", "hour",  "hours", "generation", "step",
                             "k",    "temps", "annee", "année",  "jour",  "jours"};
  // A plate reader heads its temperatures "T° 600", which is one word here.
  const auto parts = words(name, " (_[.");
  return !parts.empty() && find_name(names, parts[0]);
}

}  // namespace tercafs
