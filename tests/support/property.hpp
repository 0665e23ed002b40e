#pragma once

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <functional>
#include <sstream>

#include "tests/support/support.hpp"

namespace tercafs::test {

/// Tries a RapidCheck property on the same cases every time.
inline void check_property(const std::function<void()>& property, int cases = 60) {
  const rc::detail::TestParams seeded{.seed = 1970, .maxSuccess = cases, .disableShrinking = true};
  rc::detail::TestListenerAdapter silent;
  const auto result =
      rc::detail::checkTestable([&] { property(); }, rc::detail::TestMetadata{}, seeded, silent);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  INFO(message.str());
  CHECK(result.is<rc::detail::SuccessResult>());
}

/// Within a property: a number strictly between 0 and 1.
inline double any_share() { return *rc::gen::resize(100, rc::gen::inRange(1, 1000)) / 1000.0; }

}  // namespace tercafs::test
