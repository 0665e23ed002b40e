// Tables as CSV text, which is how the first releases gave them. Their declarations stand beside those of the
// data frames.
#include "common/io/frame_file.hpp"
#include "comparison/agents/agents.hpp"
#include "studies/audit/audit.hpp"
#include "studies/compare/compare.hpp"

namespace tercafs {

std::string agents_csv(const AgentRun& run) { return csv_of(agents_frame(run)); }
std::string audit_csv(const Audit& result) { return csv_of(audit_frame(result)); }
std::string compare_csv(const Comparison& comparison) { return csv_of(compare_frame(comparison)); }
std::string fit_csv(const Fit& fit) { return csv_of(fit_frame(fit)); }
std::string curves_csv(const Fit& fit) { return csv_of(curves_frame(fit)); }

}  // namespace tercafs
