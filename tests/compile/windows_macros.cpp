// The macros of <windows.h> do not disturb the library, and are the same after it. The mistake is
// to use one of those words as a name.
#include <cstddef>

// NOLINTBEGIN
#define near
#define far
#define small char
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
// NOLINTEND

#include <subcount/subcount.hpp>

#if defined(BOOST_CONFIG_HPP) || defined(MPI_VERSION)
#error "subcount.hpp includes Boost or MPI"
#endif

static_assert(min(1, 2) + max(3, 4) == 5 && sizeof(small) == 1);

#ifdef MISTAKE
int far = 0;
#endif
