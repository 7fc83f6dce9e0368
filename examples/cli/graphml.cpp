#include "graphml.hpp"

#include <expat.h>

#include <algorithm>
#include <cstddef>
#include <exception>
#include <memory>
#include <new>
#include <subcount/core/error.hpp>
#include <subcount/io/input_text.hpp>
#include <subcount/io/limits.hpp>
#include <utility>
#include <vector>

namespace cli {
namespace {

class graphml_translator {
 public:
  explicit graphml_translator(std::string name) : name_(std::move(name)) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* tag, const char** attributes) {
          guarded(self, [&](graphml_translator& t) { t.open(local_name(tag), attributes); });
        },
        [](void* self, const char*) { guarded(self, [](graphml_translator& t) { t.close(); }); });
  }

  std::string translate(std::string_view xml) && {
    constexpr std::size_t block = std::size_t{1} << 24;
    while (xml.starts_with('\n') || xml.starts_with('\r') || xml.starts_with(' ')) {
      if (xml.starts_with('\n')) gml_ += '\n';
      xml.remove_prefix(1);
    }
    lines_above_ = gml_.size();
    for (bool is_last = false; !is_last; xml.remove_prefix(std::min(block, xml.size()))) {
      is_last = xml.size() <= block;
      const auto size = static_cast<int>(std::min(block, xml.size()));
      if (XML_Parse(parser_.get(), xml.data(), size, is_last) == XML_STATUS_OK) continue;
      if (failure_) std::rethrow_exception(failure_);
      const XML_Error fault = XML_GetErrorCode(parser_.get());
      if (fault == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
      const bool is_cut = fault == XML_ERROR_NO_ELEMENTS || fault == XML_ERROR_UNCLOSED_TOKEN;
      refuse(is_cut ? "the XML is cut short" : std::string("bad XML: ") + XML_ErrorString(fault));
    }
    if (!has_graph_) refuse("there is no <graph> in the input");
    return std::move(gml_);
  }

 private:
  enum class element { root, outer_graph, graph, node, edge, other };

  /// An exception must not pass through the parser, which is C.
  static void guarded(void* self, auto action) noexcept {
    auto& translator = *static_cast<graphml_translator*>(self);
    if (translator.failure_) return;
    try {
      action(translator);
    } catch (...) {
      translator.failure_ = std::current_exception();
      XML_StopParser(translator.parser_.get(), XML_FALSE);
    }
  }

  static std::string_view local_name(std::string_view tag) { return tag.substr(tag.find(':') + 1); }

  static std::string_view attribute(const char** attributes, std::string_view name) {
    for (; *attributes != nullptr; attributes += 2) {
      if (attributes[0] == name) return attributes[1];
    }
    return {};
  }

  void open(std::string_view tag, const char** attributes) {
    constexpr std::size_t deepest = subcount::detail::io::max_nesting;
    if (open_.size() == deepest) {
      refuse("elements are nested more than " + std::to_string(deepest) + " deep");
    }
    if (open_.empty() && tag != "graphml") refuse("this is XML, but not GraphML");
    for (; line_ < XML_GetCurrentLineNumber(parser_.get()); ++line_) gml_ += '\n';
    open_.push_back(open_.empty() ? element::root : translate(tag, attributes, open_.back()));
  }

  element translate(std::string_view tag, const char** attributes, element parent) {
    if (parent == element::other) return element::other;
    if (tag == "hyperedge" || tag == "locator") {
      refuse("a <" + std::string(tag) + "> is not read");
    }
    if (tag == "key" && attribute(attributes, "attr.name") == "weight") {
      weight_key_ = attribute(attributes, "id");
    }
    if (tag == "data" && parent == element::edge && attribute(attributes, "key") == weight_key_) {
      gml_.insert(gml_.rfind(']'), "weight 1 ");
    }
    if (tag == "graph") {
      has_graph_ = true;
      if (parent == element::root) gml_ += "graph [ ";
      if (attribute(attributes, "edgedefault") == "directed") gml_ += "directed 1 ";
      return parent == element::root ? element::outer_graph : element::graph;
    }
    if (tag != "node" && tag != "edge") return element::other;
    if (parent != element::outer_graph && parent != element::graph) {
      refuse("a <" + std::string(tag) + "> is outside any <graph>");
    }
    if (attribute(attributes, "directed") == "true") gml_ += "directed 1 ";
    gml_.append(tag).append(" [ ");
    for (const char* const key : {"id", "source", "target"}) add(key, attribute(attributes, key));
    gml_ += "] ";
    return tag == "node" ? element::node : element::edge;
  }

  void close() {
    if (open_.back() == element::outer_graph) gml_ += "] ";
    open_.pop_back();
  }

  void add(std::string_view key, std::string_view value) {
    if (value.empty()) return;
    gml_.append(key).append(" \"");
    for (const char c : value) {
      const bool is_special = c == '"' || c == '&' || c == '\n' || c == '\r';
      gml_ += is_special ? "&#" + std::to_string(int{c}) + ";" : std::string(1, c);
    }
    gml_ += "\" ";
  }

  [[noreturn]] void refuse(const std::string& cause) const {
    const std::size_t line = lines_above_ + XML_GetCurrentLineNumber(parser_.get());
    throw subcount::io_error(name_ + ":" + std::to_string(line) + ": " + cause);
  }

  // The text is UTF-8 by now, whatever its declaration says.
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate("UTF-8"),
                                                                  XML_ParserFree};
  std::string name_;
  std::string gml_;
  std::string weight_key_ = "weight";
  std::vector<element> open_;
  std::size_t line_ = 1;
  std::size_t lines_above_ = 0;
  bool has_graph_ = false;
  std::exception_ptr failure_;
};

}  // namespace

bool starts_as_graphml(std::string_view bytes) {
  std::string text(bytes);
  std::erase(text, '\0');
  const std::string_view start = std::string_view(text).substr(
      std::min(text.find_first_not_of(" \t\r\n\xEF\xBB\xBF\xFE\xFF"), text.size()));
  return start.starts_with("<?xml") || start.starts_with("<graphml") || start.starts_with("<!--");
}

std::string graphml_to_gml(std::streambuf& input, const std::string& name) {
  const subcount::detail::io::input_text text(input, name);
  return graphml_translator(name).translate(text.lines().unread());
}

}  // namespace cli
