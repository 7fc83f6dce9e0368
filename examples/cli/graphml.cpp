#include "graphml.hpp"

#include <expat.h>

#include <algorithm>
#include <cstddef>
#include <exception>
#include <memory>
#include <new>
#include <subcount/core/error.hpp>
#include <subcount/io/formats/foreign.hpp>
#include <subcount/io/input_text.hpp>
#include <subcount/io/text/entities.hpp>
#include <subcount/io/text/limits.hpp>
#include <utility>
#include <vector>

namespace cli {
namespace {

namespace io = subcount::detail::io;

/// The prefixes of XML namespaces that are in force. Expat would refuse an undeclared prefix, which
/// files that people have edited often have.
class namespace_scopes {
 public:
  void open(const char** attributes) {
    sizes_.push_back(declared_.size());
    for (; *attributes != nullptr; attributes += 2) {
      const std::string_view name = attributes[0];
      if (name == "xmlns") declared_.emplace_back("", attributes[1]);
      if (name.starts_with("xmlns:")) declared_.emplace_back(name.substr(6), attributes[1]);
    }
  }

  void close() {
    declared_.resize(sizes_.back());
    sizes_.pop_back();
  }

  /// The namespace of an element, or its prefix if that is not declared.
  [[nodiscard]] std::string_view of(std::string_view tag) const {
    const std::string_view prefix = io::has(tag, ':') ? tag.substr(0, tag.find(':')) : "";
    const auto found = std::find_if(declared_.rbegin(), declared_.rend(),
                                    [&](const auto& each) { return each.first == prefix; });
    return found == declared_.rend() ? prefix : found->second;
  }

 private:
  std::vector<std::pair<std::string, std::string>> declared_;
  std::vector<std::size_t> sizes_;  // of `declared_` outside each open element
};

class graphml_translator {
 public:
  /// If the text `was_not_utf8`, it has been taken for Windows-1252.
  graphml_translator(std::string name, bool was_not_utf8)
      : name_(std::move(name)), was_not_utf8_(was_not_utf8) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* tag, const char** attributes) {
          guarded(self, [&](graphml_translator& t) { t.open(tag, attributes); });
        },
        [](void* self, const char*) { guarded(self, [](graphml_translator& t) { t.close(); }); });
    XML_SetXmlDeclHandler(parser_.get(), [](void* self, const char*, const char* encoding, int) {
      if (encoding == nullptr) return;
      guarded(self, [&](graphml_translator& t) { t.check_encoding(encoding); });
    });
    XML_SetEntityDeclHandler(parser_.get(), [](void* self, const char* entity, auto...) {
      guarded(self, [&](graphml_translator& t) {
        t.refuse("the XML declares the entity " + io::excerpt(entity) + "; entities are not read");
      });
    });
    XML_SetSkippedEntityHandler(parser_.get(), [](void* self, const char* entity, int) {
      guarded(self, [&](graphml_translator& t) {
        if (t.open_.empty() || t.open_.back() != element::other) t.refuse_entity(entity);
      });
    });
  }

  std::string translate(std::string_view xml) && {
    constexpr std::size_t block = std::size_t{1} << 24;
    while (xml.starts_with('\n') || xml.starts_with('\r') || xml.starts_with(' ')) {
      if (xml.starts_with('\n')) gml_ += '\n';
      xml.remove_prefix(1);
    }
    lines_above_ = gml_.size();
    xml_ = xml;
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

  void check_encoding(std::string_view encoding) const {
    constexpr std::string_view like_1252 =
        "windows-1252 cp1252 iso-8859-1 iso8859-1 latin1 us-ascii ascii utf-8 utf8 utf-16";
    if (!was_not_utf8_ || io::is_one_of(encoding, like_1252)) return;
    refuse("the encoding " + io::excerpt(encoding) + " is not read; convert the file to UTF-8");
  }

  [[noreturn]] void refuse_entity(std::string_view entity) const {
    refuse("the entity " + io::excerpt(entity) + " is declared in another file, which is not read");
  }

  /// Below a DOCTYPE, Expat drops from an attribute any entity that it does not know.
  void check_entities_in_tag() const {
    std::string_view tag =
        xml_.substr(static_cast<std::size_t>(XML_GetCurrentByteIndex(parser_.get())),
                    static_cast<std::size_t>(XML_GetCurrentByteCount(parser_.get())));
    for (std::size_t mark = 0; (mark = tag.find('&')) != io::nowhere;) {
      tag.remove_prefix(mark + 1);
      const std::string_view entity = tag.substr(0, tag.find(';'));
      if (io::xml_character(entity) == 0) refuse_entity(entity);
    }
  }

  void open(std::string_view tag, const char** attributes) {
    if (open_.size() == io::max_nesting) {
      refuse("elements are nested more than " + std::to_string(io::max_nesting) + " deep");
    }
    scopes_.open(attributes);
    const std::string_view space = scopes_.of(tag);
    tag = local_name(tag);
    if (open_.empty()) {
      const std::string other(io::xml_format(tag));
      if (tag != "graphml") refuse("this is " + (other.empty() ? "XML" : other) + ", not GraphML");
      own_space_ = space;
      return open_.push_back(element::root);
    }
    if (tag == "include" && space.ends_with("/XInclude") && open_.back() != element::other) {
      refuse("an <include> of another file is not read; put its content in its place");
    }
    const bool is_own = space == own_space_ || space.empty() ||
                        space.starts_with("http://graphml.graphdrawing.org");
    for (; line_ < XML_GetCurrentLineNumber(parser_.get()); ++line_) gml_ += '\n';
    open_.push_back(is_own ? translate(tag, attributes, open_.back()) : element::other);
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
    if (tag == "node" && attribute(attributes, "id").empty()) refuse("a node has no id");
    check_entities_in_tag();
    if (attribute(attributes, "directed") == "true") gml_ += "directed 1 ";
    gml_.append(tag).append(" [ ");
    for (const char* const key : {"id", "source", "target"}) add(key, attribute(attributes, key));
    gml_ += "] ";
    return tag == "node" ? element::node : element::edge;
  }

  void close() {
    if (open_.back() == element::outer_graph) gml_ += "] ";
    open_.pop_back();
    scopes_.close();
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
  bool was_not_utf8_;
  std::string_view xml_;
  std::string gml_;
  namespace_scopes scopes_;
  std::string own_space_;  // of the root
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
  const std::string_view tag = start.substr(0, start.find_first_of(" \t\r\n>"));
  return start.starts_with("<?xml") || start.starts_with("<!--") ||
         start.starts_with("<!DOCTYPE graphml") || tag == "<graphml" ||
         (tag.starts_with('<') && tag.ends_with(":graphml"));
}

std::string graphml_to_gml(std::streambuf& input, const std::string& name) {
  const io::input_text text(input, name);
  return graphml_translator(name, text.guessed_encoding()).translate(text.lines().unread());
}

}  // namespace cli
