#include "graphml_attribute.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "output/quoting.hpp"

namespace cli {
namespace {

/// Text keeps its blanks, unless they only indent it on a line of its own. NaN is a missing number.
std::string value_of(const graphml_key& key, const std::string& text) {
  constexpr std::string_view white_space = " \t\r\n";
  const std::size_t first = text.find_first_not_of(white_space);
  if (first == std::string::npos) return {};
  std::string bare = text.substr(first, text.find_last_not_of(white_space) + 1 - first);
  if (key.is_text) return text.find('\n') < first ? bare : text;
  return lower_case(bare) == "nan" ? "" : bare;
}

}  // namespace

graphml_attribute::graphml_attribute(std::string domain, std::string name)
    : domain_(std::move(domain)), name_(std::move(name)) {}

std::string graphml_attribute::find_in(const std::vector<graphml_key>& all) {
  if (!is_wanted()) return {};
  keys_.clear();
  std::string others;
  for (const graphml_key& key : all) {
    if (key.domain != domain_ && key.domain != "all" && !key.domain.empty()) continue;
    if (key.name == name_) keys_.push_back(key);
    const std::string name = json_text(key.name);
    if (others.find(name) == std::string::npos) others += (others.empty() ? "" : ", ") + name;
  }
  if (!keys_.empty()) return {};
  return "the " + domain_ + "s have no attribute " + json_text(name_) + "; they have " +
         (others.empty() ? "none" : others);
}

bool graphml_attribute::has_key(std::string_view id) const {
  return std::ranges::any_of(keys_, [&](const graphml_key& key) { return key.id == id; });
}

std::vector<std::string> graphml_attribute::values_in(const std::vector<data>& all) const {
  std::vector<std::string> values;
  std::string by_default;
  for (const graphml_key& key : keys_) {
    for (const data& each : all) {
      if (each.id == key.id) values.push_back(value_of(key, each.text));
    }
    if (by_default.empty()) by_default = value_of(key, key.default_value);
  }
  if (values.empty() && is_wanted()) values.push_back(by_default);
  return values;
}

}  // namespace cli
