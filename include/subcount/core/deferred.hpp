// The one way in which the library puts off compiling a function until some program calls it.
#pragma once

#include <concepts>

#include "subcount/core/platform.hpp"

namespace subcount::detail {

/// `template <deferred<ranked_graph> Graph>` declares a parameter that can only be `ranked_graph`.
///
/// An inline function is checked, and all the templates that it uses are instantiated, in every
/// file that includes it. A template is left alone until it is called. So a heavy engine that works
/// on one type is written as a template over that type, and costs nothing to programs that do not
/// use it. Read `Graph` as `ranked_graph`.
template <class T, class Only>
concept deferred = std::same_as<T, Only>;

}  // namespace subcount::detail
