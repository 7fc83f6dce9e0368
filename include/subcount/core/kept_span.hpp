// Spans into temporaries. They keep what they point into, so that `auto row = table().row(0)` and a
// loop over `table().data()` are safe.
#pragma once

#include <atomic>
#include <concepts>
#include <cstddef>
#include <span>
#include <type_traits>
#include <utility>

#include "subcount/core/platform.hpp"

namespace subcount::detail {

/// A share in one object of any type, or in none. Unlike `std::shared_ptr` it is a literal type.
class keeper {
 public:
  constexpr keeper() = default;
  constexpr keeper(const keeper& other) noexcept : kept_(other.kept_) {
    if (kept_ != nullptr) ++kept_->shares;
  }
  constexpr keeper& operator=(keeper other) noexcept {
    std::swap(kept_, other.kept_);
    return *this;
  }
  constexpr ~keeper() {
    if (kept_ != nullptr) release(kept_);
  }

  /// Takes `object` into an empty keeper, and returns where it now is.
  template <class T>
    requires std::constructible_from<std::remove_cvref_t<T>, T>
  const auto& keep(T&& object) {
    auto* const fresh = new holder<std::remove_cvref_t<T>>(std::forward<T>(object));
    kept_ = fresh;
    return fresh->object;
  }

 private:
  struct any_holder {
    virtual ~any_holder() = default;
    std::atomic<std::size_t> shares = 1;
  };

  template <std::destructible T>
  struct holder : any_holder {
    explicit holder(const T& from)
      requires std::copy_constructible<T>
        : object(from) {}
    explicit holder(T&& from) : object(std::move(from)) {}
    T object;
  };

  [[gnu::noinline]] static void release(any_holder* kept) noexcept {
    if (--kept->shares == 0) delete kept;
  }

  any_holder* kept_ = nullptr;
};

/// An rvalue that owns its elements, and can be handed on.
template <class Range>
concept temporary_array = !std::ranges::borrowed_range<Range> &&
                          std::constructible_from<std::remove_cvref_t<Range>, Range>;

template <std::destructible T>
class kept_span : public std::span<const T> {
  using view = std::span<const T>;

 public:
  constexpr kept_span() = default;

  /// Keeps `elements` if it is a temporary array, and otherwise only points into it.
  template <class Range>
    requires std::convertible_to<Range, view>
  static constexpr kept_span of(Range&& elements) {
    kept_span made;
    if constexpr (temporary_array<Range> && std::convertible_to<const Range&, view>) {
      if (!std::is_constant_evaluated()) {
        static_cast<view&>(made) = made.owner_.keep(std::forward<Range>(elements));
        return made;
      }
    }
    static_cast<view&>(made) = elements;
    return made;
  }

  /// For `elements` that live as long as any copy of `owner`.
  kept_span(view elements, const std::copy_constructible auto& owner) : view(elements) {
    owner_.keep(owner);
  }

 private:
  keeper owner_;
};

}  // namespace subcount::detail
