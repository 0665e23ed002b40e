#pragma once

#include "studies/fit/deck/free_inputs.hpp"

namespace tercafs {

/// Where the free rows of a climate make two neighbouring zones exactly alike at some step. The animals then
/// split evenly, as they do at no value nearby. Whole degrees often tie, but a search never lands on a tie
/// unless it aims for one.
class ClimateTies {
 public:
  ClimateTies() = default;
  ClimateTies(const Deck& deck, const FreeInputs& inputs);

  /// The values of input `u` that would make a tie, nearest first, and `most` at most.
  [[nodiscard]] std::vector<double> values_for(const Coordinates& at, std::size_t u, std::size_t most) const;
  /// With input `u` at `value`, and the rows that it is tied with moved so that they stay tied.
  [[nodiscard]] Coordinates carried(const Coordinates& at, std::size_t u, double value) const;

 private:
  /// The difference between two zones at one step, which is linear in the rows.
  struct Gap {
    double constant = 0;
    std::vector<std::pair<std::size_t, double>> weights{};  ///< of each input that counts

    [[nodiscard]] double at(const Coordinates& point) const;
  };

  void add_gaps(const Deck& deck, const FreeInputs& inputs, std::size_t zone, ClimateSeries Zone::* factor);

  std::vector<Gap> gaps_;
};

}  // namespace tercafs
