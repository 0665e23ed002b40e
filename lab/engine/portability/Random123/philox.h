#pragma once

// Random123 refuses a processor that it does not know, though its plain C path runs on any. It asks nothing more of
// this one.
#include <cassert>
#include <cstdint>

#define __riscv 1
#define R123_USE_MULHILO64_C99 1
#define R123_USE_GNU_UINT128 0
#include <Random123/features/compilerfeatures.h>
#undef __riscv

#include_next <Random123/philox.h>
