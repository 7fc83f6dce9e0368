// The types of graphs read from text, in a form that Catch2 can compare and print.
#pragma once

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <random>
#include <set>
#include <string>
#include <system_error>
#include <utility>

#include "io/reading.hpp"

namespace test {

/// As in "a:TF b:gene a>b[+]": the sorted vertices with their types, then the sorted edges.
inline std::string types_in(const subcount::graph_file& file) {
  const auto& types = types_of(subcount::detail::internal{}, file);
  std::set<std::string> vertices;
  std::set<std::string> edges;
  for (std::size_t v = 0; v < types.of_vertex.size(); ++v) {
    vertices.insert(file.label(v) + ":" + types.vertex_names.at(types.of_vertex[v]));
  }
  for (const auto& [from, to, type] : types.of_edges) {
    std::string a = file.label(from);
    std::string b = file.label(to);
    if (!file.is_directed() && b < a) std::swap(a, b);
    edges.insert(a + (file.is_directed() ? ">" : "-") + b + "[" + types.edge_names.at(type) + "]");
  }
  std::string all;
  for (const auto* parts : {&vertices, &edges}) {
    for (const std::string& part : *parts) all.append(all.empty() ? "" : " ").append(part);
  }
  return all;
}

/// `types_in` the graph in `text`, or the message that refuses it.
inline std::string typed_outcome(const std::string& text, const subcount::type_options& types = {},
                                 subcount::read_options opts = {}) {
  opts.types = types;
  try {
    return types_in(read_text(text, opts));
  } catch (const subcount::io_error& refusal) {
    return std::string("refused: ") + refusal.what();
  }
}

inline std::string typed_notes(const std::string& text, const subcount::type_options& types) {
  return notes_on(text, {.types = types});
}

/// A new folder, which goes with its files.
class scratch_folder {
 public:
  scratch_folder() { std::filesystem::create_directory(path_); }
  scratch_folder(const scratch_folder&) = delete;
  scratch_folder& operator=(const scratch_folder&) = delete;
  ~scratch_folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  /// Writes a file, and returns its path.
  std::string write(const std::string& name, const std::string& text) {
    std::ofstream(path_ / name, std::ios::binary) << text;
    return (path_ / name).string();
  }

 private:
  std::filesystem::path path_ = std::filesystem::temp_directory_path() /
                                ("subcount_types_" + std::to_string(std::random_device{}()));
};

}  // namespace test
