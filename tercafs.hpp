#pragma once

// The library's entry point, which docs/library.md describes. Whatever this file includes is installed, and
// must then keep working in every later release.

// A request and a function for each command.
#include "api/requests.hpp"
#include "api/save.hpp"

// InputError, SystemError and Stop.
#include "common/errors.hpp"

// Decks, and the 1970 model.
#include "common/deck/glossary.hpp"
#include "common/deck/parameters.hpp"
#include "common/deck/reader.hpp"
#include "common/deck/validation.hpp"
#include "common/tape_file.hpp"
#include "phases/run.hpp"

// The textbook models, and model files.
#include "comparison/language/catalogue.hpp"
#include "comparison/language/model_file.hpp"
#include "comparison/solvers/solver.hpp"

// Fits and sweeps, of either.
#include "common/tables/table.hpp"
#include "studies/fit/fit.hpp"
#include "studies/sweep/sweep.hpp"
