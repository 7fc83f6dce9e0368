// Reads GraphML.
//
// Expat parses the XML. Boost.Graph's reader never passes on a node's id, which is its label here.
#pragma once

#include <streambuf>
#include <string>
#include <string_view>
#include <subcount/read.hpp>
#include <vector>

namespace cli {

/// Whether `bytes`, in UTF-8 or UTF-16, start as a GraphML document does.
bool starts_as_graphml(std::string_view bytes);

/// At least one graph. The nodes and edges of a nested graph join the outer one.
/// Of `how`, only the name, the directions and the types count. Throws `subcount::io_error`.
std::vector<subcount::graph_file> read_graphml(std::streambuf& input,
                                               const subcount::read_options& how);

}  // namespace cli
