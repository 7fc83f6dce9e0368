// A compiler that is too old gets one error, which says what is needed.
#ifdef MISTAKE
#undef __clang__
#undef __GNUC__
#define __GNUC__ 11
#endif

#include <subcount/census.hpp>
