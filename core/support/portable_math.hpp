#pragma once

namespace lcp {

// The C libraries of the native and the WebAssembly build round `log` differently. These use only operations that
// IEEE 754 fixes to the last bit, so that a seed gives the same draws and the same policy everywhere.

/// The natural logarithm of a positive number, to a few units in the last place.
double portable_log(double x);
/// log(1 + x), accurate for tiny x.
double portable_log1p(double x);

/// The cosine of an angle of at most 4 in magnitude.
double portable_cos(double x);

}  // namespace lcp
