// When each function of the library is compiled, and under which name. platform.hpp brings it to
// every header.
#pragma once

#include <concepts>

// A linker keeps one copy of each inline function. If one file is compiled with -march=haswell, its
// copies must not serve the others, which may run on older processors. So the name of every
// function holds a digit for each extension that the compiler may use. The names of public types do
// not, so that they can pass between such files.

// SUBCOUNT_DIGIT(M) is 1 if the macro M is 1, and 0 if there is no such macro.
#define SUBCOUNT_DIGIT(macro) SUBCOUNT_DIGIT_OF(macro)
#define SUBCOUNT_DIGIT_OF(value) SUBCOUNT_APPLY(SUBCOUNT_SECOND, SUBCOUNT_SHIFT_IF_##value 1, 0, ~)
#define SUBCOUNT_SHIFT_IF_1 ~,
#define SUBCOUNT_SECOND(first, second, ...) second
#define SUBCOUNT_APPLY(macro, ...) macro(__VA_ARGS__)

#define SUBCOUNT_JOIN(a, b, c, d, e, f, g) SUBCOUNT_JOIN_NOW(a, b, c, d, e, f, g)
#define SUBCOUNT_JOIN_NOW(a, b, c, d, e, f, g) a##b##c##d##e##f##g
#define SUBCOUNT_DIGITS(name, a, b, c, d, e, f)                                                   \
  SUBCOUNT_JOIN(name, SUBCOUNT_DIGIT(a), SUBCOUNT_DIGIT(b), SUBCOUNT_DIGIT(c), SUBCOUNT_DIGIT(d), \
                SUBCOUNT_DIGIT(e), SUBCOUNT_DIGIT(f))
#define SUBCOUNT_UP_TO_AVX \
  SUBCOUNT_DIGITS(isa, __ARM_FEATURE_SVE, __SSSE3__, __SSE4_1__, __SSE4_2__, __POPCNT__, __AVX__)
#define SUBCOUNT_UP_TO_AVX2 \
  SUBCOUNT_DIGITS(SUBCOUNT_UP_TO_AVX, __AVX2__, __FMA__, __BMI__, __BMI2__, __LZCNT__, __MOVBE__)
#define SUBCOUNT_UP_TO_AVX512                                                                   \
  SUBCOUNT_DIGITS(SUBCOUNT_UP_TO_AVX2, __AVX512F__, __AVX512VL__, __AVX512BW__, __AVX512VBMI__, \
                  __AVX512VNNI__, __AVX512VPOPCNTDQ__)
#define SUBCOUNT_TEXT(name) SUBCOUNT_TEXT_NOW(name)
#define SUBCOUNT_TEXT_NOW(name) #name

// The engines stand behind the functions of the namespace `boundary`, each marked SUBCOUNT_ENTRY
// and defined in an .ipp file.
#if defined(SUBCOUNT_SEPARATE_COMPILATION)
/// An entry is an ordinary function, and each .ipp file is compiled once for the whole program.
#define SUBCOUNT_ENTRY
/// A template that several .ipp files use is instantiated by one of them.
#define SUBCOUNT_EXTERN(...) extern template __VA_ARGS__
#define SUBCOUNT_INSTANTIATE(...) template __VA_ARGS__
// Entries have one name under any flags, which a linker prints if it cannot find them. Debug
// containers have another layout, and so must not meet the usual ones.
#if defined(_GLIBCXX_DEBUG)
#define SUBCOUNT_BOUNDARY needs_subcount_compiled_or_src_hpp_built_with_GLIBCXX_DEBUG
#else
#define SUBCOUNT_BOUNDARY needs_subcount_compiled_or_src_hpp
#endif
// All other names tell this mode from the header-only one. They also tell unoptimised files from
// the others, so that the engines never get an unoptimised copy of an inline function.
#define SUBCOUNT_TARGET \
  SUBCOUNT_JOIN(SUBCOUNT_UP_TO_AVX512, _separate_O, SUBCOUNT_DIGIT(__OPTIMIZE__), , , , )
#else
/// An entry is a template with nothing to deduce, so that only a file that calls it compiles it.
#define SUBCOUNT_ENTRY template <class...>
#define SUBCOUNT_EXTERN(...) static_assert(true)
#define SUBCOUNT_INSTANTIATE(...) static_assert(true)
#define SUBCOUNT_BOUNDARY SUBCOUNT_TARGET
#define SUBCOUNT_TARGET SUBCOUNT_UP_TO_AVX512
#endif

/// Marks each function outside `detail`, but for the entries.
#define SUBCOUNT_API [[gnu::abi_tag(SUBCOUNT_TEXT(SUBCOUNT_TARGET))]]

namespace subcount {
inline namespace SUBCOUNT_TARGET {
/// Every later `namespace subcount::detail` opens this one.
namespace detail {

/// `template <deferred<ranked_graph> Graph>` declares a parameter that can only be `ranked_graph`.
///
/// An inline function is checked, and all the templates that it uses are instantiated, in every
/// file that includes it. A template is left alone until it is called. So a heavy engine that works
/// on one type is written as a template over that type, and costs nothing to programs that do not
/// use it. Read `Graph` as `ranked_graph`.
template <class T, class Only>
concept deferred = std::same_as<T, Only>;

/// Marks the constructors of results, which only the library calls.
struct internal {
  explicit internal() = default;
};

}  // namespace detail
}  // namespace SUBCOUNT_TARGET
inline namespace SUBCOUNT_BOUNDARY {
/// The entries, and the types that they take. No type of `detail` may be a parameter of one, since
/// its name depends on the flags.
namespace boundary {
using namespace detail;
}  // namespace boundary
}  // namespace SUBCOUNT_BOUNDARY
}  // namespace subcount
