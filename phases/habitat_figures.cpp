#include <fmt/format.h>
#include <algorithm>

#include "phases/feeding_classes.hpp"
#include "phases/run_report.hpp"
#include "phases/words.hpp"

namespace tercafs {
namespace {

Figure climate_figure(const Common& common) {
  const Deck& deck = common.deck;
  const std::size_t steps = deck.climate_repeats() ? deck.i1 : deck.i1 * deck.cycles;
  Figure figure{"climate",
                "Climate",
                "The temperature and humidity of each zone, linear between the rows of the climate table.",
                {},
                2};
  figure.panel_height = 220;
  for (const auto& [column, label] :
       {std::pair{&Zone::temperature, "temperature (°C)"}, {&Zone::humidity, "relative humidity (%)"}}) {
    Panel panel{.x = {steps > deck.i1 ? "step, over all cycles" : "step K"}, .y = {label}};
    for (const Zone& zone : deck.zones) {
      Line line{.label = lower(zone.name), .ink = static_cast<int>(panel.lines.size())};
      for (std::size_t step = 0; step < steps; ++step) {
        line.x.push_back(static_cast<double>(step + 1));
        line.y.push_back((zone.*column).at(step / deck.i1 + 1, step % deck.i1 + 1, deck.i1));
      }
      panel.lines.push_back(std::move(line));
    }
    fade_minor_lines(panel);
    figure.panels.push_back(std::move(panel));
  }
  return figure;
}

/// The two classes of a carnivore go by its name alone if they have the same curves.
std::string habitat_label(const Deck& deck, std::size_t c) {
  const std::string& name = deck.classes[c].name;
  const bool alike =
      c < deck.carnivore_classes() && deck.classes[c].curves == deck.classes[other_class(c)].curves;
  return alike ? species_label(name) : class_label(name);
}

/// Classes whose lines would lie on one another share a line and a label.
void add_or_join(Panel& panel, Line line) {
  const auto same = std::ranges::find_if(
      panel.lines, [&](const Line& other) { return other.x == line.x && other.y == line.y; });
  const auto has_ink = [&](const Line& other) { return other.ink % kInks == line.ink % kInks; };
  for (int tries = 0; tries < kInks && std::ranges::any_of(panel.lines, has_ink); ++tries) ++line.ink;
  if (same == panel.lines.end())
    panel.lines.push_back(std::move(line));
  else if (same->label.ends_with(line.label))
    return;
  else if (same->label.size() + line.label.size() < 36)
    same->label += "; " + line.label;
  else if (!same->label.ends_with(" and others"))
    same->label += " and others";
}

struct Stretch {
  const Curve& curve;
  double low, high;
};

Panel curve_panel(const Common& common, const char* x_label, const char* y_label, const auto& stretch_of) {
  Panel panel{.x = {x_label}, .y = {.label = y_label, .from_zero = true}};
  for (std::size_t c = 0; c < common.deck.classes.size(); ++c) {
    const Stretch stretch = stretch_of(common.curves.of_class[c], common.deck.classes[c].curves);
    Line line{.label = habitat_label(common.deck, c),
              .y = {stretch.curve.begin() + 1, stretch.curve.end()},
              .ink = static_cast<int>(common.deck.classes[c].species)};
    for (std::size_t i = 1; i <= kPoints; ++i)
      line.x.push_back(stretch.low + static_cast<double>(i) * (stretch.high - stretch.low) / kPoints);
    add_or_join(panel, std::move(line));
  }
  fade_minor_lines(panel);
  return panel;
}

/// For many zones: a map of the mean share of each class.
Figure share_map(const Common& common) {
  const Tape& tape = common.bande.tape;
  const std::size_t steps = common.zones.shares_known_to;
  Panel panel{.x = {.label = "zone", .categories = tape.zones}, .heat = Heat{"share (%)", tape.zones.size()}};
  for (std::size_t c = 0; c < tape.classes.size(); ++c) {
    panel.y.categories.push_back(class_label(tape.classes[c]));
    for (std::size_t zone = 0; zone < tape.zones.size(); ++zone) {
      double& mean = panel.heat->values.emplace_back(0);
      for (std::size_t k = 1; k <= steps; ++k)
        mean += 100 * common.zones.share(std::array{k, zone, c}) / static_cast<double>(steps);
    }
  }
  return {
      "shares", "Zone shares", "The share of each class in each zone, averaged over the last cycle.", {panel},
      1,        960,           std::max(160.0, 16 * static_cast<double>(tape.classes.size()))};
}

Figure share_figure(const Common& common) {
  const Tape& tape = common.bande.tape;
  const std::size_t steps = common.zones.shares_known_to;
  Figure figure{"shares",
                common.deck.climate_repeats() ? "Zone shares" : "Zone shares in the last cycle",
                "The share of each class in each zone. A share jumps where the climates of two zones cross.",
                {},
                2};
  figure.panel_height = 200;
  for (std::size_t zone = 0; zone < tape.zones.size(); ++zone) {
    Panel panel{
        .title = tape.zones[zone], .x = {"step K"}, .y = {.label = "share (%)", .low = 0, .high = 100}};
    for (std::size_t c = 0; c < tape.classes.size(); ++c) {
      Line line{.label = habitat_label(common.deck, c),
                .ink = static_cast<int>(common.deck.classes[c].species)};
      for (std::size_t k = 1; k <= steps; ++k) {
        line.x.push_back(static_cast<double>(k));
        line.y.push_back(100 * common.zones.share(std::array{k, zone, c}));
      }
      add_or_join(panel, std::move(line));
    }
    fade_minor_lines(panel);
    figure.panels.push_back(std::move(panel));
  }
  return figure;
}

}  // namespace

std::vector<Figure> habitat_figures(const Common& common) {
  constexpr auto kT = "temperature (°C)";
  constexpr auto kRh = "relative humidity (%)";
  const auto pair = [](const char* name, const char* title, const char* caption, Panel left, Panel right) {
    return Figure{.name = name,
                  .title = title,
                  .caption = caption,
                  .panels = {std::move(left), std::move(right)},
                  .columns = 2,
                  .panel_height = 220};
  };
  return {
      climate_figure(common),
      pair("preferenda", "Preferenda",
           "Where each class settles when it is offered every temperature, or every humidity. Beyond the "
           "ends of a curve the climate is lethal.",
           curve_panel(
               common, kT, "weight (sums to 1)",
               [](auto& made, auto& limits) { return Stretch{made.thermal.weight, limits.lot, limits.ltt}; }),
           curve_panel(
               common, kRh, "weight (sums to 1)",
               [](auto& made, auto& limits) { return Stretch{made.humid.weight, limits.loh, limits.lth}; })),
      pair(
          "gammas", "Gammas",
          "How much each factor counts when temperature and humidity pull a class towards different zones.",
          curve_panel(common, kT, "thermal gamma",
                      [](auto& made, auto& limits) { return Stretch{made.gamma_t, limits.vlo, limits.vlt}; }),
          curve_panel(common, kRh, "humidity gamma",
                      [](auto& made, auto&) { return Stretch{made.gamma_h, 0, 100}; })),
      common.deck.zones.size() > 4 ? share_map(common) : share_figure(common)};
}

}  // namespace tercafs
