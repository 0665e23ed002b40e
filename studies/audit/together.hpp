#pragma once

#include <map>

#include "common/data_frame.hpp"
#include "common/parallel.hpp"
#include "plots/report.hpp"
#include "studies/audit/bands.hpp"
#include "studies/sweep/sobol/indices.hpp"

namespace tercafs {

/// A statement is firm if it holds in at least this share of the finished runs.
constexpr double kNearlyEvery = 0.95;

/// Something true of the deck's own run.
struct Claim {
  std::string text{};
  std::size_t holds_in = 0;  ///< finished runs
};

/// The runs that stopped for one reason.
struct StopCount {
  std::size_t runs = 0;
  std::string example{};                    ///< the first one's message
  std::map<double, std::size_t> by_step{};  ///< counted across cycles
};

struct JointAudit {
  Stop stop{};  ///< of the deck's own run, which leaves nothing to compare with
  std::size_t runs = 0, finished = 0, varied = 0;
  Strings held{};  ///< given on the command line, so not varied
  std::map<StopReason, StopCount> stops{};
  CountBands bands{};
  std::vector<Claim> claims{};  ///< the firmest first
  /// Of the logarithm of each species' final total, by group of inputs, and of stopping if any run stopped.
  SobolIndices shares{};
};

struct JointAuditOptions {
  std::size_t runs = 4000;
  std::uint64_t seed = 1;
  std::size_t threads = 1;
  Progress progress{};
  /// Given the CSV header, and then the inputs and final counts of each run in order.
  std::function<void(std::string_view)> write_rows{};
};

/// Varies all the assumed inputs and readings at once, over the ranges of plausible.hpp.
JointAudit audit_together(const Deck& deck, const JointAuditOptions& options);

DataFrame statements_frame(const JointAudit& audit);
Report joint_audit_report(const Deck& deck, const JointAudit& audit);

}  // namespace tercafs
