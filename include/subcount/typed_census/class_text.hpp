// Between a typed class and the pattern that stands for it.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "subcount/pattern/text/type_text.hpp"
#include "subcount/pattern/typed/pattern.hpp"
#include "subcount/typed_census/classifier.hpp"

namespace subcount::detail {

/// Writes what `pattern::text` would, from parts that are each made once.
class class_writer {
 public:
  template <deferred<type_catalogue> Catalogue>
  explicit class_writer(const Catalogue& catalogue)
      : catalogue_(catalogue), shapes_(shapes_of(catalogue)) {
    for (const std::string& type : catalogue.vertex_types)
      of_type_.push_back(vertex_type_text(type));
    for (const std::vector<u32>& set : catalogue.sets) {
      std::vector<std::string> names;
      names.reserve(set.size());
      for (const u32 type : set) names.push_back(catalogue.edge_types[type]);
      std::sort(names.begin(), names.end());
      of_set_.emplace_back(set.empty() && !catalogue.edge_types.empty() ? "[]" : "");
      for (const std::string& name : names) of_set_.back() += edge_type_text(name);
    }
  }

  /// `c` is canonical.
  [[nodiscard]] typed::pattern pattern_of(const typed_class& c) {
    const unsigned order = shapes_[c.fields[typed_class::shape_field]].order;
    const auto digit = [](unsigned v) { return static_cast<char>('0' + v); };
    text_.clear();
    for (unsigned v = 0; v < order && !of_type_.empty(); ++v)
      ((text_ += digit(v)) += of_type_[c.type(v)]) += ' ';
    for (unsigned u = 0; u < order; ++u) {
      for (unsigned v = 0; v < order; ++v) {
        const auto [out, in] = u == v ? typed_link{} : catalogue_.links[c.link(u, v, catalogue_)];
        if (out == typed_link::no_arc || (out == in && v < u)) continue;
        text_ += digit(u);
        if (catalogue_.is_directed && out == in) text_ += '<';
        text_ += catalogue_.is_directed ? '>' : '-';
        ((text_ += digit(v)) += of_set_[out]) += ' ';
      }
    }
    text_.pop_back();
    return {internal{}, text_};
  }

 private:
  const type_catalogue& catalogue_;
  const plain_shapes& shapes_;
  std::vector<std::string> of_type_;
  std::vector<std::string> of_set_;
  std::string text_;
};

/// The class of a connected pattern that gives all its types and directions, unless it has a type
/// or a link that the catalogue lacks.
template <deferred<type_catalogue> Catalogue>
std::optional<typed_class> class_of(const typed_shape& p, const Catalogue& catalogue) {
  bool is_known = true;
  const auto number_in = [&](const auto& sorted, const auto& value) {
    const auto at = std::lower_bound(sorted.begin(), sorted.end(), value);
    is_known = is_known && at != sorted.end() && *at == value;
    return static_cast<u32>(at - sorted.begin());
  };
  const auto type_in = [&](const std::vector<std::string>& names, const std::string& name) {
    const std::optional<u32> type = find_type(names, name);
    is_known = is_known && type.has_value();
    return type.value_or(0);
  };
  const auto set_of = [&](unsigned from, unsigned to) {
    if (!p.has_arc(from, to) && !p.has_plain_edge(from, to)) return typed_link::no_arc;
    std::vector<u32> set;
    for (const std::string& name : p.types_of(from, to).value_or(std::vector<std::string>{}))
      set.push_back(type_in(catalogue.edge_types, name));
    std::sort(set.begin(), set.end());
    return set.empty() ? typed_link::untyped_arc : number_in(catalogue.sets, set);
  };
  typed_class c;
  for (unsigned v = 0; v < p.order; ++v) {
    if (const auto& type = p.type_of(v))
      c.fields[typed_class::type_field(v)] = type_in(catalogue.vertex_types, *type);
    for (unsigned u = 0; u < v; ++u) {
      c.fields[typed_class::link_field(u, v)] =
          number_in(catalogue.links, typed_link{set_of(u, v), set_of(v, u)});
    }
  }
  if (!is_known) return std::nullopt;
  return typed_classifier(catalogue, p.order).canonical(c);
}

}  // namespace subcount::detail
