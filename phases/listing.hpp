#pragma once

#include <map>
#include <string>

#include "common/io/output_file.hpp"
#include "common/state.hpp"

namespace tercafs {

/// Writes what the routines print as a 132-column line-printer listing.
class Listing : public Printer {
 public:
  static constexpr std::size_t kWidth = 132;

  /// Starts with the inputs and their origins. Each phase may print `lines_per_phase` lines over the whole
  /// run, since a long one would otherwise print gigabytes.
  Listing(OutputFile& file, const Deck& deck, std::size_t lines_per_phase);

  void start_phase(const Common& common, std::string_view name, std::string_view job) override;
  void print(const Common& common, const Printout& printout) override;
  /// Ends with how the run ended.
  void finish(const Common& common);

 private:
  void line(std::string_view text);
  void heading(std::string_view text);
  /// Lays `cells` out after `start`, on as many lines as they need.
  void flow(std::string start, const Strings& cells);
  void list_inputs(const Deck& deck);

  OutputFile& file_;
  std::size_t lines_per_phase_;
  std::map<std::string, std::size_t> lines_left_;
  std::size_t* left_ = nullptr;      ///< of the current phase
  bool classes_fit_columns_ = true;  ///< if not, each value is printed with its class's name
};

}  // namespace tercafs
