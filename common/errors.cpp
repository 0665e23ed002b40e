#include "common/errors.hpp"

namespace tercafs {

std::string_view status_word(StopReason reason) {
  switch (reason) {
    case StopReason::none: return "ok";
    case StopReason::lethal: return "lethal";
    case StopReason::overflow: return "overflow";
    case StopReason::negative: return "negative";
    case StopReason::undefined: return "undefined";
    case StopReason::event_cap: return "event_cap";
    case StopReason::step_cap: return "step_cap";
    case StopReason::stiff: return "stiff";
    case StopReason::animal_cap: return "animal_cap";
    case StopReason::invalid: break;
  }
  return "invalid";
}

}  // namespace tercafs
