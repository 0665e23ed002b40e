#include "comparison/agents/agents.hpp"

#include <numbers>

#include "phases/pp2_adults/encounters.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {

TEST_CASE("the grid finds exactly what a brute-force search finds") {
  RandomStream random(5, 0);
  const auto anywhere = [&] {
    return Place{static_cast<std::uint32_t>(random()), static_cast<std::uint32_t>(random())};
  };
  std::vector<Place> places(GENERATE(0U, 1U, 7U, 400U));
  std::ranges::generate(places, anywhere);
  PlaceGrid grid;
  grid.build(places);
  for (const double reach :
       {0.0, 0.01, 0.06, 0.3, 0.499, 0.6, 5.0}) {  // in sides; 400 places make cells of 0.05
    for (int query = 0; query < 200; ++query) {
      Place from = anywhere();
      if (query % 4 == 0) from = {from.x / 100, ~(from.y / 100)};  // by a corner
      std::optional<std::uint32_t> expected;
      double best = reach;
      for (std::uint32_t i = 0; i < places.size(); ++i) {
        const auto apart = [](double a, double b) {
          return std::min(std::abs(a - b), kTorusSide - std::abs(a - b)) / kTorusSide;
        };
        const double gap = std::hypot(apart(from.x, places[i].x), apart(from.y, places[i].y));
        if (i % 3 == 2 || gap > best) continue;
        best = gap;
        expected = i;
      }
      REQUIRE(grid.nearest(from, reach * kTorusSide, [](std::uint32_t i) { return i % 3 != 2; }) == expected);
    }
  }
}

TEST_CASE("no sheep is eaten twice, and no wolf is favoured by its place in memory") {
  World world({.sheep = 0, .wolves = 10, .distance = 1e5}, {1, 0});
  std::array<double, 10> meals{};
  for (int day = 0; day < 5000; ++day) {
    world.sheep.assign(3, {});
    const auto& fed = world.hunt();
    REQUIRE(std::set(fed.begin(), fed.end()).size() == 3);
    REQUIRE((fed.size() == 3 && world.sheep.empty()));
    for (const std::uint32_t wolf : fed) ++meals[wolf];
  }
  for (const double count : meals) CHECK(count == near(1500, 0, 4 * std::sqrt(5000 * 0.3 * 0.7)));
}

TEST_CASE("animals move their speed, and wood hides sheep") {
  World world({.distance = 1e5, .wood = 0.7}, {1, 0});
  const Place before = world.wolves[0];
  world.move();
  CHECK(std::sqrt(squared_gap(before, world.wolves[0])) / kTorusSide * 8466 == near(2000, 1e-8));
  const auto hidden =
      std::ranges::count_if(world.sheep, [&](Place place) { return world.woods().cover(place); });
  CHECK(static_cast<double>(hidden) / 833 == near(0.7, 0, 0.05));
  while (!world.hunt().empty()) {
  }
  CHECK(std::ssize(world.sheep) == hidden);
}

TEST_CASE("well mixed, the measured b is within 5% of the formula") {
  const auto [distance, wood] = GENERATE(table<double, double>({{25, 0}, {30, 0.3}, {46, 0.7}}));
  const AgentRun run = run_agents({.distance = distance, .wood = wood, .years = 60}, {1, 0});
  CHECK(run.measured_b() ==
        near(365 * std::numbers::pi * distance * distance * (1 - wood) / 8466 / 8466, 0.05));
}

TEST_CASE("with many animals and daily births, the mean run follows the equations") {
  // Sixteen times the area, from a start well off the equilibrium.
  const AgentSettings settings{.sheep = 8000,
                               .wolves = 400,
                               .side = 4 * 8466,
                               .wolf_speed = 8000,
                               .years = 20,
                               .reproduction = 1,
                               .births = GENERATE(0.0, 1.0)};
  constexpr int kRuns = 4;
  std::vector<AgentRun> runs;
  double b = 0;
  for (std::uint64_t i = 0; i < kRuns; ++i)
    b += runs.emplace_back(run_agents(settings, {1, i})).measured_b() / kRuns;
  const Trajectory smooth =
      run_of(model_with("lv", {{"a", 0.3}, {"b", b}, {"c", 0.25}, {"d", 0.03 * b}, {"x", 8000}, {"y", 400}}),
             {.until = 20, .every = 1});
  for (std::size_t year = 0; year <= 20; ++year) {
    std::array<double, 2> mean{};
    for (const AgentRun& run : runs)
      mean = {mean[0] + run.sheep[year] / kRuns, mean[1] + run.wolves[year] / kRuns};
    for (std::size_t i = 0; i < 2; ++i)
      CHECK(mean[i] == near(smooth.row(year)[i], settings.births == 0 ? 0.04 : 0.12));
  }
}

TEST_CASE("discs that move in straight lines meet as often as TETA says") {
  const auto [v1, v2] = GENERATE(table<double, double>({{100, 4}, {40, 40}, {40, 28}}));
  constexpr double kSide = 400;
  constexpr double kTouch = (20 + 12) / 2.0;
  constexpr std::size_t kDiscs = 2000;
  RandomStream random(3, 0);
  const auto discs = [&](double speed) {
    std::vector<std::array<double, 4>> result(kDiscs);
    for (auto& disc : result) {
      const double heading = 2 * std::numbers::pi * random.uniform();
      disc = {kSide * random.uniform(), kSide * random.uniform(), speed * std::cos(heading),
              speed * std::sin(heading)};
    }
    return result;
  };
  const auto prey = discs(v2);
  double meetings = 0;
  for (const auto& [x1, y1, dx1, dy1] : discs(v1)) {
    for (const auto& [x2, y2, dx2, dy2] : prey) {
      // They touch when |gap + t drift| = kTouch. A meeting is a first touch within the step.
      const double x = std::remainder(x2 - x1, kSide);
      const double y = std::remainder(y2 - y1, kSide);
      const double drift = (dx2 - dx1) * (dx2 - dx1) + (dy2 - dy1) * (dy2 - dy1);
      const double closing = x * (dx2 - dx1) + y * (dy2 - dy1);
      const double time =
          (-closing - std::sqrt(closing * closing - drift * (x * x + y * y - kTouch * kTouch))) / drift;
      meetings += time >= 0 && time < 1 ? 1 : 0;
    }
  }
  CHECK(meetings == near(teta(kDiscs, kDiscs / (kSide * kSide), (20 + 12) * relative_speed(v1, v2)), 0.02));
}

TEST_CASE("without sheep the wolves die out, and without wolves the sheep reach the cap") {
  const Sandbox box;
  box.ok("tercafs agents --set sheep=0");
  CHECK(box.column("out/agents/series.csv", "wolves").back() == 0);
  CHECK(box.column("out/agents/series.csv", "t").back() == 100);
  CHECK_THAT(box.fails(3, "tercafs agents --set wolves=0 --max-animals 1e5"),
             Contains("cap of 100000") && Contains("--max-animals"));
  CHECK(box.column("out/agents/series.csv", "sheep").back() == near(833 * std::pow(1.3, 18), 0.01));
}

TEST_CASE("agents writes an animation, and a sweep's row repeats as a single run") {
  const Sandbox box;
  box.ok("tercafs agents --until 5 --set wood=0.3 --seed 7 --stream 3 --animate --out a");
  CHECK(box.read("a/map.gif").starts_with("GIF89a"));
  box.ok("tercafs sweep agents --until 5 --vary wood=0,0.3 --runs 2 --seed 7 --trajectories --out b");
  CHECK(box.column("b/sweep.csv", "sheep")[3] == box.column("a/series.csv", "sheep").back());
  CHECK(box.column("b/sweep.csv", "extinct")[3] == 0);
  CHECK(box.has("b/portraits.svg"));
}

}  // namespace tercafs::test
