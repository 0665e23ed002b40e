#include "studies/sweep/sobol/sobol_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tercafs {
namespace {

constexpr std::size_t kMostIndexPanels = 12, kMostIndexBars = 12;

/// Without the sign of a value that rounds to 0.
std::string three_places(double value) { return fmt::format("{:.3f}", std::abs(value) < 5e-4 ? 0 : value); }

std::string interval_text(const SobolIndex& index) {
  return fmt::format("{} to {}", three_places(index.low), three_places(index.high));
}

/// In the order given, or the strongest first if some must be left out.
std::vector<std::size_t> factors_drawn(const SobolOutput& output) {
  std::vector<std::size_t> factors(output.shares.size());
  std::iota(factors.begin(), factors.end(), 0);
  if (factors.size() <= kMostIndexBars) return factors;
  std::ranges::stable_sort(factors, std::greater{},
                           [&](std::size_t i) { return output.shares[i].total.value; });
  factors.resize(kMostIndexBars);
  return factors;
}

/// The interval runs along the bar's outer edge, since a bar hides any line behind it.
void add_index_bar(Panel& panel, const SobolIndex& index, double row, bool is_first) {
  const double side = is_first ? 1 : -1;
  panel.boxes.push_back({.label = is_first ? "alone" : "with interactions",
                         .x0 = 0,
                         .y0 = row,
                         .x1 = std::clamp(index.value, 0.0, 1.0),
                         .y1 = row + side * 0.26,
                         .ink = is_first ? 0 : 4});
  panel.lines.push_back({.label = "95% interval",
                         .x = {std::clamp(index.low, 0.0, 1.0), std::clamp(index.high, 0.0, 1.0)},
                         .y = {row + side * 0.32, row + side * 0.32},
                         .ink = kBlack,
                         .stroke = Stroke::solid});
}

Panel index_panel(const SobolIndices& indices, const SobolOutput& output) {
  Panel panel{.title = output.name, .x = {.label = "share of the variance", .low = 0, .high = 1}};
  if (output.points < indices.points)
    panel.title += fmt::format(" (from {} of {} points)", output.points, indices.points);

  auto factors = factors_drawn(output);
  std::ranges::reverse(factors);
  for (const auto factor : factors) {
    const auto row = static_cast<double>(panel.y.categories.size());
    panel.y.categories.push_back(indices.factors[factor]);
    add_index_bar(panel, output.shares[factor].first, row, true);
    add_index_bar(panel, output.shares[factor].total, row, false);
  }
  return panel;
}

std::string outputs_where(const SobolIndices& indices, const auto& applies) {
  Strings names;
  for (const SobolOutput& output : indices.outputs)
    if (applies(output)) names.push_back(output.name);
  return shorten(join(names), 200);
}

}  // namespace

DataFrame sobol_frame(const SobolIndices& indices) {
  DataFrame frame(
      {"output", "name", "first", "total", "first_low", "first_high", "total_low", "total_high", "points"});
  for (const SobolOutput& output : indices.outputs) {
    for (std::size_t factor = 0; factor < indices.factors.size(); ++factor) {
      const auto& [first, total] = output.shares[factor];
      frame.text(output.name).text(indices.factors[factor]).number(first.value).number(total.value);
      frame.number(first.low).number(first.high).number(total.low).number(total.high);
      frame.number(static_cast<double>(output.points)).end_row();
    }
  }
  return frame;
}

TextTable sobol_table(const SobolIndices& indices) {
  TextTable table{"Sobol indices", {"output", "name", "first", "95% interval", "total", "95% interval"}};
  for (const SobolOutput& output : indices.outputs) {
    for (std::size_t factor = 0; factor < indices.factors.size() && output.varies; ++factor) {
      const auto& [first, total] = output.shares[factor];
      table.rows.push_back({output.name, indices.factors[factor], three_places(first.value),
                            interval_text(first), three_places(total.value), interval_text(total)});
    }
  }
  return table;
}

Figure sobol_figure(const SobolIndices& indices, const std::string& name, const std::string& title) {
  const auto bars = static_cast<double>(std::min(indices.factors.size(), kMostIndexBars));
  Figure figure{.name = name,
                .title = title,
                .caption =
                    "The share of each output's variance that an input causes alone (its first-order "
                    "index), and with its interactions (its total index).",
                .columns = 2,
                .panel_height = std::max(90.0, 34 * bars)};
  for (const SobolOutput& output : indices.outputs)
    if (output.varies) figure.panels.push_back(index_panel(indices, output));

  if (figure.panels.size() > kMostIndexPanels) {
    figure.panels.resize(kMostIndexPanels);
    figure.caption += fmt::format(" Only the first {} outputs are drawn.", kMostIndexPanels);
  }
  if (indices.factors.size() > kMostIndexBars)
    figure.caption += fmt::format(" Each panel shows its {} strongest inputs.", kMostIndexBars);
  return figure;
}

Strings sobol_notes(const SobolIndices& indices) {
  Strings notes;
  const auto note = [&](std::string_view sentence, const auto& applies) {
    if (const std::string names = outputs_where(indices, applies); !names.empty())
      notes.push_back(fmt::format("{}: {}.", sentence, names));
  };
  note("These do not vary, so they have no indices",
       [](const SobolOutput& output) { return !output.varies && output.points >= 2; });
  note("Too few runs gave these a value, so they have no indices",
       [](const SobolOutput& output) { return output.points < 2; });
  return notes;
}

Strings sobol_warnings(const SobolIndices& indices, std::string_view option) {
  const auto is_rough = [](const SobolOutput& output) {
    const auto is_wide = [](const SobolShare& share) {
      return std::max(share.first.high - share.first.low, share.total.high - share.total.low) > 0.5;
    };
    return output.varies && (output.points < 100 || std::ranges::any_of(output.shares, is_wide));
  };
  Strings warnings;
  if (const std::string names = outputs_where(indices, is_rough); !names.empty())
    warnings.push_back(
        fmt::format("the indices of {} are rough: they rest on under 100 points, or an interval is wider "
                    "than 0.5. Raise {}",
                    names, option));

  const auto is_partial = [&](const SobolOutput& output) {
    return output.varies && output.points < indices.points;
  };
  if (const std::string names = outputs_where(indices, is_partial); !names.empty())
    warnings.push_back(fmt::format(
        "the indices of {} leave out each point where a run gave no value, so they do not describe the whole "
        "of the ranges",
        names));
  return warnings;
}

}  // namespace tercafs
