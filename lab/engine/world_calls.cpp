#include <algorithm>
#include <optional>

#include "api/previews.hpp"
#include "lab/engine/calls.hpp"
#include "lab/engine/job.hpp"
#include "lab/engine/report_values.hpp"
#include "phases/overview/world.hpp"
#include "phases/reconstruction.hpp"
#include "studies/chance/discs.hpp"

namespace tercafs::lab {
namespace {

/// Playing asks for one step after another, so the last run is kept.
const RunRecord& record_for(const val& view) {
  static std::string key;
  static std::optional<RunRecord> record;
  if (const auto wanted = view["key"].as<std::string>(); !record || wanted != key) {
    record.reset();
    record = api::record_of(api::request_of<api::RunDeckRequest>(call_of(view, api::run_command())),
                            context_of(view));
    key = wanted;
  }
  return *record;
}

std::size_t size_in(const val& number, double most) {
  const auto value = number.as<double>();
  return value > 0 ? static_cast<std::size_t>(std::min(value, most)) : 0;
}

DiscKind disc_kind(const val& kind) {
  return {size_in(kind["count"], 2000), kind["diameter"].as<double>(), kind["speed"].as<double>()};
}

val discs_value(const std::vector<Disc>& discs) {
  std::vector<double> numbers;
  for (const Disc& disc : discs) numbers.insert(numbers.end(), {disc.x, disc.y, disc.dx, disc.dy});
  return float_array(numbers);
}

}  // namespace

val call_world(const val& view) {
  const RunRecord& record = record_for(view);
  const std::size_t steps = record.tape.steps();
  if (steps == 0) throw InputError("the run stops at its first step, so there is nothing to draw");
  const std::size_t step = size_in(view["step"], static_cast<double>(steps));
  Figure figure = world_figure(record, step > 0 ? std::optional(step - 1) : std::nullopt,
                               std::clamp(view["width"].as<double>(), 280.0, 1400.0));
  mark_reconstruction(figure, record.deck);
  return object(
      {{"figure", figure_value(std::move(figure))}, {"steps", steps}, {"stepsACycle", record.deck.i1}});
}

val call_discs(const val& asked) {
  const DiscSettings settings{disc_kind(asked["hunters"]), disc_kind(asked["prey"]),
                              asked["side"].as<double>()};
  const std::uint64_t seed = size_in(asked["seed"], 1e9);
  DiscField field(settings, {seed, 0});
  const auto meeting_value = [](const Meeting& meeting) {
    return object({{"hunter", meeting.hunter}, {"prey", meeting.prey}, {"time", meeting.time}});
  };
  val steps = val::array();
  for (std::size_t i = 0; i < size_in(asked["steps"], 200); ++i) {
    field.step();
    steps.set(i, object({{"hunters", discs_value(field.hunters)},
                         {"prey", discs_value(field.prey)},
                         {"meetings", array_of(field.meetings, meeting_value)},
                         {"fed", field.fed}}));
  }
  const double expected = settings.expected_meetings();
  return object({{"steps", steps},
                 {"expected", expected},
                 {"fedByTercafs", std::min(1.0, expected)},
                 {"fedByChance", -std::expm1(-expected)},
                 {"figure", figure_value(discs_figure(settings, seed))}});
}

}  // namespace tercafs::lab
