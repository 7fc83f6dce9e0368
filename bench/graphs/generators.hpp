// Seeded graphs of any size, named as in "hub:4000".
#pragma once

#include <string>

#include <subcount/graph/edge_list.hpp>

namespace bench {

/// Whether `source` names a generator rather than a file.
bool is_generated(const std::string& source);

subcount::edge_list generate(const std::string& source);

/// A line of help for each generator.
std::string describe_generators();

}  // namespace bench
