// How time and memory grow with the size of a run.
#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <malloc.h>

#include "common/deck/reader.hpp"
#include "comparison/agents/world.hpp"
#include "phases/run.hpp"

namespace tercafs {
namespace {

double heap_bytes() {
  const auto heap = ::mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd);
}

void report(benchmark::State& state, const char* unit, double units, double bytes) {
  state.counters[fmt::format("time/{}", unit)] = {
      units, benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
  state.counters[fmt::format("bytes/{}", unit)] = bytes / units;
}

/// A day of the agent model, at the default density. Eaten sheep are replaced, to hold it there.
void agent_day(benchmark::State& state) {
  const auto animals = static_cast<double>(state.range(0));
  const double before = heap_bytes();
  const double wolves = std::round(animals * 30 / 863);
  World world(
      {.sheep = animals - wolves, .wolves = wolves, .side = 8466 * std::sqrt(animals / 863), .wood = 0.3},
      {1, 0});
  while (state.KeepRunning()) {
    world.move();
    const std::size_t eaten = world.hunt().size();
    for (std::size_t i = 0; i < eaten; ++i) world.sheep.push_back(world.sheep[i]);
  }
  report(state, "animal", animals, heap_bytes() - before);
}
BENCHMARK(agent_day)->RangeMultiplier(10)->Range(1000, 1'000'000)->Unit(benchmark::kMicrosecond);

void run_cards(benchmark::State& state, const std::string& cards, const char* unit, std::int64_t units) {
  // Otherwise only the large sizes would get fresh pages from the system at every iteration.
  ::mallopt(M_MMAP_MAX, 0);
  ::mallopt(M_TRIM_THRESHOLD, 1 << 30);
  const Deck deck = parse_deck(cards, "bench").deck;
  const double before = heap_bytes();
  double bytes = 0;
  while (state.KeepRunning()) {
    Common common(deck);
    run_phases(common);
    if (common.clock.stop) state.SkipWithError(common.clock.stop.message.c_str());
    bytes = heap_bytes() - before;
  }
  report(state, unit, static_cast<double>(units), bytes);
}

/// The 1970 deck with its calendar stretched to I1 steps.
void deck_steps(benchmark::State& state) {
  const auto i1 = state.range(0);
  run_cards(
      state,
      fmt::format("I1={} K1={} K2={} K3={} K4={} K5={}", i1, i1 / 6, i1 / 3, i1 / 2, i1 * 2 / 3, i1 * 5 / 6),
      "step", i1);
}
BENCHMARK(deck_steps)->RangeMultiplier(10)->Range(100, 100'000)->Unit(benchmark::kMillisecond);

/// Fifty species with plants and interference, for ten cycles in a chain of zones.
void deck_zones(benchmark::State& state) {
  std::string cards = "CYCLES=10 PLANTS=YES\n";
  for (int i = 0; i < 10; ++i) cards += fmt::format("CARNIVORES FOX{0}\nHASSELL(FOX{0})=0.1\n", i);
  for (int i = 0; i < 40; ++i) cards += fmt::format("HERBIVORES HARE{}\n", i);
  for (int i = 0; i < state.range(0); ++i) cards += fmt::format("ZONES Z{0}\nT(Z{0})={1}\n", i, 10 + 0.1 * i);
  run_cards(state, cards, "zone-step", state.range(0) * 300);
}
BENCHMARK(deck_zones)->RangeMultiplier(4)->Range(4, 64)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace tercafs
