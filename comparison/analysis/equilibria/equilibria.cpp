#include "comparison/analysis/equilibria/equilibria.hpp"

#include <fmt/format.h>

#include "comparison/analysis/equilibria/search.hpp"
#include "comparison/analysis/equilibria/spectrum.hpp"

namespace tercafs {

EquilibriumFinder::EquilibriumFinder(const Model& model) : system_(std::make_unique<steady::System>(model)) {}

EquilibriumFinder::EquilibriumFinder(const EquilibriumFinder& other)
    : system_(std::make_unique<steady::System>(*other.system_)) {}

EquilibriumFinder& EquilibriumFinder::operator=(const EquilibriumFinder& other) {
  if (this != &other) *system_ = *other.system_;
  return *this;
}

EquilibriumFinder::~EquilibriumFinder() = default;

std::vector<Equilibrium> EquilibriumFinder::find_all(const std::vector<double>& values, std::size_t starts) {
  system_->set_values(values);
  return steady::classified(*system_, steady::find_roots(*system_, 0, starts));
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is released
std::optional<Equilibrium> EquilibriumFinder::find_near(std::vector<double> values) {
  system_->set_values(values);
  const auto root = steady::settle(*system_, system_->start(), system_->positive());
  return root ? std::optional(steady::classify(*system_, *root)) : std::nullopt;
}

std::span<const double> EquilibriumFinder::reduced_change(std::span<const double> values) {
  return system_->reduced_changes(values);
}

std::span<const double> EquilibriumFinder::change(std::span<const double> values) {
  return system_->changes(values);
}

bool EquilibriumFinder::rests_at_zero(std::size_t variable) const { return system_->is_species(variable); }

std::string eigenvalue_text(const Equilibrium& equilibrium) {
  Strings parts;
  for (const auto& value : equilibrium.eigenvalues) {
    if (value.imag() > 0)
      parts.push_back(fmt::format("{} ± {}i", rounded(value.real()), rounded(value.imag())));
    if (value.imag() == 0) parts.push_back(rounded(value.real()));
  }
  return join(parts);
}

}  // namespace tercafs
