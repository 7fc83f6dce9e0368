// The differences between compilers, their targets and systems. Every header comes after this one.
#pragma once

// To g++ and clang an #error is not fatal, and hundreds of others would bury it. A missing file is.
#if !defined(__GNUC__) && !defined(__clang__)
#error "subcount needs g++ 12 or clang 16, or later. On Windows, build with MinGW-w64."
// Apple's clang 15 is clang 16.
#elif defined(__clang__) ? __clang_major__ + defined(__apple_build_version__) < 16 : __GNUC__ < 12
#error "subcount needs g++ 12 or clang 16, or later."
#include <stops_here/see_the_line_above>
#elif __cplusplus < 202002L
#error "subcount needs C++20: pass -std=c++20, or link the CMake target subcount::subcount."
#include <stops_here/see_the_line_above>
#endif

#include <version>

#if defined(__linux__)
#define SUBCOUNT_LINUX 1
#else
#define SUBCOUNT_LINUX 0
#endif

#if !defined(_WIN32) && __has_include(<unistd.h>)
#define SUBCOUNT_POSIX 1
#else
#define SUBCOUNT_POSIX 0
#endif

/// libc++ has these only from version 20, or under a flag.
#if defined(__cpp_lib_jthread)
#define SUBCOUNT_STD_STOP_TOKEN 1
#else
#define SUBCOUNT_STD_STOP_TOKEN 0
#endif

// On Windows, g++ spills AVX vectors with aligned moves to a stack that it has not aligned (its bug
// 54412). These assembler macros make them unaligned moves, which are as quick.
#if defined(__MINGW64__) && defined(__x86_64__) && !defined(__clang__)
__asm__(R"(.ifndef .Lsubcount_unaligned_moves
.set .Lsubcount_unaligned_moves, 1
.irp width, , 32, 64
.macro vmovdqa\width operands:vararg
vmovdqu\width \operands
.endm
.endr
.irp kind, s, d
.macro vmovap\kind operands:vararg
vmovup\kind \operands
.endm
.endr
.endif)");
#endif

#define SUBCOUNT_INLINE __attribute__((always_inline)) inline

/// For a loop that shows a visitor a local array of known size. Left alone, g++ -O2 does not unroll
/// the visitor's own loop over it, and so keeps the array in memory; or it loads the array as a
/// vector just after a narrow store to it, which stalls the processor.
#if defined(__GNUC__) && !defined(__clang__)
#define SUBCOUNT_VISITOR_LOOP [[gnu::optimize("peel-loops", "no-tree-vectorize")]]
#else
#define SUBCOUNT_VISITOR_LOOP
#endif

/// For a recursive function that is entered at more than one constant depth. At -O3, g++ 12 clones
/// it for such a depth, builds the other constant arguments of that caller into the clone, and then
/// sends the recursive calls there too.
#if defined(__GNUC__) && !defined(__clang__)
#define SUBCOUNT_NO_CLONES [[gnu::noclone]]
#else
#define SUBCOUNT_NO_CLONES
#endif

#include "subcount/core/linkage.hpp"
