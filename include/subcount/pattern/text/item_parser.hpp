// The one parser of patterns that are written item by item, between spaces or commas. An item is a
// vertex, or two vertices with a sign between them: "3", "0-1", "tf->x", "0:TF>1[+]".
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "subcount/pattern/linked_shape.hpp"
#include "subcount/pattern/text/faults.hpp"
#include "subcount/pattern/text/type_text.hpp"

namespace subcount::detail {

constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }

/// Reads the digits at `at` and moves past them. Large numbers all come out as 1000.
constexpr unsigned read_number(std::string_view text, std::size_t& at) {
  unsigned number = 0;
  for (; at < text.size() && is_digit(text[at]); ++at) {
    number = std::min(number * 10 + static_cast<unsigned>(text[at] - '0'), 1000U);
  }
  return number;
}

enum class notation {
  edges,  ///< between numbered vertices
  arcs,   ///< between vertices that have numbers or names
  typed,  ///< both, with types
};

struct parsed_links {
  linked_shape shape{};
  pattern_fault fault = pattern_fault::none;
  /// Where the fault is, counting from 1; 0 if it is in no one place.
  std::size_t position = 0;
};

/// The parts of a text that give names and types, just as they are written. Each may be empty.
struct written_types {
  std::string_view name[max_pattern_vertices];
  std::string_view of_vertex[max_pattern_vertices];
  /// The brackets of the arc from one vertex to another. An edge has them both ways.
  std::string_view of_pair[max_pattern_vertices][max_pattern_vertices];
};

class item_parser {
 public:
  /// It fills `types`, unless that is null.
  constexpr item_parser(std::string_view text, notation written, written_types* types = nullptr)
      : text_(text), notation_(written), types_(types) {}

  constexpr parsed_links parse() {
    for (; at_ < text_.size(); ++at_) {
      if (!at_separator() && !read_item()) return {{}, fault_, position_};
    }
    shape_.order = size_of(seen_);
    if (seen_ == 0) return {{}, pattern_fault::empty};
    if (seen_ != shape_.vertices()) return {{}, pattern_fault::gap};
    if (types_ != nullptr) {
      std::copy_n(names_, shape_.order, types_->name);
      std::copy_n(vertex_types_, shape_.order, types_->of_vertex);
    }
    return {shape_};
  }

 private:
  using enum pattern_fault;

  [[nodiscard]] constexpr char next() const { return at_ < text_.size() ? text_[at_] : ' '; }
  [[nodiscard]] constexpr bool at_separator() const {
    const char c = next();
    return c == ' ' || c == ',' || c == '\t' || c == '\n' || c == '\r';
  }

  // Each function below returns false at a fault.

  constexpr bool fail_at(std::size_t index, pattern_fault fault) {
    fault_ = fault;
    position_ = index + 1;
    return false;
  }
  constexpr bool fail_in_syntax() {
    if (notation_ == notation::edges) return fail_at(at_, syntax);
    return fail_at(at_, notation_ == notation::arcs ? arc_syntax : typed_syntax);
  }

  constexpr bool read_item() {
    const std::size_t start = at_;
    unsigned u = 0;
    if (!read_vertex(u)) return false;
    const bool has_type = text_.substr(start, at_ - start).find(':') != std::string_view::npos;
    unsigned v = u;
    const std::string_view sign = read_sign();
    if (!sign.empty() && !read_vertex(v)) return false;
    const std::size_t first_bracket = at_;
    while (!sign.empty() && notation_ == notation::typed && next() == '[') {
      if (!read_bracket()) return false;
    }
    if (!at_separator()) return fail_in_syntax();
    if (std::max(u, v) >= max_pattern_vertices) return fail_at(start, too_large);

    const vertex_set ends = only(u) | only(v);
    const bool is_bare = sign.empty() && !has_type;
    if ((ends & (is_bare ? seen_ : isolated_)) != 0) return fail_at(start, not_isolated);
    seen_ |= ends;
    if (is_bare) isolated_ |= ends;
    if (sign.empty()) return true;
    const pattern_fault fault = join(u, sign, v, text_.substr(first_bracket, at_ - first_bracket));
    return fault == none || fail_at(start, fault);
  }

  /// A number or a name, and any type after it.
  constexpr bool read_vertex(unsigned& v) {
    const std::size_t start = at_;
    const bool is_name = notation_ != notation::edges && is_letter(next());
    if (!is_name && !is_digit(next())) return fail_in_syntax();
    (is_name ? has_names_ : has_numbers_) = true;
    if (has_names_ && has_numbers_) return fail_at(start, names_and_numbers);
    if (is_name) {
      while (is_letter(next()) || is_digit(next()) || next() == '.') ++at_;
      v = number_of(text_.substr(start, at_ - start));
    } else {
      v = read_number(text_, at_);
    }
    return notation_ != notation::typed || next() != ':' || read_vertex_type(v);
  }

  /// Names are numbered as they are first seen.
  constexpr unsigned number_of(std::string_view name) {
    unsigned v = 0;
    while (v < max_pattern_vertices && !names_[v].empty() && names_[v] != name) ++v;
    if (v < max_pattern_vertices) names_[v] = name;
    return v;
  }

  constexpr bool read_vertex_type(unsigned v) {
    const std::size_t start = ++at_;
    if (next() == '"') {
      if (!skip_quoted(text_, at_)) return fail_at(start, bad_quotes);
    } else {
      if (next() == '-') ++at_;  // a sign, or the start of a negative number
      while (is_bare_letter(next())) ++at_;
    }
    const std::string_view type = text_.substr(start, at_ - start);
    if (type.empty()) return fail_in_syntax();
    if (v >= max_pattern_vertices) return true;
    if (!vertex_types_[v].empty() && within_quotes(vertex_types_[v]) != within_quotes(type))
      return fail_at(start, two_types);
    vertex_types_[v] = type;
    return true;
  }

  constexpr bool read_bracket() {
    const std::size_t start = ++at_;
    if (!skip_bracketed(text_, at_)) return fail_at(start, bad_quotes);
    if (next() != ']') return fail_in_syntax();
    ++at_;
    return true;
  }

  /// One of "-", ">", "<" and "<>", however it is written, or nothing.
  constexpr std::string_view read_sign() {
    const std::size_t start = at_;
    const auto skip = [&](char c) { return next() == c && ++at_ != 0; };
    if (notation_ == notation::edges) return skip('-') ? "-" : "";
    const bool backward = skip('<');
    skip('-');
    if (skip('>')) return backward ? "<>" : ">";
    return backward ? "<" : text_.substr(start, at_ - start);
  }

  constexpr pattern_fault join(unsigned u, std::string_view sign, unsigned v,
                               std::string_view brackets) {
    const bool is_edge = sign == "-";
    if (is_edge && notation_ == notation::arcs) return undirected_edge;
    if (u == v) return is_edge ? loop : arc_loop;
    if (is_edge ? shape_.has_edge(u, v) : shape_.has_plain_edge(u, v)) return repeated_edge;
    const bool forward = sign != "<";
    const bool backward = sign != ">";
    if ((forward && shape_.has_arc(u, v)) || (backward && shape_.has_arc(v, u)))
      return repeated_arc;
    if (forward) is_edge ? shape_.add_edge(u, v) : shape_.add_arc(u, v);
    if (backward && !is_edge) shape_.add_arc(v, u);
    if (forward && types_ != nullptr) types_->of_pair[u][v] = brackets;
    if (backward && types_ != nullptr) types_->of_pair[v][u] = brackets;
    return none;
  }

  std::string_view text_;
  notation notation_;
  written_types* types_;
  std::size_t at_ = 0;
  linked_shape shape_{};
  vertex_set seen_ = 0;
  vertex_set isolated_ = 0;
  bool has_names_ = false;
  bool has_numbers_ = false;
  std::string_view names_[max_pattern_vertices]{};
  std::string_view vertex_types_[max_pattern_vertices]{};
  pattern_fault fault_ = none;
  std::size_t position_ = 0;
};

}  // namespace subcount::detail
