#include "studies/sweep/plan.hpp"
#include <algorithm>

#include <fmt/format.h>

#include <boost/crc.hpp>

#include "common/numerics/random.hpp"
#include "studies/sweep/sobol/sequence.hpp"

namespace tercafs {
namespace {

Variation read_variation(const Input& input, const std::string& text, bool sampled) {
  const auto read_word = [&](std::string_view word) {
    return require_value(word, "--vary " + input.name, input.range, input.choices);
  };
  if (!input.choices.empty() && text.find(':') != std::string::npos) read_word(text);
  Variation variation(input.name, text, input.choices.empty() ? Variation::ValueReader() : read_word);
  if (variation.is_range() && !sampled)
    throw InputError(
        fmt::format("--vary {0}={1}: add a step, as in {0}={1}:STEP, or draw from the range with --sample N",
                    input.name, text));
  std::vector<double> checked{variation.low(), variation.high()};
  for (std::size_t i = 0; i < variation.size() && (variation.is_list() || i < 2); ++i)
    checked.push_back(variation[i]);
  for (const double value : checked) require_in(input.range, value, "--vary " + input.name);
  if (variation.is_range() && input.range.whole)
    return {input.name, fmt::format("{}:{}:1", variation.low(), variation.high())};
  return variation;
}

}  // namespace

SweepPlan::SweepPlan(const Subject& subject, const std::vector<std::pair<std::string, std::string>>& varied,
                     std::uint64_t repeats, std::uint64_t sample, std::uint64_t seed)
    : SweepPlan(subject, varied, repeats, sample, seed, Sampling::latin_hypercube) {}

SweepPlan::SweepPlan(const Subject& subject, const std::vector<std::pair<std::string, std::string>>& varied,
                     std::uint64_t repeats, std::uint64_t sample, std::uint64_t seed, Sampling sampling)
    : repeats_(repeats), points_(sample), seed_(seed), sampled_(sample > 0) {
  if (varied.empty() && (repeats == 1 || sampled_))
    throw InputError("say what to vary, such as --vary NAME=FROM:TO:STEP or --vary NAME=a,b,c");
  if (repeats > 1 && !subject.is_random())
    throw InputError(
        "--runs needs chance (ssa, tau, noise, shocks, agents, or a deck with CHANCE=YES): every repeat of "
        "this target would be the "
        "same");
  std::string definition =
      fmt::format("{}\n{} {} {}\n", subject.definition(), repeats, sample, sampled_ ? seed : 0);
  double points = 1;
  for (const auto& [name, text] : varied) {
    const Input input = subject.input(name);
    if (std::ranges::count(inputs_, input.name, &Input::name) > 0)
      throw InputError(fmt::format("--vary: {} is given twice", input.name));
    inputs_.push_back(input);
    variations_.push_back(read_variation(input, text, sampled_));
    points *= static_cast<double>(variations_.back().size());
    definition += fmt::format("{}={}\n", input.name, upper(text));
  }

  if (sampled_ && sampling == Sampling::sobol) {
    if (2 * inputs_.size() > SobolSequence::kMostDimensions)
      throw InputError(fmt::format("--sobol takes at most {} names", SobolSequence::kMostDimensions / 2));
    sobol_ = std::make_shared<SobolSequence>(2 * inputs_.size(), seed);
    runs_a_sobol_point_ = 2 + inputs_.size() + (subject.is_random() ? 1 : 0);
    definition += "sobol\n";
  }

  if (sampled_) points = static_cast<double>(sample) * static_cast<double>(runs_a_sobol_point_);
  const double runs = points * static_cast<double>(repeats);
  if (runs > 1e12) throw InputError(fmt::format("this sweep has {:.3g} runs; the limit is 1e12", runs));
  points_ = static_cast<std::uint64_t>(points);

  boost::crc_optimal<64, 0x42F0E1EBA9EA3693, ~0ULL, ~0ULL, true, true> checksum;
  checksum.process_bytes(definition.data(), definition.size());
  fingerprint_ = fmt::format("{:016x}", checksum.checksum());
}

Strings SweepPlan::names() const {
  Strings names;
  for (const Input& input : inputs_) names.push_back(input.name);
  return names;
}

void SweepPlan::add_values(std::uint64_t run, std::vector<double>& values) const {
  const std::uint64_t point = run / repeats_;
  if (sobol_) return add_sobol_values(point, values);

  std::uint64_t stride = points_;
  for (std::size_t i = 0; i < variations_.size(); ++i) {
    const Variation& variation = variations_[i];
    if (sampled_) {
      const std::uint64_t key = RandomStream(seed_, ~i)();  // the streams from 0 up belong to the runs
      const double place =
          static_cast<double>(shuffled(point, points_, key)) + RandomStream(key, point).uniform();
      values.push_back(variation.at_fraction(place / static_cast<double>(points_)));
    } else {
      stride /= variation.size();
      values.push_back(variation[point / stride % variation.size()]);
    }
  }
}

/// In the order of sobol/indices.hpp: A, B, A with each input in turn from B, and for chance A again.
void SweepPlan::add_sobol_values(std::uint64_t point, std::vector<double>& values) const {
  const std::uint64_t place = point % runs_a_sobol_point_;
  for (std::size_t i = 0; i < variations_.size(); ++i) {
    const bool from_b = place == 1 || place == 2 + i;
    const double fraction = sobol_->at(point / runs_a_sobol_point_, i + (from_b ? variations_.size() : 0));
    values.push_back(variations_[i].at_fraction(fraction));
  }
}

}  // namespace tercafs
