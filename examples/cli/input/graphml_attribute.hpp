// One attribute of the nodes or the edges of a GraphML document, which gives them types or signs.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cli {

/// What a <key> declares.
struct graphml_key {
  std::string id;
  std::string name;    ///< its id, if it has no other
  std::string domain;  ///< as in "node"; "all" or nothing stands for any
  bool is_text = true;
  std::string default_value{};
};

class graphml_attribute {
 public:
  /// `domain` is "node" or "edge". With no `name` the attribute is not wanted.
  graphml_attribute(std::string domain, std::string name);

  [[nodiscard]] bool is_wanted() const { return !name_.empty(); }

  /// Finds its keys among `all`, and returns what to say if there is none, or else nothing.
  [[nodiscard]] std::string find_in(const std::vector<graphml_key>& all);

  [[nodiscard]] bool has_key(std::string_view id) const;

  /// What stood in a <data> element of the key `id`.
  struct data {
    std::string id;
    std::string text{};
  };

  /// Its values among the data of one node or edge, or else its default. An empty one is missing.
  [[nodiscard]] std::vector<std::string> values_in(const std::vector<data>& all) const;

 private:
  std::string domain_;
  std::string name_;
  std::vector<graphml_key> keys_;  // networkx writes one for each kind of value
};

}  // namespace cli
