// The callbacks of the verbs that list, and how engines call them.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <type_traits>
#include <utility>

#include "subcount/core/running/job.hpp"

namespace subcount {
namespace detail {

template <class Visit>
concept held_visitor = std::is_lvalue_reference_v<Visit> || std::move_constructible<Visit>;

template <held_visitor Visit>
struct parallel_visitor {
  Visit visit;
};

template <held_visitor Visit>
void accept_parallel(const parallel_visitor<Visit>&);

/// Whether `Visitor` came from `parallel`.
template <class Visitor>
concept parallel_visits = requires(Visitor& visitor) { accept_parallel(visitor); };

template <class Visit, class... Arguments>
concept returns_void_or_bool = std::same_as<std::invoke_result_t<Visit&, Arguments...>, void> ||
                               std::same_as<std::invoke_result_t<Visit&, Arguments...>, bool>;

/// Takes `Arguments`, and after them a worker's index if it came from `parallel`.
template <class Visitor, class... Arguments>
concept visitor_of =
    returns_void_or_bool<Visitor, Arguments...> ||
    (parallel_visits<Visitor> &&
     returns_void_or_bool<decltype((std::declval<Visitor&>().visit)), Arguments..., unsigned>);

template <class Visitor, class V>
concept copy_visitor = visitor_of<Visitor, std::span<const V>>;

template <class... Arguments, returns_void_or_bool<const Arguments&...> Visit>
void call_or_stop(Visit& visit, const Arguments&... arguments) {
  if constexpr (std::is_void_v<std::invoke_result_t<Visit&, const Arguments&...>>) {
    visit(arguments...);
  } else if (!visit(arguments...)) [[unlikely]] {
    throw loop_ended{};
  }
}

/// Hands one solution to `visitor`. Call it only inside `until_stopped`.
template <class... Arguments, visitor_of<const Arguments&...> Visitor>
void call_visitor(Visitor& visitor, [[maybe_unused]] unsigned worker,
                  const Arguments&... arguments) {
  if constexpr (parallel_visits<Visitor>) {
    call_or_stop(visitor.visit, arguments..., worker);
  } else {
    call_or_stop(visitor, arguments...);
  }
}

/// Runs `list()`, and returns false if a visitor stopped it.
template <std::invocable List>
bool until_stopped(List list) {
  try {
    list();
    return true;
  } catch (const loop_ended&) {
    return false;
  }
}

/// As `work.size_for(amount)`, but a plain visitor keeps the job on the caller's thread.
template <std::destructible Visitor>
void size_for_visitor(job& work, std::size_t amount) {
  work.size_for(parallel_visits<Visitor> ? amount : 0);
}

}  // namespace detail

/// Lets a verb call `visit` from several threads at once. It gets one more argument, last: an
/// `unsigned` that no two threads share, below `options::threads` or, if that is 0, the number of
/// processors. After one call returns false or throws, other threads may still make a few. An
/// exception from any of them reaches the caller.
///
/// An lvalue is referred to, and a temporary is kept. Neither is ever copied.
template <detail::held_visitor Visit>
[[nodiscard]] SUBCOUNT_API detail::parallel_visitor<Visit> parallel(Visit&& visit) {
  return {std::forward<Visit>(visit)};
}

}  // namespace subcount
