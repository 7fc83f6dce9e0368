// An exception as plain bytes, so that other ranks can throw its like.
#pragma once

#include <concepts>
#include <exception>
#include <new>
#include <string_view>

#include "subcount/core/error.hpp"

namespace subcount::detail {

class failure {
 public:
  /// Of the exception that is being handled. It allocates nothing.
  static failure current() noexcept {
    try {
      throw;
    } catch (const std::bad_alloc&) {
      return {out_of_memory, ""};
    } catch (const std::exception& cause) {
      return {kinds::index_of(cause), cause.what()};
    } catch (...) {
      return {0, "a callback threw an exception"};
    }
  }

  failure() = default;

  /// Throws the same class if it is the library's or `std::bad_alloc`, and otherwise `error`.
  [[noreturn]] void raise(int rank) const {
    if (kind_ != out_of_memory) kinds::raise(kind_, rank, message_);
    throw std::bad_alloc();
  }

 private:
  template <std::derived_from<error>... Errors>
  struct error_list {
    /// Of the last class that `cause` belongs to, or 0.
    static int index_of(const std::exception& cause) {
      int index = 0;
      int found = 0;
      ((found = dynamic_cast<const Errors*>(&cause) != nullptr ? index : found, ++index), ...);
      return found;
    }

    static void raise(int index, int rank, const char* message) {
      ((index-- == 0 ? fail<Errors>("on rank ", rank, ": ", message) : void()), ...);
    }
  };

  using kinds = error_list<error, invalid_argument, invalid_graph, invalid_pattern, io_error,
                           overflow, limit_exceeded, cancelled>;
  static constexpr int out_of_memory = -1;

  failure(int kind, std::string_view message) : kind_(kind) {
    message.copy(message_, sizeof message_ - 1);
  }

  int kind_ = 0;
  char message_[508]{};
};

}  // namespace subcount::detail
