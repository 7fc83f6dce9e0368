// A file of vertex labels, one on each line.
#pragma once

#include <cstdint>
#include <string>
#include <subcount/read.hpp>
#include <vector>

namespace cli {

class label_list {
 public:
  /// Empty lines are passed over. Throws if there is no other.
  explicit label_list(const std::string& path);

  /// In the order of the file. Throws if `g` lacks one of them.
  [[nodiscard]] std::vector<std::uint32_t> vertices_in(const subcount::graph_file& g) const;

 private:
  struct entry {
    std::string label;
    std::size_t line;
  };

  std::string name_;
  std::vector<entry> entries_;
};

}  // namespace cli
