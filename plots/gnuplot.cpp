#include "plots/gnuplot.hpp"

#include <fmt/format.h>
#include <gnuplot-iostream.h>
#include <unistd.h>

#include "common/errors.hpp"
#include "common/io/process.hpp"
#include "plots/script.hpp"

namespace tercafs {
namespace {

constexpr std::string_view kFinished = "tercafs: drawn";

/// The sizes of type differ because each terminal measures it in its own way.
std::string terminal(ImageFormat format, const Script& script) {
  switch (format) {
    case ImageFormat::svg:
      return fmt::format("svg size {:.0f},{:.0f} dynamic background 'white' font 'DejaVu Sans,12.5'",
                         script.width, script.height);
    case ImageFormat::png:
      return fmt::format("pngcairo size {:.0f},{:.0f} background 'white' font 'DejaVu Sans,9.4'",
                         script.width, script.height);
    case ImageFormat::pdf:
      return fmt::format(
          "pdfcairo size {}in,{}in background 'white' fontscale 0.75 linewidth 1.4 font 'DejaVu Sans,9.4'",
          script.width / 96, script.height / 96);
    case ImageFormat::gif: break;
  }
  return fmt::format("gif animate delay 15 size {:.0f},{:.0f} font 'DejaVu Sans,9.4'", script.width,
                     script.height);
}

/// The script names no file: its data are inline and gnuplot draws on its output, so no path needs quoting.
void write_script(const TemporaryFile& file, std::span<const Figure> figures, ImageFormat format) {
  FILE* const handle = ::fdopen(::dup(file.descriptor()), "w");
  if (handle == nullptr) throw SystemError("cannot open a temporary file for gnuplot");
  Gnuplot gnuplot(handle);
  gnuplot.precision(6);
  for (const Figure& figure : figures) {
    const Script script = script_for(figure);
    if (&figure == figures.data())
      gnuplot << fmt::format("set encoding utf8\nset terminal {} noenhanced\n", terminal(format, script));
    for (const ScriptPart& part : script.parts) {
      gnuplot << part.commands;
      for (const auto& rows : part.data) gnuplot.send1d(rows);
    }
  }
  gnuplot << "unset output\nset terminal unknown\nprint '" << kFinished << "'\n";
}

std::string run_gnuplot(std::span<const Figure> figures, ImageFormat format) {
  const TemporaryFile script;
  write_script(script, figures, format);
  const ProcessResult result = run_process({"gnuplot", "--default-settings", script.path()});
  if (!result.started)
    throw SystemError(fmt::format(
        "cannot run gnuplot ({}); install it (on Debian: apt install gnuplot-nox) or give --no-plots",
        result.errors));
  // A script cut short by a full disk would draw half a figure and still exit 0.
  if (result.status != 0 || result.output.empty() || result.errors.find(kFinished) == std::string::npos)
    throw SystemError(fmt::format(
        "gnuplot failed to draw {}{} (exit status {}): {}", figures[0].name,
        format == ImageFormat::gif ? ".gif" : "", result.status,
        result.errors.empty() ? "it gave no reason" : shorten(trim(result.errors, " \t\n"), 600)));
  return result.output;
}

}  // namespace

std::string_view extension_of(ImageFormat format) {
  return std::array{"svg", "png", "pdf", "gif"}[static_cast<std::size_t>(format)];
}

std::string render(const Figure& figure, ImageFormat format) {
  std::string image = run_gnuplot({&figure, 1}, format);
  if (format != ImageFormat::svg) return image;
  // Without markup, gnuplot leaves the weight in the font's name. A browser that lacks the font would take
  // one with serifs.
  image = replace_all(image, R"(font-family="DejaVu Sans:Bold")",
                      R"(font-weight="bold" font-family="DejaVu Sans")");
  return replace_all(image, R"(font-family="DejaVu Sans")",
                     R"(font-family="DejaVu Sans,Verdana,sans-serif")");
}

std::string animate(std::span<const Figure> frames) { return run_gnuplot(frames, ImageFormat::gif); }

}  // namespace tercafs
