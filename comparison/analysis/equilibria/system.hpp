#pragma once

#include <map>
#include <optional>

#include "comparison/analysis/equilibria/echelon.hpp"
#include "comparison/engine/machine.hpp"
#include "comparison/language/model.hpp"

namespace tercafs::steady {

constexpr std::size_t kMostVariables = 500;
/// A model with more variables than this gets a lighter search.
constexpr std::size_t kManyVariables = 30;

/// The variables, then the value of the varied input, which is unused if there is none.
using Point = Vector;

/// The states in which some variables are absent: they are 0, and stay so.
struct Face {
  std::vector<std::size_t> present{}, absent{};
  std::vector<std::size_t> pivots{};  ///< for each total, the variable whose equation it replaces

  bool operator==(const Face&) const = default;
};

/// Equations at one point. `slopes` has a column for each variable, then one for the varied input.
struct Linearised {
  Vector residuals{}, term_sizes{};
  Matrix slopes{0, 0};

  [[nodiscard]] bool is_finite() const;
  /// Whether each residual is within this share of the terms that cancel in it.
  [[nodiscard]] bool is_solved(double tolerance) const;
  [[nodiscard]] Matrix variable_slopes() const;
};

/// The equations of a model's equilibria. A species, which is a variable with itself as a factor of its
/// change, has its change per head: that keeps equilibria with and without it apart.
class System {
 public:
  /// Throws an InputError if the rates depend on t, or the model is too large.
  explicit System(const Model& model, std::optional<std::size_t> varied = {});

  /// Sets the starts, which fix the totals, and the parameters.
  void set_values(const Vector& values);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool is_map() const { return is_map_; }
  [[nodiscard]] bool positive() const { return positive_; }
  [[nodiscard]] bool is_species(std::size_t variable) const { return species_[variable]; }
  [[nodiscard]] const std::vector<Vector>& totals() const { return totals_; }
  [[nodiscard]] Point start() const;

  /// With as many of the point's zeros absent as can be.
  Face face_of(const Point& point);
  /// With the species that are 0 absent, and nothing else.
  [[nodiscard]] Face species_face(const Point& point) const;

  /// The equations of the variables that are present.
  Linearised equations(const Face& face, const Point& point);
  /// Of the whole changes, with the pivots moving so as to keep the totals. Their own columns are 0.
  Matrix jacobian(const Face& face, const Point& point);
  /// Whether nothing changes here, and each total has its value.
  bool is_equilibrium(const Point& point, double tolerance);
  /// Equal for two points if no min, max, abs or threshold switches between them.
  Vector switches(const Point& point);

  std::span<const double> reduced_changes(std::span<const double> values);
  std::span<const double> changes(std::span<const double> values);

 private:
  const Vector& inputs_at(const Point& point);
  [[nodiscard]] Face face_without(const std::vector<bool>& absent) const;
  [[nodiscard]] std::vector<Vector> totals_for(double value) const;
  void refresh_totals(double value);
  /// How far a total is from its value, and the size of its terms.
  [[nodiscard]] std::pair<double, double> excess(const Vector& total, const Point& point) const;
  /// Replaces each pivot's equation, whose row is in `position`, with that of its total.
  void put_totals(const Face& face, const Point& point, const std::vector<std::size_t>& position,
                  Linearised& result) const;
  void move_pivots(const Face& face, Matrix& jacobian) const;

  std::size_t size_;
  bool is_map_, positive_;
  std::optional<std::size_t> varied_;
  Graph graph_;
  Nodes changes_;
  std::vector<bool> species_;
  std::vector<std::pair<std::size_t, std::size_t>> entries_;  ///< the row and column of each slope
  /// The first gives the reduced changes, the sizes of their terms, and their slopes.
  std::optional<Evaluator> linearise_, change_, switch_;

  Vector values_, inputs_;
  std::vector<Vector> totals_, total_slopes_;
  bool weights_vary_ = false;  ///< with the varied input, as they do with a yield
  double weights_value_ = 0;
  std::map<std::vector<bool>, std::vector<bool>> lasting_zeros_;
};

/// With the parameters that are 0 written in, so that a term which is switched off hides no species.
Model without_idle_terms(Model model, std::optional<std::size_t> varied = {});

}  // namespace tercafs::steady
