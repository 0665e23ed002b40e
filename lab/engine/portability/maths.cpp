#include <cmath>

/// Takes the place of emscripten's, which is often wrong in the last bit where the terminal's is not. A map
/// such as two-class-sigmoid magnifies that a hundred million times.
extern "C" double atan(double x) { return static_cast<double>(atanl(static_cast<long double>(x))); }
