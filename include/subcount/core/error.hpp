// The exceptions of the library. Apart from these it lets through only `std::bad_alloc` and
// whatever a caller's own callback throws.
#pragma once

#include <concepts>
#include <stdexcept>
#include <string>
#include <string_view>

#include "subcount/core/platform.hpp"

namespace subcount {

/// The base of every exception the library throws.
class error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An argument or option outside its stated range.
class invalid_argument : public error {
 public:
  using error::error;
};

/// Arrays or edges that describe no graph, or a graph past the size limit.
class invalid_graph : public error {
 public:
  using error::error;
};

/// Text that describes no pattern, or a pattern too large for the function it was given to.
class invalid_pattern : public error {
 public:
  using error::error;
};

/// A file that cannot be read, or not understood.
class io_error : public error {
 public:
  using error::error;
};

/// A value that does not fit the type it was asked for in.
class overflow : public error {
 public:
  using error::error;
};

/// The work needs more memory than `options::memory_limit` allows.
class limit_exceeded : public error {
 public:
  using error::error;
};

/// The call was stopped through `options::stop`.
class cancelled : public error {
 public:
  using error::error;
};

namespace detail {

[[gnu::noinline]] inline void append(std::string& message, std::string_view text) {
  message += text;
}

template <std::integral Number>
[[gnu::noinline]] void append(std::string& message, Number number) {
  message += std::to_string(number);
}

template <class T>
concept message_part = std::integral<T> || std::convertible_to<T, std::string_view>;

/// Throws an `Error` whose message is `parts` in a row, from outside the caller's hot code.
template <std::derived_from<error> Error, message_part... Parts>
[[noreturn, gnu::cold, gnu::noinline]] void fail(Parts... parts) {
  std::string message;
  (append(message, parts), ...);
  throw Error(message);
}

}  // namespace detail
}  // namespace subcount
