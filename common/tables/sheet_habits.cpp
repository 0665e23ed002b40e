#include "common/tables/sheet_habits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

#include "common/errors.hpp"
#include "common/range.hpp"
#include "common/tables/calendar_columns.hpp"
#include "common/tables/dates.hpp"
#include "common/tables/moment.hpp"
#include "common/tables/records.hpp"

namespace tercafs {
namespace {

bool says_total(std::string_view cell) {
  return std::ranges::any_of(words(cell, " :(-"), [](auto word) {
    return find_name({"total", "totals", "subtotal"}, word).has_value();
  });
}

bool is_subtotal(const Table& table, std::size_t time, std::size_t row) {
  const std::string cell = table.cell(time, row);
  if (!cell.empty()) return is_summary_word(cell) || says_total(cell);
  return std::ranges::any_of(table.columns, [&](const Table::Column& column) {
    return !column.text.empty() && says_total(column.text[row]);
  });
}

bool is_part_of_time(const DataSet& data, const std::string& name) {
  return name == data.time_column || std::ranges::count(split(data.time_column, '+'), name) > 0;
}

/// Numbers that rise with a column of dates or of their pieces. Empty for any other column.
std::vector<double> calendar_order(const Table& table, std::size_t column) {
  if (kind_of_column(table, column) == ColumnKind::dates) {
    for (const auto* order : {"dmy", "mdy"}) {
      try {
        return date_seconds(table, column, {.order = order});
      } catch (const InputError&) {
        continue;  // a fault in an unused column is no error
      }
    }
  }
  if (!is_calendar_name(table.columns[column].name)) return {};
  std::vector<double> values = table.columns[column].values;
  for (std::size_t row = 0; row < values.size(); ++row)
    if (const auto month = month_named(table.cell(column, row))) values[row] = *month;
  return values;
}

}  // namespace

void drop_subtotals(DataSet& data) {
  const Table& table = data.table;
  std::vector<std::size_t> times;
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if ((is_time_name(table.columns[i].name) && table.has_numbers(i)) ||
        kind_of_column(table, i) != ColumnKind::other)
      times.push_back(i);
  if (times.empty()) return;

  std::vector<std::size_t> kept;
  Strings lines;
  for (std::size_t row = 0; row < table.lines.size(); ++row) {
    const auto is_timed = [&](std::size_t i) {
      return !std::isnan(table.columns[i].values[row]) || parse_moment(table.cell(i, row));
    };
    if (std::ranges::none_of(times, is_timed) &&
        std::ranges::any_of(times, [&](std::size_t i) { return is_subtotal(table, i, row); }))
      lines.push_back(std::to_string(table.lines[row]));
    else
      kept.push_back(row);
  }
  if (lines.empty() || kept.empty()) return;
  data.warnings.push_back(fmt::format("the totals on line{} {} are left out", lines.size() == 1 ? "" : "s",
                                      shorten(join(lines), 60)));
  data.table = only_rows(table, kept);
}

void fill_down(DataSet& data, std::size_t column) {
  Table& table = data.table;
  Table::Column& labels = table.columns[column];
  std::vector<std::size_t> blanks;
  for (std::size_t row = 0; row < table.lines.size(); ++row)
    if (table.cell(column, row).empty()) blanks.push_back(row);
  // A remark belongs to its own row alone.
  const auto is_remark = [&](const char* word) { return lower(labels.name).find(word) != std::string::npos; };
  if (blanks.empty() || blanks[0] == 0 ||
      std::ranges::any_of(std::array{"note", "remar", "comment", "flag", "exclu", "outlier"}, is_remark))
    return;

  const bool blocks = 2 * blanks.size() >= table.lines.size() && levels_of(table, column).names.size() > 2;
  data.warnings.push_back(fmt::format("the column {} is blank in {} of {} rows, first on line {}; {}",
                                      labels.name, blanks.size(), table.lines.size(), table.lines[blanks[0]],
                                      blocks
                                          ? "each takes the label above it"
                                          : "they have no label, so fill them in if they belong to a group"));
  if (!blocks) return;
  for (const std::size_t row : blanks) {
    labels.values[row] = labels.values[row - 1];
    if (!labels.text.empty()) labels.text[row] = labels.text[row - 1];
  }
}

void set_aside_calendar(DataSet& data, std::size_t time, const std::vector<std::size_t>& in_use) {
  if (!data.scale || !data.scale->origin) return;
  for (std::size_t i = 0; i < data.table.columns.size(); ++i) {
    Table::Column& column = data.table.columns[i];
    if (i == time || !data.table.has_numbers(i) || std::ranges::count(in_use, i) > 0) continue;
    if (is_time_name(column.name))
      data.notes.push_back(fmt::format("The time comes from {}, not from {}; --map t=COLUMN picks another.",
                                       data.time_column, column.name));
    column.is_label = is_calendar_name(column.name);
  }
}

void warn_of_packed_times(DataSet& data, std::size_t time) {
  if (data.scale) return;
  const Table::Column& column = data.table.columns[time];
  const auto all = [&](auto holds) {
    return data.table.has_numbers(time) && std::ranges::all_of(column.values, [&](double value) {
             return std::isnan(value) || holds(value);
           });
  };
  const bool months = all([](double value) {
    return whole_numbers(180001, 210053).contains(value) &&
           whole_numbers(1, 53).contains(std::fmod(value, 100));
  });
  const bool days = all([](double value) {
    return whole_numbers(18000101, 21001231).contains(value) &&
           whole_numbers(101, 1231).contains(std::fmod(value, 10000));
  });
  if (months || days)
    data.warnings.push_back(fmt::format(
        "the times in {} look like dates, but are read as plain numbers; if they are dates, write "
        "them like 2024-02 or 2024-02-27",
        column.name));

  bool dated = false;
  for (std::size_t i = 0; i < data.table.columns.size(); ++i)
    dated = dated || kind_of_column(data.table, i) == ColumnKind::dates;
  if (may_be_hhmm(column) &&
      (is_marked_hhmm(column) || (dated && all([](double value) { return value >= 100; }))))
    data.warnings.push_back(fmt::format(
        "the times in {} look like clock times, but are read as plain numbers; if 915 means 9:15, "
        "write it with the colon",
        column.name));
}

void warn_of_second_time(DataSet& data) {
  const auto stem = [](const std::string& name) { return lower(trim_right(name, "0123456789 ._")); };
  const std::string time = stem(data.time_column);
  if (time.size() < 2) return;  // T1 and T2 are more likely tanks
  for (const Table::Column& column : data.table.columns)
    if (column.name != data.time_column && stem(column.name) == time)
      return data.warnings.push_back(fmt::format(
          "the time of every series is {}; if {} holds the times of some, fit those with --map t=COLUMN",
          data.time_column, column.name));
}

void warn_of_lettered_time(DataSet& data, std::size_t time) {
  const Table& table = data.table;
  const auto parts = words(data.time_column, " (_[.");
  if (data.scale || parts.empty() || (parts[0] != "T" && parts[0] != "K")) return;

  const auto rises = [&](std::size_t i) {
    const auto& values = table.columns[i].values;
    return table.has_numbers(i) && std::ranges::is_sorted(values) && values.front() < values.back();
  };
  // Times that start again for each group have few values, and those from late to early are in order too.
  const auto& times = table.columns[time].values;
  const bool wanders = !rises(time) && !std::is_sorted(times.rbegin(), times.rend()) &&
                       2 * levels_of(table, time).names.size() > times.size();
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (kind_of_column(table, i) == ColumnKind::dates || (wanders && rises(i)))
      return data.warnings.push_back(
          fmt::format("{} is taken for the time by its name; if the time is {}, say so with --map t=COLUMN",
                      data.time_column, table.columns[i].name));
}

void warn_of_finer_dates(DataSet& data, const std::vector<std::size_t>& alike) {
  if (data.scale) return;
  for (std::size_t i = 0; i < data.table.columns.size(); ++i) {
    if (kind_of_column(data.table, i) != ColumnKind::dates) continue;
    std::vector<std::size_t> finer = alike;
    finer.push_back(i);
    if (group_rows(data.table, finer).size() > group_rows(data.table, alike).size())
      data.warnings.push_back(
          fmt::format("rows of the same {} are fitted as replicates, though their dates differ; "
                      "--map t=COLUMN with the column {} uses the dates",
                      data.time_column, data.table.columns[i].name));
  }
}

void warn_of_sample_size(DataSet& data, const SeriesWanted& wanted) {
  const Strings names = data.table.column_names();
  const auto with_word = [&](const Strings& known) {
    return std::ranges::find_if(names, [&](const std::string& name) {
      return std::ranges::any_of(words(name, " _.-()"),
                                 [&](auto word) { return find_name(known, word).has_value(); });
    });
  };
  const auto n = std::ranges::find(names, "n", lower);
  const auto spread = with_word({"sd", "se", "sem", "std", "stdev", "stderr"});
  const bool mapped =
      std::ranges::any_of(data.map, [](const auto& match) { return lower(match.first) == "n"; });
  if (n == names.end() || spread == names.end() || mapped || !find_name(wanted.names, "n")) return;
  if (spread < n || with_word({"mean", "average", "avg"}) != names.end())
    data.warnings.push_back(fmt::format(
        "the column {} is taken for the population, but beside {} it may be the size of a sample; "
        "--map n=COLUMN says which to fit",
        *n, *spread));
}

void warn_of_wrapping(DataSet& data, const std::vector<std::size_t>& by) {
  const Table& table = data.table;
  const auto& times = table.columns[require_column(table, data.time_column)].values;
  const auto groups = group_rows(table, by);
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    if (is_part_of_time(data, table.columns[i].name) || (data.scale && data.scale->origin)) continue;
    const std::vector<double> order = calendar_order(table, i);
    if (order.empty()) continue;
    const bool descends = std::ranges::is_sorted(order, std::greater{});
    const auto wraps = [&](std::size_t a, std::size_t b) {
      if (descends) std::swap(a, b);
      return times[b] < times[a] && order[b] > order[a];
    };
    for (const RowGroup& group : groups) {
      // Beside a time that runs on, a finer piece such as the month may start again.
      if (std::ranges::is_sorted(group.rows, {}, [&](std::size_t row) { return times[row]; })) continue;
      const auto at = std::ranges::adjacent_find(group.rows, wraps);
      if (at == group.rows.end()) continue;
      data.warnings.push_back(
          fmt::format("line {0}: the time {1} falls back as {2} rises, so {1} may be only a piece of "
                      "the time; if so, give one column of dates or of times since the start",
                      table.lines[at[1]], data.time_column, table.columns[i].name));
      return;
    }
  }
}

}  // namespace tercafs
