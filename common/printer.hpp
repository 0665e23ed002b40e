#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

namespace tercafs {

struct Common;

/// Something a 1970 routine printed.
struct Printout {
  std::string_view routine{}, label{};
  std::span<const double> values{};
  std::optional<std::size_t> zone{};
  std::optional<std::size_t> population{};  ///< the class it is about
  bool by_class = false;                    ///< the values belong to the classes, in order
};

/// Watches a run. The phases do no I/O of their own, and a run without a printer pays nothing for it.
class Printer {
 public:
  virtual ~Printer() = default;
  virtual void start_phase(const Common& common, std::string_view name, std::string_view job) = 0;
  virtual void print(const Common& common, const Printout& printout) = 0;
};

}  // namespace tercafs
