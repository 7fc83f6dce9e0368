#include "label_list.hpp"

#include <istream>
#include <stdexcept>
#include <unordered_map>

#include "input_file.hpp"

namespace cli {

label_list::label_list(const std::string& path) : name_(name_of_input(path)) {
  input_file bytes(path);
  std::istream text(&bytes);
  text.exceptions(std::ios::badbit);
  std::size_t number = 0;
  for (std::string line; std::getline(text, line);) {
    if (++number == 1 && line.starts_with("\xEF\xBB\xBF")) line.erase(0, 3);  // a byte order mark
    if (line.ends_with('\r')) line.pop_back();
    if (!line.empty()) entries_.push_back({line, number});
  }
  if (entries_.empty())
    throw std::runtime_error(name_ + ": --at needs a label on each line, and there is none");
}

std::vector<std::uint32_t> label_list::vertices_in(const subcount::graph_file& g) const {
  std::unordered_multimap<std::string, std::uint32_t> by_label;
  for (std::uint32_t v = 0; v < g.graph().vertex_count(); ++v) by_label.emplace(g.label(v), v);
  std::vector<std::uint32_t> vertices;
  for (const auto& [label, line] : entries_) {
    if (const std::size_t count = by_label.count(label); count != 1) {
      throw std::runtime_error(name_ + ":" + std::to_string(line) + ": the graph has " +
                               (count == 0 ? "no vertex" : "several vertices") +
                               " with the label \"" + label + '"');
    }
    vertices.push_back(by_label.find(label)->second);
  }
  return vertices;
}

}  // namespace cli
