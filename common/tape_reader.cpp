#include "common/tape_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <sstream>

#include "common/deck/validation.hpp"
#include "common/errors.hpp"
#include "common/io/csv.hpp"
#include "common/io/text_file.hpp"
#include "common/range.hpp"

namespace tercafs {
namespace {

/// Reads a tape in two passes, first for its shape and then for its counts, so that only the counts are held.
class TapeReader {
 public:
  TapeReader(std::istream& text, const std::string& name) : text_(text), name_(name) {}

  Tape run() {
    std::size_t cycles = 0;
    std::size_t rows = 0;

    for_each_row([&](const Row& row) {
      ++rows;
      cycles = std::max(cycles, row.cycle);
      tape_.i1 = std::max(tape_.i1, row.k);
      if (static_cast<double>(cycles * tape_.i1) *
              static_cast<double>(std::max(tape_.counts_per_step(), tape_.zones.size())) >
          kMostTapeRows)
        fail("the tape runs past the limit of 50 million rows");
    });
    if (tape_.classes.empty()) throw InputError(fmt::format("{}: the tape has no rows of animals", name_));
    if (cycles * tape_.i1 * tape_.counts_per_step() > 16 * rows + 1000)
      throw InputError(fmt::format("{}: the tape has a gap: {} rows cannot fill {} cycles of {} steps", name_,
                                   rows, cycles, tape_.i1));
    tape_.counts.assign(cycles * tape_.i1 * tape_.counts_per_step(), kMissing);
    std::size_t steps = 0;
    for_each_row([&](const Row& row) {
      const std::size_t step = (row.cycle - 1) * tape_.i1 + row.k - 1;
      if (row.is_plant) tape_.plants.resize(cycles * tape_.i1 * tape_.zones.size(), kMissing);
      double& count = row.is_plant ? tape_.plants[step * tape_.zones.size() + row.zone]
                                   : tape_.counts[tape_.index(step, row.zone, row.stage, row.population)];
      if (!std::isnan(count)) fail("this count is given twice");
      count = row.count;
      steps = std::max(steps, step + 1);
      if (row.stage != Stage::adult && count > 0)
        widen(row.stage == Stage::young ? tape_.young : tape_.eggs, row.k);
    });
    tape_.counts.resize(steps * tape_.counts_per_step());
    require_all_adults();
    return std::move(tape_);
  }

 private:
  struct Row {
    std::size_t cycle, k, zone;
    Stage stage;
    std::size_t population;
    double count;
    bool is_plant;
  };

  [[noreturn]] void fail(std::string_view message) const {
    throw InputError(fmt::format("{}:{}: {}", name_, line_number_, message));
  }

  static void widen(std::optional<Period>& period, std::size_t k) {
    period = period ? Period{std::min(period->first, k), std::max(period->end, k + 1)} : Period{k, k + 1};
  }

  void for_each_row(const auto& use) {
    text_.clear();
    text_.seekg(0);
    line_number_ = 0;
    columns_.clear();
    std::array<char, 1024> buffer{};
    while (++line_number_, text_.getline(buffer.data(), buffer.size())) {
      const auto line = trim(buffer.data(), " \t\r");
      if (trim(line, ",;\t\"").empty()) continue;
      if (!columns_.empty())
        use(read_row(split_cells(line, separator_)));
      else if (lower(line).find("cycle") != std::string::npos &&
               lower(line).find("count") != std::string::npos)
        read_header(line);
      else if (line_number_ > 20)  // a title may stand above the header
        break;
    }
    if (columns_.empty())
      throw InputError(fmt::format("{}: this is not a tape, which starts with the header {}", name_,
                                   join(tape_columns(), ",")));
    if (!text_.eof()) fail("the line is too long to be a row of a tape");
  }

  void read_header(std::string_view line) {
    separator_ = line[std::min(line.find_first_of(",;\t"), line.size() - 1)];
    Strings header;
    for (const auto cell : split_cells(line, separator_)) header.emplace_back(cell);
    for (const auto& column : tape_columns()) {
      const auto found = find_name(header, column);
      if (!found)
        fail(fmt::format("this is not a tape: it has no column '{}'. A tape has the columns {}", column,
                         join(tape_columns())));
      columns_.push_back(*found);
    }
    width_ = header.size();
  }

  Row read_row(const std::vector<std::string_view>& cells) {
    if (cells.size() <= std::ranges::max(columns_) || (cells.size() > width_ && !cells[width_].empty()))
      fail(fmt::format("expected {} cells, not {}", width_, cells.size()));
    const auto number = [&](std::size_t column, Range range) {
      const auto cell = cells[columns_[column]];
      const auto value = parse_number(replace_all(cell, ",", "."));
      if (!value || !range.contains(*value))
        fail(fmt::format("{} must be {}, not '{}'", tape_columns()[column], range.describe(), shorten(cell)));
      return *value;
    };
    const auto* const stage = std::ranges::find(kStageNames, lower(cells[columns_[3]]));
    const bool is_plant = lower(cells[columns_[3]]) == "plant";
    if (stage == kStageNames.end() && !is_plant)
      fail(fmt::format("unknown stage '{}'", shorten(cells[columns_[3]])));
    constexpr Range kStep = whole_numbers(1, 1e9);
    return {static_cast<std::size_t>(number(0, kStep)),
            static_cast<std::size_t>(number(1, kStep)),
            place_in(tape_.zones, lower(cells[columns_[2]])),
            is_plant ? Stage::adult : static_cast<Stage>(stage - kStageNames.begin()),
            is_plant ? 0 : place_in(tape_.classes, upper(cells[columns_[4]])),
            number(5, {.low = 0, .high = 1e200}),
            is_plant};
  }

  std::size_t place_in(Strings& names, const std::string& name) const {
    const auto place = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
    if (name.empty()) fail("a zone or population has no name");
    if (place == 1000) fail("the tape has more than the limit of 1000 zones or populations");
    if (place == names.size()) names.push_back(name);
    return place;
  }

  void require_all_adults() const {
    for (std::size_t step = 0; step < tape_.steps(); ++step)
      for (std::size_t c = 0; c < tape_.classes.size(); ++c)
        if (std::isnan(tape_.adults(step, c)))
          throw InputError(
              fmt::format("{}: the tape is cut short or has a gap: a row for the adults of {} at cycle {}, k "
                          "{} is missing",
                          name_, tape_.classes[c], step / tape_.i1 + 1, step % tape_.i1 + 1));
  }

  std::istream& text_;
  const std::string& name_;
  Tape tape_;
  std::vector<std::size_t> columns_;
  char separator_ = ',';
  std::size_t width_ = 0, line_number_ = 0;
};

}  // namespace

Tape parse_tape(std::istream& text, const std::string& name) { return TapeReader(text, name).run(); }

Tape read_tape(const std::filesystem::path& path) {
  constexpr std::size_t kLargestDecoded = 64 * kMegabyte;  // a larger tape is streamed, and so must be UTF-8
  std::error_code unknown;
  if (const auto size = std::filesystem::file_size(path, unknown); !unknown && size > kLargestDecoded) {
    if (std::ifstream file(path, std::ios::binary); file) return parse_tape(file, path.string());
  }
  std::istringstream text(decode_text(read_bytes(path, "tape", kLargestDecoded), path.string()));
  return parse_tape(text, path.string());
}

}  // namespace tercafs
