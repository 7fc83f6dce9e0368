// GraphML, by way of GML, which describes the same things and which the library reads.
//
// Expat parses the XML. Boost.Graph's reader never passes on a node's id, which is its label here.
#pragma once

#include <streambuf>
#include <string>
#include <string_view>

namespace cli {

/// Whether `bytes`, in UTF-8 or UTF-16, start as a GraphML document does.
bool starts_as_graphml(std::string_view bytes);

/// The same graphs, with each node and edge on the line that it had, so that messages stay true.
/// The nodes and edges of a nested graph join the outer one. Throws `subcount::io_error`.
std::string graphml_to_gml(std::streambuf& input, const std::string& name);

}  // namespace cli
