#include "studies/fit/model/periodogram.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace tercafs {
namespace {

constexpr double kFewestCycles = 1;
constexpr double kCycleStep = 0.125;

class Periodogram {
 public:
  Periodogram(const Observations& data, bool log_scale)
      : data_(data), log_scale_(log_scale), means_(data.series.size()), counts_(data.series.size()) {
    for (const auto& point : data.points) {
      values_.push_back(log_scale ? std::log(point.value) : point.value);
      means_[point.series] += (values_.back() - means_[point.series]) / ++counts_[point.series];
    }
  }

  /// The variation that a wave explains, for each number of cycles from the fewest on.
  [[nodiscard]] std::vector<double> powers(std::size_t steps) const {
    std::vector<std::complex<double>> sums(steps * means_.size());
    for (std::size_t i = 0; i < values_.size(); ++i) {
      const std::size_t series = data_.points[i].series;
      const auto turn = phase(i, kCycleStep);
      auto term = (values_[i] - means_[series]) * phase(i, kFewestCycles);
      for (std::size_t step = 0; step < steps; ++step, term *= turn) sums[series * steps + step] += term;
    }
    std::vector<double> result(steps);
    for (std::size_t i = 0; i < sums.size(); ++i)
      result[i % steps] += std::norm(sums[i]) / counts_[i / steps];
    return result;
  }

  [[nodiscard]] Sinusoid sinusoid(double cycles) const {
    std::vector<std::complex<double>> amplitudes(means_.size());
    for (std::size_t i = 0; i < values_.size(); ++i) {
      const std::size_t series = data_.points[i].series;
      amplitudes[series] += 2 * (values_[i] - means_[series]) / counts_[series] * phase(i, cycles);
    }

    Sinusoid result{.cycles = cycles, .wave = data_};
    for (std::size_t i = 0; i < values_.size(); ++i) {
      auto& point = result.wave.points[i];
      const double value = means_[point.series] + (amplitudes[point.series] * phase(i, -cycles)).real();
      point.value = log_scale_ ? std::exp(value) : value;
    }
    return result;
  }

 private:
  [[nodiscard]] std::complex<double> phase(std::size_t point, double cycles) const {
    const auto& times = data_.times;
    const double share = (times[data_.points[point].time] - times[0]) / (times.back() - times[0]);
    return std::polar(1.0, 2 * std::numbers::pi * cycles * share);
  }

  const Observations& data_;
  bool log_scale_;
  std::vector<double> values_, means_, counts_;
};

}  // namespace

std::vector<Sinusoid> strongest_sinusoids(const Observations& data, bool log_scale, std::size_t count) {
  const double most_cycles = std::min(static_cast<double>(data.times.size()) / 3, 300.0);
  if (most_cycles <= kFewestCycles) return {};
  const Periodogram periodogram(data, log_scale);
  const auto powers =
      periodogram.powers(static_cast<std::size_t>((most_cycles - kFewestCycles) / kCycleStep));

  std::vector<std::size_t> peaks;
  for (std::size_t i = 1; i + 1 < powers.size(); ++i)
    if (powers[i] > powers[i - 1] && powers[i] >= powers[i + 1]) peaks.push_back(i);
  std::ranges::stable_sort(peaks, {}, [&](std::size_t i) { return -powers[i]; });

  std::vector<Sinusoid> sinusoids;
  for (const std::size_t peak : peaks)
    if (sinusoids.size() < count && powers[peak] > powers[peaks[0]] / 3)
      sinusoids.push_back(periodogram.sinusoid(kFewestCycles + kCycleStep * static_cast<double>(peak)));
  return sinusoids;
}

}  // namespace tercafs
