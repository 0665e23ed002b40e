#include "studies/chance/discs.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "common/errors.hpp"
#include "phases/pp2_adults/encounters.hpp"

namespace tercafs {

double DiscSettings::expected_meetings() const {
  return teta(1, static_cast<double>(prey.count) / (side * side),
              (hunters.diameter + prey.diameter) * relative_speed(hunters.speed, prey.speed));
}

DiscField::DiscField(const DiscSettings& settings, RandomStream random)
    : hunters(settings.hunters.count), prey(settings.prey.count), settings_(settings), random_(random) {
  const DiscKind& a = settings.hunters;
  const DiscKind& b = settings.prey;
  // Then a hunter can only meet the nearest image of a prey across the edges.
  if (std::min({a.speed, b.speed, a.diameter, b.diameter}) < 0 ||
      !(settings.side > 2 * (a.speed + b.speed) + a.diameter + b.diameter))
    throw InputError(
        "the discs need speeds and diameters of 0 or more, and a square wider than two of their steps");
  for (auto* discs : {&hunters, &prey})
    for (Disc& disc : *discs)
      disc = {.x = settings.side * random_.uniform(), .y = settings.side * random_.uniform()};
}

void DiscField::move(std::vector<Disc>& discs, double speed) {
  const auto wrapped = [&](double at) { return at - settings_.side * std::floor(at / settings_.side); };
  for (Disc& disc : discs) {
    const double heading = 2 * std::numbers::pi * random_.uniform();
    disc = {wrapped(disc.x + disc.dx), wrapped(disc.y + disc.dy), speed * std::cos(heading),
            speed * std::sin(heading)};
  }
}

void DiscField::step() {
  move(hunters, settings_.hunters.speed);
  move(prey, settings_.prey.speed);
  meetings.clear();
  fed = 0;
  const double side = settings_.side;
  const double reach = (settings_.hunters.diameter + settings_.prey.diameter) / 2;
  const auto nearest = [&](double gap) {
    return gap > side / 2 ? gap - side : gap < -side / 2 ? gap + side : gap;
  };
  for (std::size_t h = 0; h < hunters.size(); ++h) {
    const std::size_t before = meetings.size();
    for (std::size_t p = 0; p < prey.size(); ++p) {
      // The first root t of |gap + t * closing| = reach, for two that start apart and approach.
      const Disc gap{nearest(prey[p].x - hunters[h].x), nearest(prey[p].y - hunters[h].y),
                     prey[p].dx - hunters[h].dx, prey[p].dy - hunters[h].dy};
      const double apart = gap.x * gap.x + gap.y * gap.y - reach * reach;
      const double approach = -(gap.x * gap.dx + gap.y * gap.dy);
      const double discriminant = approach * approach - apart * (gap.dx * gap.dx + gap.dy * gap.dy);
      if (discriminant < 0 || apart <= 0 || approach <= 0) continue;
      if (const double time = apart / (approach + std::sqrt(discriminant)); time <= 1)
        meetings.push_back({h, p, time});
    }
    if (meetings.size() > before) ++fed;
  }
}

DiscTally count_meetings(const DiscSettings& settings, std::size_t steps, RandomStream random) {
  DiscField field(settings, random);
  DiscTally tally;
  const double share = 1 / static_cast<double>(steps * settings.hunters.count);
  for (std::size_t i = 0; i < steps; ++i) {
    field.step();
    tally.meetings += share * static_cast<double>(field.meetings.size());
    tally.fed += share * static_cast<double>(field.fed);
  }
  return tally;
}

Figure discs_figure(DiscSettings settings, std::uint64_t seed) {
  constexpr std::size_t kDensities = 8, kSteps = 100, kMostPrey = 2000;
  settings.hunters.count = 20;
  settings.prey.count = 1;
  const double each_prey = settings.expected_meetings();
  const double most = std::min<double>(kMostPrey, 3 / each_prey);  // beyond f = 3 nearly all are fed

  const Axis expected{.label = "f: meetings a hunter a step, by TETA", .from_zero = true};
  Panel met{.title = "TETA counts the meetings rightly",
            .x = expected,
            .y = {.label = "meetings counted", .from_zero = true},
            .lines = {{"TETA", {0, most * each_prey}, {0, most * each_prey}, 2, Stroke::solid},
                      {.label = "the discs", .ink = kBlack, .stroke = Stroke::markers}}};
  Panel fed{.title = "But it feeds too many hunters",
            .x = expected,
            .y = {.label = "hunters fed (%)", .from_zero = true},
            .lines = {{.label = "Tercafs: min(1, f)", .ink = 1, .stroke = Stroke::dashed},
                      {.label = "1 − exp(−f)", .ink = 0, .stroke = Stroke::solid},
                      {.label = "the discs", .ink = kBlack, .stroke = Stroke::markers}}};
  const auto add = [](Line& line, double x, double y) {
    line.x.push_back(x);
    line.y.push_back(y);
  };
  for (int i = 0; i <= 60; ++i) {
    const double f = most * each_prey * i / 60;
    add(fed.lines[0], f, 100 * std::min(1.0, f));
    add(fed.lines[1], f, -100 * std::expm1(-f));
  }
  for (std::size_t i = 1; i <= kDensities; ++i) {
    settings.prey.count = static_cast<std::size_t>(most * static_cast<double>(i) / kDensities);
    const DiscTally tally = count_meetings(settings, kSteps, {seed, i});
    add(met.lines[1], settings.expected_meetings(), tally.meetings);
    add(fed.lines[2], settings.expected_meetings(), 100 * tally.fed);
  }
  return {.name = "discs",
          .title = "Moving discs against the encounter integral",
          .caption =
              "Each point follows 20 hunters for 100 steps, with more prey to the right. Tercafs shares the "
              "meetings "
              "out evenly. By chance, some hunters meet two prey and others none.",
          .panels = {met, fed},
          .columns = 2,
          .panel_height = 240};
}

}  // namespace tercafs
