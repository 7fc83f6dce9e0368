// The patterns of a command line, which are plain, directed or typed.
#pragma once

#include <cstddef>
#include <string>
#include <subcount/directed.hpp>
#include <subcount/typed.hpp>
#include <variant>
#include <vector>

#include "arguments.hpp"

namespace cli {

using any_pattern =
    std::variant<subcount::pattern, subcount::directed::pattern, subcount::typed::pattern>;

/// Of the kind that `args` ask for. Throws if `text` is bad, or has arcs without --directed.
any_pattern pattern_from(const std::string& text, const arguments& args);

/// All those of `args`.
std::vector<any_pattern> patterns_of(const arguments& args);

std::size_t vertex_count_of(const any_pattern& p);
bool is_connected(const any_pattern& p);

/// The heads of `count` columns of vertices: the names that all the patterns give them, or else v0,
/// v1 and so on.
std::vector<std::string> vertex_heads(const arguments& args, std::size_t count);

}  // namespace cli
