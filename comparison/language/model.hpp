#pragma once

#include <optional>
#include <string>
#include <vector>

#include "common/range.hpp"
#include "common/text.hpp"
#include "comparison/engine/graph.hpp"

namespace tercafs {

enum class Method { euler, rk4, rk45, map, ssa, tau, stiff };
const Strings& method_names();
inline const std::string& name_of(Method method) { return method_names()[static_cast<std::size_t>(method)]; }

struct Reaction {
  std::vector<std::pair<std::size_t, double>> changes{};  ///< variable, and what one event adds to it
  Node rate = Graph::kZero;
  std::size_t line = 0;
};

/// Random losses of |Normal(0, sd)|: at `rate` per unit time if that is above 0, else by a draw at each step.
struct Shock {
  std::size_t variable = 0;
  Node sd = Graph::kZero, r = Graph::kZero, rate = Graph::kZero;
};

/// Changes that come at once when a condition crosses 0: XPPAUT's `global`.
struct Event {
  int direction = 1;  ///< 1 on the way up, -1 on the way down, 0 whenever it reaches 0
  Node condition = Graph::kZero;
  /// A variable or parameter, and its new value in terms of the values before the event.
  std::vector<std::pair<std::size_t, Node>> assignments{};
  std::size_t line = 0;
};

/// The value that a variable had `lag` ago. A lag depends on no other delay and on no draw.
struct Delay {
  std::size_t variable = 0;
  Node lag = Graph::kZero;
};

/// A random number that is drawn anew for each step.
enum class Draw {
  uniform,  ///< from 0 to 1
  normal,   ///< standard
  wiener    ///< white noise: a standard normal over the root of the step
};

/// A look-up in a table at a place that depends only on t and the parameters.
struct TableUse {
  std::string name{};
  double first = 0, last = 0;  ///< what the table covers
  bool extended = false;       ///< beyond that it goes on in a straight line, or else keeps its end values
  Node argument = Graph::kZero;
};

/// One definition that serves every method. The inputs of its graph are the variables, the parameters, t, the
/// delays and the draws.
struct Model {
  std::string name{}, title{};
  std::string text{};  ///< of its file, and then the points of any tables that it reads
  bool built_in = false;

  Strings names{};               ///< the variables, then the parameters
  std::vector<double> values{};  ///< their starting values and values
  std::size_t variables = 0;

  Graph graph{};
  Nodes rates{};  ///< the derivative of each variable, or its next value in a map
  bool is_map = false;
  std::vector<Reaction> reactions{};  ///< empty unless they define every variable
  std::vector<Shock> shocks{};
  Strings aux_names{};
  Nodes aux{};

  bool positive = false;        ///< the variables are populations, which may not go negative
  Strings signed_parameters{};  ///< of a positive model: those that may still be negative

  // What the file asks for.
  std::optional<Method> method{};
  std::optional<double> dt{};
  double start = 0, total = 20, steps_a_row = 1;

  Strings warnings{};

  std::vector<Event> events{};
  std::vector<Delay> delays{};
  /// If there are delays: each variable before the start, in terms of t, the parameters and the starts.
  Nodes histories{};
  std::vector<Draw> draws{};

  std::optional<double> max_step{};   ///< @ dtmax
  std::optional<double> first_row{};  ///< @ trans: rows before this time are not written
  Strings only{};                     ///< the columns to write, if not all
  std::vector<TableUse> table_uses{};

  [[nodiscard]] const std::string& heading() const { return title.empty() ? name : title; }
  /// The method that follows the equations themselves, without chance or a step to choose.
  [[nodiscard]] Method exact_method() const { return is_map ? Method::map : Method::rk45; }
  [[nodiscard]] std::size_t time_input() const { return names.size(); }
  [[nodiscard]] std::size_t delay_input(std::size_t delay) const { return time_input() + 1 + delay; }
  [[nodiscard]] std::size_t draw_input(std::size_t draw) const { return delay_input(delays.size()) + draw; }
  [[nodiscard]] std::size_t input_count() const { return draw_input(draws.size()); }
  /// Whether the rates, the state and t tell the whole story: there are no events, delays or draws.
  [[nodiscard]] bool is_plain() const { return events.empty() && delays.empty() && draws.empty(); }
  [[nodiscard]] bool uses_time() const { return graph.depends_on(rates, time_input()); }
  /// Even where, as births and deaths may, they cancel in the rates.
  [[nodiscard]] bool reactions_use_time() const;
  /// What a run records: the variables, then the aux quantities.
  [[nodiscard]] Strings columns() const;
  [[nodiscard]] std::size_t width() const { return variables + aux.size(); }

  /// Of a variable or parameter, in any letter case. Throws an InputError that suggests the nearest name.
  [[nodiscard]] std::size_t index_of(std::string_view wanted) const;
  [[nodiscard]] double operator[](std::string_view wanted) const { return values[index_of(wanted)]; }
  /// The values that an input may take.
  [[nodiscard]] Range range_of(std::size_t index) const;
  /// Throws an InputError if the value is out of range.
  void set(std::string_view wanted, double value);
};

}  // namespace tercafs
