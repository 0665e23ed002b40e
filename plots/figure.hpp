#pragma once

#include <optional>
#include <string>
#include <vector>

#include "common/text.hpp"

// What a figure shows, with nothing of how gnuplot draws it. All text is plain text.
namespace tercafs {

/// Inks 0 to 7 are colours that colour-blind readers can tell apart, each with its own dashes and marker.
constexpr int kInks = 8;
constexpr int kBlack = -1;
constexpr int kGrey = -2;

/// Those from `markers` to `dots` have no line.
enum class Stroke {
  own_dashes,
  solid,
  dashed,
  thin,
  markers,
  open_markers,
  small_markers,
  small_open_markers,
  dots,
  line_and_markers
};

struct Line {
  std::string label{};           ///< empty to leave it out of the key
  std::vector<double> x{}, y{};  ///< a missing value breaks the line
  int ink = 0;
  Stroke stroke = Stroke::own_dashes;
};

struct Band {
  std::string label{};
  std::vector<double> x{}, low{}, high{};
  int ink = 0;
};

/// A stretch of the x axis, shaded behind the curves.
struct Span {
  std::string label{};
  double from = 0, to = 0;
  int ink = 0;
};

struct Box {
  std::string label{};
  double x0 = 0, y0 = 0, x1 = 0, y1 = 0;
  int ink = 0;
};

/// A direction at a point. All are drawn the same length.
struct Arrow {
  double x = 0, y = 0, dx = 0, dy = 0;
};

/// Words beside a point. They are left out where other labels leave no room.
struct PointLabel {
  std::string text{};
  double x = 0, y = 0;
};

/// Cells of equal size that fill the panel, whose axes should have `categories` or set ends.
struct Heat {
  std::string label{};  ///< empty for a two-tone background without a scale
  std::size_t columns = 0;
  std::vector<double> values{};  ///< by rows, from the bottom
};

/// Makes an axis of times show dates.
struct AxisDates {
  double origin = 0;  ///< the date of time 0, in days from 1 January 1970
  double days_in_unit = 1;
};

struct Axis {
  std::string label{};
  bool log = false;
  bool from_zero = false;
  std::optional<double> low{}, high{};  ///< from the data if absent
  Strings categories{};                 ///< if given, these stand at 0, 1, 2 and so on
  std::optional<AxisDates> dates{};
};

struct Panel {
  std::string title{};
  Axis x{}, y{};
  std::vector<Line> lines{};
  std::vector<Band> bands{};
  std::vector<Span> spans{};
  std::vector<Box> boxes{};
  std::vector<Arrow> arrows{};
  std::optional<Heat> heat{};
  std::vector<PointLabel> labels{};
};

/// A drawing with no axes. Lengths are in pixels from its top left, and later shapes cover earlier ones.
struct Diagram {
  enum class Align { left, centre, right };
  /// A filled polygon.
  struct Shape {
    std::vector<double> x{}, y{};
    int ink = 0;
    double opacity = 1;
  };
  /// One line, in front of all shapes. `y` is its middle.
  struct Text {
    std::string text{};
    double x = 0, y = 0;
    Align align = Align::left;
    bool bold = false;
    int ink = kBlack;  ///< or kGrey, for a hint
  };

  double height = 0;
  std::vector<Shape> shapes{};
  std::vector<Text> texts{};
  std::string description{};  ///< for a reader who cannot see it
};

struct Figure {
  std::string name{};  ///< of its file, without the extension
  std::string title{};
  std::string caption{};  ///< shown in the report
  std::vector<Panel> panels{};
  std::size_t columns = 1;
  double width = 960, panel_height = 340;  ///< pixels
  bool pen = false;                  ///< black strokes, each labelled beside the line, as a plotter drew
  std::string footnote{};            ///< drawn in the image, so that it stays with a copy
  std::optional<Diagram> diagram{};  ///< in place of panels
};

/// Where there are more lines than inks, keeps the highest in colour and draws the rest in grey.
void fade_minor_lines(Panel& panel);

}  // namespace tercafs
