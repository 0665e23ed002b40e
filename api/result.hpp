#pragma once

#include <functional>
#include <memory>

#include "common/data_frame.hpp"
#include "common/io/output_folder.hpp"
#include "plots/report.hpp"

namespace tercafs::api {

/// A table or a text that a command gives. Its contents are made only when they are asked for.
struct ResultFile {
  std::string name{};  ///< such as tape.csv
  std::function<void(OutputFile&)> write{};
  std::function<DataFrame()> frame{};  ///< none unless it is a table
  Stop stop{};                         ///< why the table is partial, if it is
  bool is_streamed = false;            ///< it went to the folder while the command ran
};

/// What a command found. As a Report it has the `stop`, `warnings`, `notes` and `figures`.
struct Result : Report {
  std::size_t input_warnings =
      0;  ///< how many of the warnings, which come first, went to Context::on_warning
  std::vector<ResultFile> files{};
  std::string printout{};        ///< all that check, punch and explain give
  std::vector<Figure> frames{};  ///< of an animation
  bool has_page = false;         ///< whether `save` draws the figures and report.html
  /// Context::out, locked until it is saved or the result is dropped.
  std::shared_ptr<OutputFolder> folder{};

  /// The stems of its CSV files, such as "tape".
  [[nodiscard]] Strings table_names() const;
  /// By its stem. Throws an InputError that lists the tables, if there is none of this name.
  [[nodiscard]] DataFrame table(std::string_view stem) const;
  /// The bytes of any of its files, such as "fitted.ode". Throws likewise.
  [[nodiscard]] std::string text(std::string_view name) const;
};

/// A line of Context::on_warning as the result has it, without the word "warning".
std::string plain_warning(std::string line);

/// One JSON object with format, tables, warnings, notes, stop and error, handed to `write` in pieces.
void write_json(const Result& result, std::string_view error,
                const std::function<void(std::string_view)>& write);

}  // namespace tercafs::api
