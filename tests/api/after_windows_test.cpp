// On Windows, this folder's tests come after <windows.h>. Its files are compiled as one, in the
// order of their names.
#if defined(_WIN32)
#include <windows.h>
#endif

#include <subcount/subcount.hpp>

#include "support/catch.hpp"

TEST_CASE("a stop_source of the library's own name stops a call") {
  subcount::stop_source source;
  const subcount::stop_token token = source.get_token();
  CHECK((token.stop_possible() && !token.stop_requested()));
  CHECK((source.request_stop() && !source.request_stop()));
  CHECK_THROWS_AS(subcount::census<3>(subcount::edge_list{}, {.stop = token}), subcount::cancelled);
}
