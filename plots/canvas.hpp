#pragma once

#include "plots/figure.hpp"

namespace tercafs {

struct Rectangle {
  double left = 0, top = 0, width = 0, height = 0;

  [[nodiscard]] double right() const { return left + width; }
  [[nodiscard]] double bottom() const { return top + height; }
  [[nodiscard]] double middle() const { return left + width / 2; }
  /// The i-th of `count` columns, with a gap between them.
  [[nodiscard]] Rectangle column(std::size_t i, std::size_t count, double gap) const;
};

/// Puts the shapes and words of a Diagram together.
class Canvas {
 public:
  static constexpr double kLine = 17;  ///< from one line of text to the next

  void box(const Rectangle& where, int ink, double opacity, double corner = 0);
  /// Straight up from (x0, y0) to (x1, y1), with a bend between.
  void arrow_up(double x0, double y0, double x1, double y1, double width, int ink);
  /// The first of the wordings that fits the room, or else the last, shortened. `y` is the middle of the
  /// line.
  void text(const Strings& wordings, double room, Diagram::Text style);
  /// Wraps the text from the top of `where`, and returns where it ends.
  double paragraph(std::string_view text, const Rectangle& where, int ink = kBlack);

  Diagram diagram;
};

}  // namespace tercafs
