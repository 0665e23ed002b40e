#pragma once

#include <filesystem>

#include "cli/arguments.hpp"
#include "common/io/output_folder.hpp"
#include "plots/report.hpp"
#include "common/io/frame_file.hpp"
#include "studies/annotate.hpp"

namespace tercafs::cli {

/// --out, --no-plots and --format.
Options output_options();
std::filesystem::path output_path(const Arguments& arguments);

void warn(const Strings& warnings);

/// With a title that says so, if the run stopped early.
Figure as_shown(Figure figure, const Report& report);

/// A command's output folder. Make it only once the input is known to be good.
class Results : public OutputFolder {
 public:
  /// `names` is everything the command can write, as OutputFolder takes it.
  Results(const Arguments& arguments, const Strings& names, const std::filesystem::path& folder = {});

  [[nodiscard]] bool wants_plots() const { return wants_plots_; }
  /// False if neither the terminal nor report.html will show the report, so that it need not be worked out.
  [[nodiscard]] bool wants_report() const { return wants_plots_ || !arguments_.has("quiet"); }
  /// False while the lab asks only for the report and the names of the files, which may then be left empty.
  [[nodiscard]] static bool wants_contents();
  void skip_plots() { wants_plots_ = false; }
  /// For a file that is slow to format, and whose writer does nothing else.
  void write_if_wanted(const std::string& name, const std::function<void(OutputFile&)>& writer);
  /// Draws, publishes, prints the summary and returns the exit code. A figure that cannot be drawn loses
  /// nothing else, and is a SystemError at the end. `frames`, if any, make a GIF.
  int finish(const Report& report, const std::vector<Figure>& frames = {});

 private:
  /// Stages the figures and report.html, and returns why any figure is missing.
  Strings draw(const Report& report, const std::vector<Figure>& frames);

  const Arguments& arguments_;
  bool wants_plots_ = !arguments_.has("no-plots");
};

}  // namespace tercafs::cli
