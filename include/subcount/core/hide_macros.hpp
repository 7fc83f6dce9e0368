// <windows.h> defines these ordinary words as macros. Each public header starts with this file and
// ends with restore_macros.hpp, so both are included many times.

#include "subcount/core/platform.hpp"

#pragma push_macro("near")
#pragma push_macro("far")
#pragma push_macro("small")
#pragma push_macro("min")
#pragma push_macro("max")
#undef near
#undef far
#undef small
#undef min
#undef max
