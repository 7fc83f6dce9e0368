// PATTERN, with directions or without.
#pragma once

#include <stdexcept>
#include <string>
#include <subcount/directed.hpp>

#include "arguments.hpp"

namespace cli {

/// Says so if `text` is a directed pattern, which the library would only call unknown.
inline subcount::pattern undirected_pattern(const std::string& text) {
  try {
    return subcount::pattern{text};
  } catch (const subcount::invalid_pattern& fault) {
    try {
      static_cast<void>(subcount::directed::pattern{text});
    } catch (const subcount::invalid_pattern&) {
      throw subcount::invalid_pattern(fault);
    }
    throw std::runtime_error("\"" + text + "\" is a directed pattern; use it with --directed");
  }
}

/// Returns `use(pattern)`.
auto with_pattern(const arguments& args, auto use) {
  return args.directed ? use(subcount::directed::pattern{args.pattern})
                       : use(undirected_pattern(args.pattern));
}

}  // namespace cli
