#pragma once

#include "common/variation.hpp"
#include "studies/subject.hpp"

namespace tercafs {

class SobolSequence;

/// How sampled points are laid out. Under `sobol` each becomes the several runs that Sobol's indices need.
enum class Sampling { latin_hypercube, sobol };

/// Which values each run of a sweep takes, computed from its number alone.
class SweepPlan {
 public:
  /// `varied` holds NAME and the text after its =. With `sample` above 0 the points are a Latin hypercube,
  /// else the full grid, with the first name changing slowest. Each point is run `repeats` times in a row.
  SweepPlan(const Subject& subject, const std::vector<std::pair<std::string, std::string>>& varied,
            std::uint64_t repeats, std::uint64_t sample, std::uint64_t seed);
  SweepPlan(const Subject& subject, const std::vector<std::pair<std::string, std::string>>& varied,
            std::uint64_t repeats, std::uint64_t sample, std::uint64_t seed, Sampling sampling);

  [[nodiscard]] std::uint64_t runs() const { return points_ * repeats_; }
  [[nodiscard]] std::uint64_t repeats() const { return repeats_; }
  [[nodiscard]] const std::vector<Input>& inputs() const { return inputs_; }
  [[nodiscard]] Strings names() const;
  /// Appends the values of a run.
  void add_values(std::uint64_t run, std::vector<double>& values) const;
  /// Differs between any two sweeps whose rows could differ.
  [[nodiscard]] const std::string& fingerprint() const { return fingerprint_; }

 private:
  void add_sobol_values(std::uint64_t point, std::vector<double>& values) const;

  std::vector<Input> inputs_;
  std::vector<Variation> variations_;
  std::uint64_t repeats_, points_, seed_;
  bool sampled_;
  std::string fingerprint_;
  std::shared_ptr<const SobolSequence> sobol_;
  std::uint64_t runs_a_sobol_point_ = 1;
};

}  // namespace tercafs
