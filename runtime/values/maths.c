#include "values/maths.h"

#include <math.h>

double slrt_float_remainder(double left, double right) { return fmod(left, right); }
double slrt_cbrt(double x) { return cbrt(x); }
double slrt_exp(double x) { return exp(x); }
double slrt_log(double x) { return log(x); }
double slrt_log2(double x) { return log2(x); }
double slrt_log10(double x) { return log10(x); }
double slrt_pow(double x, double y) { return pow(x, y); }
double slrt_hypot(double x, double y) { return hypot(x, y); }
double slrt_sin(double x) { return sin(x); }
double slrt_cos(double x) { return cos(x); }
double slrt_tan(double x) { return tan(x); }
double slrt_asin(double x) { return asin(x); }
double slrt_acos(double x) { return acos(x); }
double slrt_atan(double x) { return atan(x); }
double slrt_atan2(double y, double x) { return atan2(y, x); }
double slrt_sinh(double x) { return sinh(x); }
double slrt_cosh(double x) { return cosh(x); }
double slrt_tanh(double x) { return tanh(x); }
