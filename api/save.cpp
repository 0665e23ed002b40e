#include "api/save.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

namespace tercafs::api {
namespace {

/// The image, or else none and a new entry in `failures`.
std::optional<std::string> try_drawing(const std::function<std::string()>& draw, Strings& failures) {
  try {
    return draw();
  } catch (const std::exception& error) {
    if (std::ranges::find(failures, error.what()) == failures.end()) failures.emplace_back(error.what());
    return std::nullopt;
  }
}

/// Stages the figures and report.html, and returns why any figure is missing.
Strings draw(OutputFolder& folder, const Result& result, ImageFormat format, std::string_view command_line) {
  Strings failures;
  Report shown = static_cast<const Report&>(result);
  shown.figures.clear();
  // Those about the input quote its lines, for whoever can mend it.
  shown.warnings.erase(shown.warnings.begin(),
                       shown.warnings.begin() + static_cast<std::ptrdiff_t>(result.input_warnings));
  std::vector<Picture> pictures;
  for (const Figure& original : result.figures) {
    const Figure figure = as_shown(original, result);
    auto bytes = try_drawing([&] { return render(figure, format); }, failures);
    if (bytes) folder.write(fmt::format("{}.{}", figure.name, extension_of(format)), *bytes);
    if (format == ImageFormat::pdf)
      bytes = try_drawing([&] { return render(figure, ImageFormat::svg); }, failures);
    if (!bytes) continue;
    shown.figures.push_back(original);
    pictures.push_back({format == ImageFormat::png ? "image/png" : "image/svg+xml", std::move(*bytes)});
  }
  if (!result.frames.empty())
    if (const auto gif = try_drawing([&] { return animate(result.frames); }, failures))
      folder.write(result.frames[0].name + ".gif", *gif);
  if (pictures.empty() && !failures.empty())
    return failures;  // gnuplot draws nothing, so there is no page either

  for (const auto& failure : failures) shown.warnings.push_back("A figure is missing: " + failure);
  folder.write("report.html", report_page(shown, pictures, command_line));
  return failures;
}

}  // namespace

Saved save(Result& result, ImageFormat format, std::string_view command_line) {
  const auto folder = std::move(result.folder);
  if (!folder) throw InputError("a result can be saved once, and only if its command was given Context::out");
  for (const ResultFile& file : result.files) {
    if (file.is_streamed) continue;
    folder->write(file.name, file.write);
    folder->mark_if_partial(file.name, file.stop);
  }
  // Older results make way only for a whole new set. With none to lose, the tables need not wait for gnuplot.
  if (!folder->holds_older()) folder->commit();
  Strings failures;
  try {
    if (result.has_page) failures = draw(*folder, result, format, command_line);
    folder->commit();
  } catch (const SystemError& error) {
    if (folder->written().empty()) throw;
    failures.emplace_back(error.what());
  }
  return {
      .folder = folder->path(), .written = folder->written(), .notes = folder->notes(), .failures = failures};
}

}  // namespace tercafs::api
