#include "plots/canvas.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "plots/lettering.hpp"

namespace tercafs {

Rectangle Rectangle::column(std::size_t i, std::size_t count, double gap) const {
  const double pitch = (width + gap) / static_cast<double>(count);
  return {left + static_cast<double>(i) * pitch, top, pitch - gap, height};
}

void Canvas::box(const Rectangle& where, int ink, double opacity, double corner) {
  if (!(where.width > 0 && where.height > 0)) return;
  Diagram::Shape& shape = diagram.shapes.emplace_back(Diagram::Shape{.ink = ink, .opacity = opacity});
  const double radius = std::min({corner, where.width / 2, where.height / 2});
  const int pieces = radius > 0 ? 4 : 0;
  for (int quarter = 0; quarter < 4; ++quarter) {
    const double x = quarter == 0 || quarter == 3 ? where.right() - radius : where.left + radius;
    const double y = quarter < 2 ? where.bottom() - radius : where.top + radius;
    for (int i = 0; i <= pieces; ++i) {
      const double angle = std::numbers::pi / 2 * (quarter + i / 4.0);
      shape.x.push_back(x + radius * std::cos(angle));
      shape.y.push_back(y + radius * std::sin(angle));
    }
  }
}

void Canvas::arrow_up(double x0, double y0, double x1, double y1, double width, int ink) {
  constexpr int kPieces = 24;
  const double neck = y1 + 10;
  Diagram::Shape& shape = diagram.shapes.emplace_back(Diagram::Shape{.ink = ink, .opacity = 0.6});
  const auto add = [&](double x, double y) {
    shape.x.push_back(x);
    shape.y.push_back(y);
  };
  // A cubic Bezier curve that is upright at both ends. Its edges lie along its normals, so that it keeps its
  // width.
  const auto add_edge = [&](int piece, double side) {
    const double t = static_cast<double>(piece) / kPieces;
    const double dx = (x1 - x0) * 6 * t * (1 - t);
    const double dy = (neck - y0) * (1.5 - 3 * t + 3 * t * t);
    const double out = side * width / 2 / std::hypot(dx, dy);
    add(x0 + (x1 - x0) * t * t * (3 - 2 * t) - dy * out,
        y0 + (neck - y0) * t * (1.5 - 1.5 * t + t * t) + dx * out);
  };
  for (int piece = 0; piece <= kPieces; ++piece) add_edge(piece, -1);
  add(x1 - width / 2 - 4, neck);
  add(x1, y1);
  add(x1 + width / 2 + 4, neck);
  for (int piece = kPieces; piece >= 0; --piece) add_edge(piece, 1);
}

void Canvas::text(const Strings& wordings, double room, Diagram::Text style) {
  constexpr double kBoldWidening = 1.16;
  if (style.bold) room /= kBoldWidening;
  const auto fits =
      std::ranges::find_if(wordings, [&](const auto& each) { return text_width(each) <= room; });
  style.text = fits == wordings.end() ? fitted(wordings.back(), room) : *fits;
  if (!style.text.empty()) diagram.texts.push_back(std::move(style));
}

double Canvas::paragraph(std::string_view text, const Rectangle& where, int ink) {
  constexpr double kProseCharacter =
      6.7;  // running text is narrower than the labels that kCharacterWidth allows for
  double top = where.top;
  for (auto& line : wrap(text, static_cast<std::size_t>(where.width / kProseCharacter))) {
    diagram.texts.push_back({.text = std::move(line), .x = where.left, .y = top + kLine / 2, .ink = ink});
    top += kLine;
  }
  return top;
}

}  // namespace tercafs
