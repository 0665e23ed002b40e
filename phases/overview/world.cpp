#include "phases/overview/world.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phases/overview/story.hpp"
#include "phases/words.hpp"
#include "plots/canvas.hpp"
#include "plots/lettering.hpp"

namespace tercafs {
namespace {

using Align = Diagram::Align;
constexpr double kLine = Canvas::kLine;
constexpr double kTint = 0.14, kCorner = 6, kGap = 6;

/// Returns where it ends.
double heading(Canvas& canvas, const Rectangle& where, const std::string& title, const std::string& hint) {
  canvas.text({title}, where.width, {.x = where.left, .y = where.top + kLine / 2, .bold = true});
  return canvas.paragraph(hint, {where.left, where.top + kLine, where.width}, kGrey) + kGap;
}

void centred(Canvas& canvas, const Rectangle& box, double line, const Strings& wordings, bool bold = false) {
  canvas.text(
      wordings, box.width - (bold ? 0 : 4),
      {.x = box.middle(), .y = box.top + 4 + (line + 0.5) * kLine, .align = Align::centre, .bold = bold});
}

Strings names_of(const Scene::Animals& animals) {
  if (animals.ink == kGrey) return {animals.name + " " + animals.kind, animals.name};
  return {animals.kind + " " + animals.name, animals.name};
}

/// A count with its noun, in ever fewer letters.
Strings counts_of(double count, std::string_view before, std::string_view noun) {
  const std::string rough = rough_count(count);
  const std::string brief = count >= 1e3 && count < 1e6   ? fmt::format("{:.0f}k", count / 1e3)
                            : count >= 1e6 && count < 1e9 ? fmt::format("{:.3g}M", count / 1e6)
                                                          : fmt::format("{:.2g}", count);
  Strings wordings;
  for (const std::string_view after : {noun, std::string_view()})
    for (const std::string& number : {rough, count < 1e3 ? rough : brief})
      wordings.push_back(fmt::format("{}{}{}", before, number, after));
  return wordings;
}

void draw_animals(Canvas& canvas, const Scene& scene, const Scene::Animals& animals, const Rectangle& box) {
  canvas.box(box, animals.ink, kTint, kCorner);
  centred(canvas, box, 0, names_of(animals), true);
  if (scene.step) {
    centred(canvas, box, 1, counts_of(animals.adults, "", " adults"));
    if (animals.eggs > 0) centred(canvas, box, 2, counts_of(animals.eggs, "+", " eggs"));
    if (animals.young > 0) centred(canvas, box, 2, counts_of(animals.young, "+", " young"));
  } else {
    // These two need their digits more than their nouns.
    for (auto [line, wordings] : {std::pair{1, counts_of(animals.at_first, "", " adults")},
                                  {2, counts_of(animals.adults, "→ ", " at the end")}}) {
      wordings.erase(wordings.begin() + 1);
      centred(canvas, box, line, wordings);
    }
  }
}

void draw_fed_share(Canvas& canvas, const Scene& scene, const Scene::Animals& animals, const Rectangle& box) {
  if (std::isnan(animals.fed)) return;
  const Rectangle bar{box.left + 8, box.top + 3 * kLine + 7, box.width - 16, 6};
  canvas.box(bar, animals.ink, 0.25);
  canvas.box({bar.left, bar.top, bar.width * animals.fed, bar.height}, animals.ink, 1);
  const auto fed = static_cast<int>(std::round(100 * animals.fed));
  const std::string share = fmt::format("{}% fed", fed);
  centred(canvas, box, 3.6,
          {share + (scene.step ? fmt::format(", {}% underfed", 100 - fed) : " on average"), share});
}

/// Arrows leave a prey, and reach a carnivore, side by side.
void draw_arrows(Canvas& canvas, const Scene& scene, const std::vector<Rectangle>& hunters,
                 const std::vector<Rectangle>& prey) {
  constexpr double kThinnest = 1, kBetween = 9;
  const auto room = [](const Rectangle& box, std::size_t arrows) {
    return box.width / static_cast<double>(arrows) - kBetween;
  };
  const double widest =
      std::clamp(std::min(room(hunters[0], prey.size()), room(prey[0], hunters.size())), 3.0, 22.0);
  const auto place = [&](const Rectangle& box, std::size_t i, std::size_t arrows) {
    const double pitch = std::min(widest + kBetween, box.width / static_cast<double>(arrows));
    return box.middle() + pitch * (static_cast<double>(i) - static_cast<double>(arrows - 1) / 2);
  };
  for (std::size_t h = 0; h < hunters.size(); ++h)
    for (std::size_t p = 0; p < prey.size(); ++p)
      if (const double eaten = scene.eaten[h][p]; eaten > 0)
        canvas.arrow_up(place(prey[p], h, hunters.size()), prey[p].top, place(hunters[h], p, prey.size()),
                        hunters[h].bottom() + 1, std::max(kThinnest, widest * eaten / scene.most_eaten),
                        scene.animals[h].ink);
}

double draw_food_web(Canvas& canvas, const Scene& scene, const Rectangle& where) {
  double top = heading(canvas, where, "Who eats whom",
                       scene.carnivores > 0 ? "Carnivores eat what is below them. A wider arrow is more food."
                                            : "This deck has no carnivores.");
  std::vector<Rectangle> hunters;
  for (std::size_t h = 0; h < scene.carnivores; ++h) {
    const double width = std::min(where.width, 230 * static_cast<double>(scene.carnivores));
    hunters.push_back(Rectangle{where.middle() - width / 2, top, width, 4.6 * kLine + 8}.column(
        h, scene.carnivores, 2 * kGap));
    draw_animals(canvas, scene, scene.animals[h], hunters[h]);
    draw_fed_share(canvas, scene, scene.animals[h], hunters[h]);
  }
  const std::size_t herbivores = scene.animals.size() - scene.carnivores;
  const std::size_t boxes = herbivores + (scene.broods_are_eaten ? 1 : 0);
  if (!hunters.empty()) top = hunters[0].bottom() + (boxes > 0 ? 70 : 0);
  if (boxes == 0) return top;

  std::vector<Rectangle> prey;
  const double width = std::min(where.width, 170 * static_cast<double>(boxes));
  for (std::size_t p = 0; p < boxes; ++p)
    prey.push_back(Rectangle{where.middle() - width / 2, top, width, 3 * kLine + 8}.column(p, boxes, kGap));
  for (std::size_t p = 0; p < herbivores; ++p)
    draw_animals(canvas, scene, scene.animals[scene.carnivores + p], prey[p]);
  if (scene.broods_are_eaten) {
    canvas.box(prey.back(), kGrey, kTint, kCorner);
    centred(canvas, prey.back(), 0, {"any carnivore's", "carnivores'", "hunters'", "their"});
    centred(canvas, prey.back(), 1, {"eggs"});
    centred(canvas, prey.back(), 2, {"and young", "+young"});
  }
  if (!hunters.empty()) draw_arrows(canvas, scene, hunters, prey);
  return prey[0].bottom();
}

std::string range_of(double low, double high, std::string_view to) {
  const auto whole = [](double value) { return std::round(value) + 0.0; };
  return whole(low) == whole(high) ? fmt::format("{}", whole(low))
                                   : fmt::format("{}{}{}", whole(low), to, whole(high));
}

double draw_zones(Canvas& canvas, const Deck& deck, const Scene& scene, const Rectangle& where) {
  constexpr double kRow = 21;
  const double top = heading(canvas, where, "Where they live",
                             deck.zones.size() == 1 ? "This deck has one zone."
                             : deck.choice          ? "Each species prefers its own heat and damp."
                                                    : "The animals spread out by area.");
  const double names = scene.zones.size() <= 2 ? 88 : 56;
  const Rectangle zones{where.left + names, top, where.width - names,
                        3 * kLine + 14 + kRow * static_cast<double>(scene.animals.size())};
  const auto middle_of = [&](std::size_t row) {
    return top + 3 * kLine + 10 + kRow * (static_cast<double>(row) + 0.5);
  };
  for (std::size_t i = 0; i < scene.animals.size(); ++i)
    canvas.text(names_of(scene.animals[i]), names - 4, {.x = where.left, .y = middle_of(i)});

  for (std::size_t zone = 0; zone < scene.zones.size(); ++zone) {
    const auto& [name, low, high] = scene.zones[zone];
    const Rectangle box = zones.column(zone, scene.zones.size(), 4);
    canvas.box(box, kGrey, kTint, kCorner);
    centred(canvas, box, 0,
            {name + (zone + 1 == kMostDrawnZones && deck.zones.size() > kMostDrawnZones ? " zones" : " zone"),
             name},
            true);
    centred(canvas, box, 1, {range_of(low.t, high.t, " to ") + " °C", range_of(low.t, high.t, "–") + " °C"});
    centred(canvas, box, 2,
            {range_of(low.rh, high.rh, "–") + "% humid", range_of(low.rh, high.rh, "–") + "%"});
    for (std::size_t i = 0; i < scene.animals.size(); ++i) {
      const double share = scene.animals[i].by_zone[zone];
      if (std::isnan(share)) continue;
      canvas.box({box.left + 5, middle_of(i) - 7, (box.width - 46) * share, 14}, scene.animals[i].ink, 1);
      canvas.text({fmt::format("{:.0f}%", 100 * share)}, 40,
                  {.x = box.right() - 4, .y = middle_of(i), .align = Align::right});
    }
  }
  return zones.bottom();
}

double draw_calendar(Canvas& canvas, const Deck& deck, std::optional<std::size_t> step,
                     const Rectangle& where) {
  const std::string cycle = "cycle of " + counted(deck.i1, "step");
  canvas.text({"The breeding calendar, for a " + cycle, "Breeding, in a " + cycle}, where.width,
              {.x = where.left, .y = where.top + kLine / 2, .bold = true});
  const Rectangle bar{where.left + 6, where.top + kLine + kGap, where.width - 16, 22};
  const auto x_of = [&](std::size_t k) {
    return bar.left + bar.width * static_cast<double>(k - 1) / static_cast<double>(deck.i1 - 1);
  };
  canvas.box(bar, kGrey, kTint);
  const auto period = [&](std::size_t first, std::size_t end, int ink, const Strings& wordings) {
    const Rectangle span{x_of(first), bar.top, x_of(end) - x_of(first), bar.height};
    canvas.box(span, ink, 0.35);
    canvas.text(wordings, span.width,
                {.x = span.middle(), .y = bar.top + bar.height / 2, .align = Align::centre});
  };
  period(deck.k1, deck.k2, 3, {"mating", "m", ""});
  period(deck.k3, deck.k4, 4, {"eggs", "e", ""});
  period(deck.k4, deck.k5, 5, {"young", "y", ""});
  canvas.text({"← the young grow up", "← grow up", "grown", ""}, bar.right() - x_of(deck.k5) - 4,
              {.x = x_of(deck.k5) + 4, .y = bar.top + bar.height / 2});

  std::vector<double> marked;
  for (const std::size_t k : {deck.k5, deck.k3, deck.k4, deck.k1, deck.k2, std::size_t{1}, deck.i1}) {
    const std::string number = fmt::to_string(k);
    if (std::ranges::any_of(marked, [&](double x) { return std::abs(x - x_of(k)) < text_width(number) + 6; }))
      continue;
    marked.push_back(x_of(k));
    canvas.text({number}, bar.width,
                {.x = x_of(k), .y = bar.bottom() + 12, .align = Align::centre, .ink = kGrey});
  }
  if (step) canvas.box({x_of(*step % deck.i1 + 1) - 1.5, bar.top - 4, 3, bar.height + 8}, kBlack, 1);
  return bar.bottom() + kLine + 4;
}

}  // namespace

Figure world_figure(const RunRecord& record, std::optional<std::size_t> step, double width) {
  constexpr double kMargin = 10, kSideBySide = 780, kZonesWidth = 322, kBetween = 24;
  const Scene scene = scene_of(record, step);
  const Rectangle page{kMargin, 4, width - 2 * kMargin};
  Canvas canvas;
  const Strings stories = curve_stories(record);
  double top = 0;
  const auto tell_stories = [&] {
    for (const auto& story : stories) top = canvas.paragraph(story, {page.left, top + 4, page.width});
  };
  const bool is_wide = width >= kSideBySide;
  if (is_wide) {
    top =
        std::max(draw_food_web(canvas, scene, {page.left, page.top, page.width - kZonesWidth - kBetween}),
                 draw_zones(canvas, record.deck, scene, {page.right() - kZonesWidth, page.top, kZonesWidth}));
  } else {
    top = draw_food_web(canvas, scene, page) + kGap;
    tell_stories();  // while they are still on a phone's first screen
    top = draw_zones(canvas, record.deck, scene, {page.left, top + 2 * kGap, page.width});
  }
  top = draw_calendar(canvas, record.deck, step, {page.left, top + 2 * kGap, page.width});
  if (is_wide) tell_stories();
  canvas.diagram.height = top + kGap;
  canvas.diagram.description = scene_in_words(scene) + " " + join(stories, " ");

  return {.name = "world",
          .title = "The world: " + record.deck.heading(),
          .caption = step ? step_story(record, *step)
                          : "The whole run: adults at the start → at the end, and mean shares. Arrows "
                            "include eggs and young.",
          .width = width,
          .diagram = std::move(canvas.diagram)};
}

}  // namespace tercafs
